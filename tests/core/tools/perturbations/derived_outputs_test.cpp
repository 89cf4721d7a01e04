// The numbers that are worked out from a run's states for the page to show.
#include <cmath>

#include "numerics/angles.hpp"
#include "osculate/earth.hpp"
#include "osculate/propagate.hpp"
#include "support/runs.hpp"
#include "time/calendar.hpp"

namespace osculate {

TEST_CASE("The points of a Hohmann transfer give its apsides, its period and each burn's size", "[perturbations]") {
  const double mu = earth::muKm3S2;
  const double lowKm = earth::radiusKm + 300;
  const double highKm = earth::radiusKm + 20000;
  const double axisKm = (lowKm + highKm) / 2;
  const double burnKmS = std::sqrt(mu * (2 / lowKm - 1 / axisKm)) - std::sqrt(mu / lowKm);
  const PropagateResult result =
      propagate({.orbit = lowOrbit(300, 300, 28),
                 .durationS = 6000,
                 .burns = {{.deltaVKmS = {0, burnKmS, 0}, .timeS = 1000}, {.deltaVKmS = {3, 4, 0}, .timeS = 5000}}})
          .finish();
  const TrajectoryPoint& transfer = result.burns[0].after;
  CHECK(std::abs(transfer.perigeeAltitudeKm - 300) < 1e-6);
  CHECK(std::abs(transfer.apogeeAltitudeKm - 20000) < 1e-5);
  CHECK(std::abs(transfer.periodS - twoPi * std::sqrt(cube(axisKm) / mu)) < 1e-5);
  CHECK(std::abs(result.history.perigeeAltitudeKm[500] - 300) < 1e-6);
  CHECK(result.burns[1].deltaVKmS == 5);

  REQUIRE(result.final.eccentricity > 1);
  CHECK(std::isnan(result.final.apogeeAltitudeKm));
  CHECK(std::isnan(result.final.periodS));
}

TEST_CASE("The Moon is where the closest approach to it says", "[perturbations]") {
  const PropagateRequest request{.orbit = lowOrbit(300, 90000, 28), .forces = Forces{.moon = true}, .durationDays = 2};
  const MoonApproach approach = *propagate(request).finish().closestMoon;
  PropagateRequest upToIt = request;
  upToIt.durationDays = approach.timeS / secondsPerDay;
  const Vec3 satelliteKm = toVec3(propagate(upToIt).finish().final.positionKm);
  CHECK((toVec3(approach.moonPositionKm) + toVec3(approach.positionKm) - satelliteKm).norm() < 1e-3);
}

}  // namespace osculate
