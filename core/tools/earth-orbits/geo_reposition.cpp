#include "osculate/geo_reposition.hpp"

#include <algorithm>

#include "orbits/elements.hpp"
#include "tools/earth-orbits/design_inputs.hpp"
#include "tools/shared/checks.hpp"

namespace osculate {
namespace {

constexpr int mostDriftOrbits = 1000;

/// An ellipse that touches the circular orbit, and gains `changeRad` on it in `orbits` revolutions.
struct PhasingEllipse {
  double periodS;
  double axisKm;
  double otherApsisKm;
  double firstBurnKmS;
};

PhasingEllipse phasingEllipse(double radiusKm, double changeRad, int orbits, double mu) {
  const double periodRatio = 1 - changeRad / (twoPi * orbits);
  const double axisKm = radiusKm * std::cbrt(square(periodRatio));
  return {.periodS = keplerianPeriodS(radiusKm, mu) * periodRatio,
          .axisKm = axisKm,
          .otherApsisKm = 2 * axisKm - radiusKm,
          .firstBurnKmS = std::sqrt(mu / radiusKm) * (std::sqrt(2 - radiusKm / axisKm) - 1)};
}

RepositionTradeOff repositionTradeOff(double radiusKm, double changeRad, const GeoRepositionRequest& request) {
  RepositionTradeOff tradeOff;
  for (int orbits = 1; orbits <= std::clamp(2 * request.driftOrbits, 30, mostDriftOrbits); ++orbits) {
    const PhasingEllipse ellipse = phasingEllipse(radiusKm, changeRad, orbits, request.constants.muKm3S2);
    if (ellipse.otherApsisKm <= request.constants.radiusKm) continue;
    tradeOff.driftOrbits.push_back(orbits);
    tradeOff.driftTimeHours.push_back(orbits * ellipse.periodS / 3600);
    tradeOff.totalDeltaVKmS.push_back(2 * std::abs(ellipse.firstBurnKmS));
  }
  return tradeOff;
}

}  // namespace

GeoRepositionResult geoReposition(const GeoRepositionRequest& request) {
  const DesignConstants& constants = request.constants;
  checkDesignConstants(constants);
  const double changeDeg =
      requireGiven("longitudeChangeDeg", request.longitudeChangeDeg, "Give the move in degrees, east-positive.");
  const double changeRad = checkedAngleRad("longitudeChangeDeg", changeDeg);
  requireWithin("driftOrbits", request.driftOrbits, 1, mostDriftOrbits);
  const double radiusKm = request.semiMajorAxisKm ? checkedAxisKm({request.semiMajorAxisKm}, 0, constants.radiusKm)
                                                  : keplerianRepeatAxisKm(1, constants);

  const PhasingEllipse ellipse = phasingEllipse(radiusKm, changeRad, request.driftOrbits, constants.muKm3S2);
  const double perigeeAltitudeKm = std::min(radiusKm, ellipse.otherApsisKm) - constants.radiusKm;
  if (perigeeAltitudeKm <= 0) {
    throw NoSolutionError{"The drift orbit for a move of " + show(changeDeg) +
                          "° would run into the Earth. Allow more orbits for it, or go round the other way."};
  }

  const double driftTimeS = request.driftOrbits * ellipse.periodS;
  GeoRepositionResult result{
      .driftOrbit = {.semiMajorAxisKm = ellipse.axisKm,
                     .eccentricity = std::abs(radiusKm / ellipse.axisKm - 1),
                     .perigeeAltitudeKm = perigeeAltitudeKm,
                     .apogeeAltitudeKm = std::max(radiusKm, ellipse.otherApsisKm) - constants.radiusKm,
                     .keplerianPeriodMin = ellipse.periodS / 60},
      .driftTimeHours = driftTimeS / 3600,
      .driftRateDegDay = degreesPerDay(changeRad / driftTimeS),
      .firstBurnKmS = ellipse.firstBurnKmS,
      .totalDeltaVKmS = 2 * std::abs(ellipse.firstBurnKmS),
      .tradeOff = repositionTradeOff(radiusKm, changeRad, request),
      .constants = constants};
  warnOfLowPerigee(perigeeAltitudeKm, result.warnings);
  return result;
}

}  // namespace osculate
