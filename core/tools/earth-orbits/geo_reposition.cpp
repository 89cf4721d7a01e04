#include "osculate/geo_reposition.hpp"

#include <algorithm>

#include "design/phasing.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/design_inputs.hpp"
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

}  // namespace

GeoRepositionResult geoReposition(const GeoRepositionRequest& request) {
  const DesignConstants& constants = request.constants;
  const CentralBody earth = checkedEarth(constants);
  const double changeDeg =
      requireGiven("longitudeChangeDeg", request.longitudeChangeDeg, "Give the move in degrees, east-positive.");
  const double changeRad = checkedAngleRad("longitudeChangeDeg", changeDeg);
  requireWithin("driftOrbits", request.driftOrbits, 1, maxDriftOrbits);
  const double radiusKm = request.semiMajorAxisKm ? checkedAxisKm({request.semiMajorAxisKm}, 0, constants.radiusKm)
                                                  : keplerianRepeatAxisKm(1, earth);

  const PhasingOrbit ellipse = phasingOrbit(radiusKm, changeRad, request.driftOrbits, constants.muKm3S2);
  const double perigeeAltitudeKm = ellipse.periapsisKm - constants.radiusKm;
  if (perigeeAltitudeKm <= 0) {
    throw NoSolutionError{"The drift orbit for a move of " + show(changeDeg) +
                          "° would have its perigee underground. Allow more orbits for it, or go round the other way."};
  }

  const double driftTimeS = request.driftOrbits * ellipse.periodS;
  GeoRepositionResult result{.driftOrbit = {.semiMajorAxisKm = ellipse.semiMajorAxisKm,
                                            .eccentricity = ellipse.eccentricity,
                                            .perigeeAltitudeKm = perigeeAltitudeKm,
                                            .apogeeAltitudeKm = ellipse.apoapsisKm - constants.radiusKm,
                                            .keplerianPeriodMin = ellipse.periodS / 60},
                             .driftTimeHours = driftTimeS / 3600,
                             .driftRateDegDay = degreesPerDay(changeRad / driftTimeS),
                             .firstBurnKmS = ellipse.firstBurnKmS,
                             .totalDeltaVKmS = ellipse.totalDeltaVKmS(),
                             .tradeOff = repositionTradeOff(radiusKm, changeRad, request),
                             .constants = constants};
  warnOfLowPerigee(perigeeAltitudeKm, result.warnings);
  return result;
}

}  // namespace osculate
