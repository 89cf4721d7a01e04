#include "osculate/geo_semi_major_axis.hpp"

#include "frames/earth_orientation.hpp"
#include "tools/earth-orbits/integrated_inputs.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/design_inputs.hpp"

namespace osculate {
namespace {

/// A higher orbit lags in mean anomaly. At the node, that lag shows in right ascension times cos i · df/dM.
double geoLagSlopeRadKm(const NodeStart& launch, int orbits) {
  const auto& [a, e, i] = launch.orbit;
  const double trueOverMeanRate = square(1 + e * std::cos(launch.argumentOfPerigeeRad)) / std::pow(1 - e * e, 1.5);
  return -1.5 * twoPi * orbits / a * std::cos(i) * trueOverMeanRate;
}

}  // namespace

Job<GeoSemiMajorAxisResult> geoSemiMajorAxis(GeoSemiMajorAxisRequest request) {
  const DesignConstants& constants = request.constants.design;
  const Instant epoch = checkedEpoch(request.epoch);
  const double longitudeDeg = requireGiven("longitudeDeg", request.longitudeDeg, "Give the longitude of the slot.");
  requireWithin("orbits", request.orbits, 1, 60);
  const NodeStart launch{
      .setup = checkedDesignSetup(epoch, request.forces, request.constants),
      .orbit = {keplerianRepeatAxisKm(1, checkedEarth(constants)), checkedEllipse(request.eccentricity),
                radians(requireWithin("inclinationDeg", request.inclinationDeg, 0, 80))},
      .raanRad = wrapTwoPi(gmstRad(epoch) + checkedAngleRad("longitudeDeg", longitudeDeg)),
      .argumentOfPerigeeRad = checkedAngleRad("argumentOfPerigeeDeg", request.argumentOfPerigeeDeg)};

  // J2 can put the osculating axis at a low perigee a hundredth above Kepler's, so judge by that much.
  const double keplerKm = launch.orbit.semiMajorAxisKm;
  const double grazingKm = constants.radiusKm / (1 - request.eccentricity);
  if (1.01 * keplerKm <= grazingKm) {
    throw NoSolutionError{"A synchronous orbit with an eccentricity of " + show(request.eccentricity) +
                          " would have its perigee underground."};
  }

  GeoSemiMajorAxisResult result{
      .raanDeg = degrees(launch.raanRad), .keplerianSemiMajorAxisKm = keplerKm, .constants = request.constants};
  const double durationS = request.orbits * twoPi / constants.rotationRateRadS;
  const auto fly = [&](double axisKm) { return withinDateLimit(propagateForTime(launch.withAxis(axisKm), durationS)); };
  const auto residualRad = [&](const ShootingTrial& shot) {
    const double eastwardRad = shot.nodes.eastwardRad(1, constants.rotationRateRadS);
    result.iterations.push_back({.semiMajorAxisKm = shot.unknown, .residualDeg = degrees(eastwardRad)});
    return eastwardRad;
  };
  const SecantStart start{.guess = std::max(keplerKm, 1.001 * grazingKm),
                          .slope = geoLagSlopeRadKm(launch, request.orbits),
                          .low = grazingKm,
                          .tolerance = 2e-6};
  Job<ShootingTrial> search = shoot(start, fly, residualRad);
  while (search.advance()) co_yield search.progress();

  result.semiMajorAxisKm = search.finish().unknown;
  warnOfLowPerigee(result.semiMajorAxisKm * (1 - request.eccentricity) - constants.radiusKm, result.warnings);
  warnOfNoNode(launch.orbit.inclinationRad, result.warnings);
  co_return result;
}

}  // namespace osculate
