#include "design/geostationary.hpp"
#include "osculate/geo_equilibrium.hpp"
#include "osculate/geo_station_keeping.hpp"
#include "tools/earth-orbits/design_inputs.hpp"
#include "tools/shared/checks.hpp"

// The two tools that read the drift of a geostationary satellite off the gravity field.
namespace osculate {
namespace {

GeostationaryRing checkedRing(const DesignConstants& constants, int degree) {
  checkDesignConstants(constants);
  requireWithin("degree", degree, 2, maxGravityDegree);
  return {constants, degree};
}

double accelerationDegDay2(const SynchronousPoint& point) {
  return degrees(point.accelerationRadS2) * square(secondsPerDay);
}

double annualHoldingKmS(const SynchronousPoint& point) {
  return point.holdingKmS2() * secondsPerDay * daysPerJulianYear;
}

/// The satellite leaves one edge against the acceleration, just fast enough to turn at the other: a parabola.
DeadbandCycle deadbandCycle(const SynchronousPoint& centre, double centreDeg, double widthDeg, double spinRadS) {
  const auto [r, acceleration] = centre;
  const double widthRad = radians(widthDeg);
  const double rateRadS = -std::copysign(std::sqrt(2 * widthRad * std::abs(acceleration)), acceleration);
  const double offsetKm = -2 * r * rateRadS / (3 * spinRadS);
  const double deltaVKmS = 2 * r * std::abs(rateRadS) / 3;
  return {.cycleDays = std::sqrt(8 * widthRad / std::abs(acceleration)) / secondsPerDay,
          .driftRateDegDay = degreesPerDay(rateRadS),
          .deltaVPerCycleKmS = deltaVKmS,
          .semiMajorAxisOffsetKm = offsetKm,
          .burnLongitudeDeg = wrap180(centreDeg + std::copysign(widthDeg / 2, acceleration)),
          .burnKmS = deltaVKmS / 2,
          .transferEccentricity = std::abs(offsetKm) / r};
}

DeadbandDrift deadbandDrift(const DeadbandCycle& cycle, double accelerationDegDay2, double widthDeg) {
  constexpr int steps = 60;
  DeadbandDrift drift;
  for (int step = 0; step <= steps; ++step) {
    const double t = cycle.cycleDays * step / steps;
    drift.timeDays.push_back(t);
    drift.offsetDeg.push_back(std::copysign(widthDeg / 2, accelerationDegDay2) + cycle.driftRateDegDay * t +
                              accelerationDegDay2 * t * t / 2);
  }
  return drift;
}

}  // namespace

GeoEquilibriumResult geoEquilibrium(const GeoEquilibriumRequest& request) {
  const GeostationaryRing ring = checkedRing(request.constants, request.degree);
  GeoEquilibriumResult result{.constants = request.constants};
  for (const double longitudeRad : ring.equilibriaRad()) {
    const double slope = ring.accelerationSlope(longitudeRad);
    result.points.push_back(
        {.longitudeDeg = degrees(longitudeRad),
         .radiusKm = ring.at(longitudeRad).radiusKm,
         .stable = slope < 0,
         .librationPeriodDays = slope < 0 ? twoPi / std::sqrt(-slope) / secondsPerDay : notANumber});
  }
  for (int longitudeDeg = -180; longitudeDeg <= 180; ++longitudeDeg) {
    const SynchronousPoint point = ring.at(radians(longitudeDeg));
    result.curve.longitudeDeg.push_back(longitudeDeg);
    result.curve.accelerationDegDay2.push_back(accelerationDegDay2(point));
    result.curve.annualDeltaVKmS.push_back(annualHoldingKmS(point));
  }
  return result;
}

GeoStationKeepingResult geoStationKeeping(const GeoStationKeepingRequest& request) {
  const GeostationaryRing ring = checkedRing(request.constants, request.degree);
  const double centreDeg = requireGiven("longitudeDeg", request.longitudeDeg, "Give the longitude of the slot.");
  const double centreRad = checkedAngleRad("longitudeDeg", centreDeg);
  const double widthDeg = requireWithin("deadbandDeg", request.deadbandDeg, 0.001, 5);

  const SynchronousPoint centre = ring.at(centreRad);
  GeoStationKeepingResult result{.radiusKm = centre.radiusKm,
                                 .accelerationDegDay2 = accelerationDegDay2(centre),
                                 .annualDeltaVKmS = annualHoldingKmS(centre),
                                 .constants = request.constants};
  const auto westwardAt = [&](double offsetDeg) {
    return ring.at(centreRad + radians(offsetDeg)).accelerationRadS2 < 0;
  };
  if (westwardAt(-widthDeg / 2) != westwardAt(widthDeg / 2)) {
    result.cycle = DeadbandCycle{notANumber, notANumber, notANumber, notANumber, notANumber, notANumber, notANumber};
    result.warnings.emplace_back(
        "The deadband holds an equilibrium, where the acceleration changes sign, so there is no regular drift cycle.");
    return result;
  }
  result.cycle = deadbandCycle(centre, centreDeg, widthDeg, request.constants.rotationRateRadS);
  result.drift = deadbandDrift(result.cycle, result.accelerationDegDay2, widthDeg);
  return result;
}

}  // namespace osculate
