#include "osculate/geo_reposition.hpp"

#include <algorithm>

#include "design/phasing.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/design_inputs.hpp"
#include "tools/shared/design_orbit.hpp"
#include "tools/shared/design_results.hpp"

namespace osculate {
namespace {

constexpr int maxDriftOrbits = 1000;

RepositionTradeOff repositionTradeOff(double radiusKm, double changeRad, const GeoRepositionRequest& request) {
  RepositionTradeOff tradeOff;
  for (int orbits = 1; orbits <= std::clamp(2 * request.driftOrbits, 30, maxDriftOrbits); ++orbits) {
    const PhasingOrbit ellipse = phasingOrbit(radiusKm, changeRad, orbits, request.constants.muKm3S2);
    if (ellipse.periapsisKm <= request.constants.radiusKm) continue;
    tradeOff.driftOrbits.push_back(orbits);
    tradeOff.driftTimeHours.push_back(orbits * ellipse.periodS / 3600);
    tradeOff.totalDeltaVKmS.push_back(ellipse.totalDeltaVKmS());
  }
  return tradeOff;
}

DatedElements checkedCircle(const GeoRepositionRequest& request, const SecularTheory& theory, Warnings& warnings) {
  if (!request.orbit) {
    return {.orbit = {request.semiMajorAxisKm ? checkedAxisKm({request.semiMajorAxisKm}, 0, theory.body.radiusKm)
                                              : keplerianRepeatAxisKm(1, theory.body)}};
  }
  refuseBesideOrbit(OrbitSize{request.semiMajorAxisKm});
  DatedElements circle = checkedElementsInRange(*request.orbit, ElementKind::Osculating, theory, warnings);
  const double e = std::exchange(circle.orbit.eccentricity, 0);
  requireElementWithin("eccentricity", e, 0, maxCircularEccentricity);
  // J2 alone gives a geostationary satellite an osculating eccentricity of 4e-5.
  if (e > 1e-4)
    warnings.push_back("The orbit counts as a circle here: its eccentricity, " + show(e, 3) + ", is left out.");
  if (const double inclinationDeg = degrees(circle.orbit.inclinationRad); inclinationDeg > 15) {
    warnings.push_back("This orbit is inclined by " + show(inclinationDeg, 4) +
                       "°, so the move is an angle along the orbit, positive in the direction of motion, and not a "
                       "change of longitude.");
  }
  return circle;
}

}  // namespace

GeoRepositionResult geoReposition(const GeoRepositionRequest& request) {
  const DesignConstants& constants = request.constants;
  const SecularTheory theory = checkedTheory(constants, SecularMethod::J2J4);
  const double changeDeg =
      requireGiven("longitudeChangeDeg", request.longitudeChangeDeg, "Give the move in degrees, east-positive.");
  const double changeRad = checkedAngleRad("longitudeChangeDeg", changeDeg);
  requireWithin("driftOrbits", request.driftOrbits, 1, maxDriftOrbits);
  Warnings warnings;
  const DatedElements circle = checkedCircle(request, theory, warnings);
  const double radiusKm = circle.orbit.semiMajorAxisKm;

  const PhasingOrbit ellipse = phasingOrbit(radiusKm, changeRad, request.driftOrbits, constants.muKm3S2);
  const double perigeeAltitudeKm = ellipse.periapsisKm - constants.radiusKm;
  if (perigeeAltitudeKm <= 0) {
    throw NoSolutionError{"The drift orbit for a move of " + show(changeDeg) +
                          "° would have its perigee underground. Allow more orbits for it, or go round the other way."};
  }

  const double driftTimeS = request.driftOrbits * ellipse.periodS;
  GeoRepositionResult result{
      .driftOrbit = {.semiMajorAxisKm = ellipse.semiMajorAxisKm,
                     .eccentricity = ellipse.eccentricity,
                     .perigeeAltitudeKm = perigeeAltitudeKm,
                     .apogeeAltitudeKm = ellipse.apoapsisKm - constants.radiusKm,
                     .keplerianPeriodMin = ellipse.periodS / 60},
      .driftTimeHours = driftTimeS / 3600,
      .driftRateDegDay = degreesPerDay(changeRad / driftTimeS),
      .firstBurnKmS = ellipse.firstBurnKmS,
      .totalDeltaVKmS = ellipse.totalDeltaVKmS(),
      .tradeOff = repositionTradeOff(radiusKm, changeRad, request),
      .constants = constants,
      .warnings = std::move(warnings),
      .orbit = earthOrbitOf(ellipse.stateAfterBurn(stateFromElements(circle.elements(), constants.muKm3S2)),
                            circle.epoch, circle.name)};
  warnOfLowPerigee(perigeeAltitudeKm, result.warnings);
  return result;
}

}  // namespace osculate
