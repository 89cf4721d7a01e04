#include "tools/perturbations/history_recorder.hpp"

#include <array>
#include <utility>

#include "orbits/anomalies.hpp"
#include "orbits/elements.hpp"

namespace osculate {
namespace {

/// An angle that was given as 0 must not come back as 360 less a rounding error.
double withinTurnDeg(double angleRad) {
  const double angleDeg = degrees(angleRad);
  return angleDeg > 360 - 1e-9 ? 0 : angleDeg;
}

/// All but the date, which a history does without.
TrajectoryPoint undatedPoint(const ForceModel& model, double timeS, const State& state) {
  const double mu = model.body().muKm3S2;
  const Elements elements = elementsFromState(state, mu);
  const double e = elements.eccentricity;
  const GeodeticPoint place = model.body().shape().geodetic(model.frame().toBodyFixed(timeS) * state.positionKm);
  return {.timeS = timeS,
          .positionKm = toVector3(state.positionKm),
          .velocityKmS = toVector3(state.velocityKmS),
          // From the energy, which holds even on the straight fall after a burn to a standstill.
          .semiMajorAxisKm = 1 / (2 / state.positionKm.norm() - state.velocityKmS.squaredNorm() / mu),
          .eccentricity = e,
          .inclinationDeg = degrees(elements.inclinationRad),
          .raanDeg = withinTurnDeg(elements.raanRad),
          .argumentOfPerigeeDeg = withinTurnDeg(elements.argumentOfPeriapsisRad),
          .trueAnomalyDeg = withinTurnDeg(elements.trueAnomalyRad),
          .meanAnomalyDeg = e < 1 ? withinTurnDeg(meanFromTrueAnomaly(elements.trueAnomalyRad, e)) : notANumber,
          .altitudeKm = place.altitudeKm,
          .latitudeDeg = degrees(place.latitudeRad),
          .longitudeDeg = degrees(place.longitudeRad)};
}

/// The angle on the turn nearest `beforeDeg`, if that is a number.
double unwrappedDeg(double angleDeg, double beforeDeg) {
  return std::isnan(beforeDeg) ? angleDeg : angleDeg + 360 * std::floor((beforeDeg - angleDeg) / 360 + 0.5);
}

}  // namespace

TrajectoryPoint describePoint(const ForceModel& model, double timeS, const State& state) {
  TrajectoryPoint point = undatedPoint(model, timeS, state);
  point.date = model.frame().epoch().afterS(timeS).toUtc();
  return point;
}

std::vector<FlownBurn> describeBurns(const Propagator& trajectory) {
  std::vector<FlownBurn> burns;
  for (const Impulse& impulse : trajectory.impulses()) {
    burns.push_back({.before = describePoint(trajectory.forces(), impulse.timeS, impulse.before),
                     .after = describePoint(trajectory.forces(), impulse.timeS, impulse.after)});
  }
  return burns;
}

PerElement<double> latestElements(const TrajectoryHistory& history) {
  return {.semiMajorAxisKm = history.semiMajorAxisKm.back(),
          .eccentricity = history.eccentricity.back(),
          .inclinationDeg = history.inclinationDeg.back(),
          .raanDeg = history.raanDeg.back(),
          .argumentOfPerigeeDeg = history.argumentOfPerigeeDeg.back()};
}

HistoryRecorder::HistoryRecorder(const ForceModel& model, TrajectoryHistory& history, std::size_t capacity)
    : model_{model}, history_{history} {
  for (Series* series : {&history.timeS, &history.xKm, &history.yKm, &history.zKm, &history.vxKmS, &history.vyKmS,
                         &history.vzKmS, &history.semiMajorAxisKm, &history.eccentricity, &history.inclinationDeg,
                         &history.raanDeg, &history.argumentOfPerigeeDeg, &history.trueAnomalyDeg,
                         &history.meanAnomalyDeg, &history.altitudeKm, &history.latitudeDeg, &history.longitudeDeg}) {
    series->reserve(capacity);
  }
  AccelerationHistory& sizes = history.accelerationMS2;
  const std::array seriesOfForces{
      std::pair{ForceKind::gravity, &sizes.gravity}, std::pair{ForceKind::sun, &sizes.sun},
      std::pair{ForceKind::moon, &sizes.moon},       std::pair{ForceKind::earth, &sizes.earth},
      std::pair{ForceKind::drag, &sizes.drag},       std::pair{ForceKind::radiation, &sizes.radiation},
      std::pair{ForceKind::thrust, &sizes.thrust}};
  for (const auto& [kind, series] : seriesOfForces) {
    if (!model.has(kind)) continue;
    series->emplace().reserve(capacity);
    forceSeries_.push_back({.kind = kind, .sizesMS2 = &series->value()});
  }
}

void HistoryRecorder::add(double timeS, const State& state) {
  const TrajectoryPoint point = undatedPoint(model_, timeS, state);
  raanDeg_ = unwrappedDeg(point.raanDeg, raanDeg_);
  argumentOfPerigeeDeg_ = unwrappedDeg(point.argumentOfPerigeeDeg, argumentOfPerigeeDeg_);
  history_.timeS.push_back(timeS);
  history_.xKm.push_back(point.positionKm[0]);
  history_.yKm.push_back(point.positionKm[1]);
  history_.zKm.push_back(point.positionKm[2]);
  history_.vxKmS.push_back(point.velocityKmS[0]);
  history_.vyKmS.push_back(point.velocityKmS[1]);
  history_.vzKmS.push_back(point.velocityKmS[2]);
  history_.semiMajorAxisKm.push_back(point.semiMajorAxisKm);
  history_.eccentricity.push_back(point.eccentricity);
  history_.inclinationDeg.push_back(point.inclinationDeg);
  history_.raanDeg.push_back(raanDeg_);
  history_.argumentOfPerigeeDeg.push_back(argumentOfPerigeeDeg_);
  history_.trueAnomalyDeg.push_back(point.trueAnomalyDeg);
  history_.meanAnomalyDeg.push_back(point.meanAnomalyDeg);
  history_.altitudeKm.push_back(point.altitudeKm);
  history_.latitudeDeg.push_back(point.latitudeDeg);
  history_.longitudeDeg.push_back(point.longitudeDeg);
  for (const ForceSeries& force : forceSeries_) {
    force.sizesMS2->push_back(1000 * model_.accelerationKmS2(force.kind, timeS, state).norm());
  }
}

}  // namespace osculate
