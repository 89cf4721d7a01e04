#include "tools/transfers/conic_report.hpp"

#include "tools/shared/orbit_output.hpp"
#include "transfers/arc_geometry.hpp"

namespace osculate {
namespace {

Series componentOf(const std::vector<Vec3>& vectors, int axis) {
  Series values(vectors.size());
  for (std::size_t k = 0; k < vectors.size(); ++k) values[k] = vectors[k].data()[axis];
  return values;
}

}  // namespace

LambertBranch reportBranch(ArcBranch branch) {
  if (branch == ArcBranch::single) return LambertBranch::Single;
  return branch == ArcBranch::shortPeriod ? LambertBranch::ShortPeriod : LambertBranch::LongPeriod;
}

PlottedPath reportPath(const SampledPath& path) {
  PlottedPath plotted{.timeDays = path.timeDays,
                      .xKm = componentOf(path.positionKm, 0),
                      .yKm = componentOf(path.positionKm, 1),
                      .zKm = componentOf(path.positionKm, 2)};
  if (!path.velocityKmS.empty()) {
    plotted.vxKmS = componentOf(path.velocityKmS, 0);
    plotted.vyKmS = componentOf(path.velocityKmS, 1);
    plotted.vzKmS = componentOf(path.velocityKmS, 2);
  }
  return plotted;
}

HeliocentricElements heliocentricElements(const State& state, const TransferConstants& constants) {
  const Elements elements = elementsFromState(state, constants.sunMuKm3S2);
  const double inverseAxis = inverseSemiMajorAxisPerKm(state, constants.sunMuKm3S2);
  return {.semiMajorAxisAu = inverseAxis == 0 ? notANumber : 1 / (inverseAxis * constants.auKm),
          .periapsisAu = elements.periapsisKm() / constants.auKm,
          .eccentricity = elements.eccentricity,
          .inclinationDeg = degrees(elements.inclinationRad),
          .raanDeg = degrees(elements.raanRad),
          .argumentOfPeriapsisDeg = degrees(elements.argumentOfPeriapsisRad),
          .trueAnomalyDeg = degrees(elements.trueAnomalyRad)};
}

std::optional<Orbit> eclipticOrbitOf(const State& state, SolarBody centre, double day) {
  return orbitOf({state, Frame::ecliptic, centre, Instant::fromUtcDaysSinceJ2000(day)});
}

}  // namespace osculate
