#include "transfers/paths.hpp"

#include <algorithm>

namespace osculate {
namespace {

void addPathPoint(PlottedPath& path, double timeDays, const Vec3& positionKm) {
  path.timeDays.push_back(timeDays);
  path.xKm.push_back(positionKm.x());
  path.yKm.push_back(positionKm.y());
  path.zKm.push_back(positionKm.z());
}

/// Visits times from `firstS` to `lastS`, both included, with their anomalies. They crowd where the conic bends.
template <class Visit>
void stepAlongConic(const Conic& conic, double firstS, double lastS, const Visit& visit) {
  const double turns = (lastS - firstS) / conic.periodS();
  const int steps = static_cast<int>(std::clamp(120 * turns, 240.0, 20000.0));
  const double first = conic.anomalyAt(firstS);
  const double last = conic.anomalyAt(lastS);
  for (int k = 0; k <= steps; ++k) {
    const double anomaly = std::lerp(first, last, static_cast<double>(k) / steps);
    visit(k == 0 ? firstS : (k == steps ? lastS : std::clamp(conic.timeAtAnomalyS(anomaly), firstS, lastS)), anomaly);
  }
}

PlottedPath conicPath(const Conic& conic, double firstS, double lastS) {
  PlottedPath path;
  stepAlongConic(conic, firstS, lastS, [&](double timeS, double anomaly) {
    addPathPoint(path, timeS / secondsPerDay, conic.stateAtAnomaly(anomaly).positionKm);
  });
  return path;
}

}  // namespace

PlottedPath arcPath(const State& start, double muKm3S2, double days) {
  const Conic conic = Conic::through(start, muKm3S2);
  PlottedPath path{.vxKmS = Series{}, .vyKmS = Series{}, .vzKmS = Series{}};
  stepAlongConic(conic, 0, days * secondsPerDay, [&](double timeS, double anomaly) {
    const State state = timeS == 0 ? start : conic.stateAtAnomaly(anomaly);
    addPathPoint(path, timeS / secondsPerDay, state.positionKm);
    path.vxKmS->push_back(state.velocityKmS.x());
    path.vyKmS->push_back(state.velocityKmS.y());
    path.vzKmS->push_back(state.velocityKmS.z());
  });
  path.timeDays.back() = days;
  return path;
}

PlottedPath orbitPath(const State& state, double muKm3S2) {
  const Conic conic = Conic::through(state, muKm3S2);
  // Rounding can close a parabola, a billion times farther out than anything else in the picture.
  if (conic.eccentricity() < 1 - 1e-9) return conicPath(conic, 0, conic.periodS());
  const double anomaly = conic.anomalyAtRadius(std::max(2 * state.positionKm.norm(), 5 * conic.periapsisKm()));
  return conicPath(conic, conic.timeAtAnomalyS(-anomaly), conic.timeAtAnomalyS(anomaly));
}

PlottedPath bodyPath(const BodyMotion& body, double sunMuKm3S2, double firstDay, double days) {
  PlottedPath path;
  const Conic osculating = Conic::through(body.onDay(firstDay), sunMuKm3S2);
  stepAlongConic(osculating, 0, days * secondsPerDay, [&](double timeS, double /*anomaly*/) {
    addPathPoint(path, timeS / secondsPerDay, body.onDay(firstDay + timeS / secondsPerDay).positionKm);
  });
  path.timeDays.back() = days;
  return path;
}

HeliocentricElements heliocentricElements(const State& state, const TransferConstants& constants) {
  const Elements elements = elementsFromState(state, constants.sunMuKm3S2);
  // Vis-viva keeps a accurate on a thin ellipse, where p/(1 − e²) does not.
  const double inverseAxis = 2 / state.positionKm.norm() - state.velocityKmS.squaredNorm() / constants.sunMuKm3S2;
  return {.semiMajorAxisAu = inverseAxis == 0 ? notANumber : 1 / (inverseAxis * constants.auKm),
          .periapsisAu = elements.periapsisKm() / constants.auKm,
          .eccentricity = elements.eccentricity,
          .inclinationDeg = degrees(elements.inclinationRad),
          .raanDeg = degrees(elements.raanRad),
          .argumentOfPeriapsisDeg = degrees(elements.argumentOfPeriapsisRad),
          .trueAnomalyDeg = degrees(elements.trueAnomalyRad)};
}

}  // namespace osculate
