#include <algorithm>

#include "design/repeat.hpp"
#include "osculate/geo_equilibrium.hpp"
#include "osculate/geo_reposition.hpp"
#include "osculate/geo_semi_major_axis.hpp"
#include "osculate/geo_station_keeping.hpp"
#include "osculate/propagate.hpp"
#include "support/checks.hpp"

namespace osculate {
namespace {

constexpr UtcDate slotEpoch{.year = 2026, .month = 3};

PropagateResult propagateFromSlot(const GeoSemiMajorAxisRequest& slot, const GeoSemiMajorAxisResult& start,
                                  double days) {
  const OrbitInput orbit{.epoch = slot.epoch,
                         .semiMajorAxisKm = start.semiMajorAxisKm,
                         .eccentricity = slot.eccentricity,
                         .inclinationDeg = slot.inclinationDeg,
                         .raanDeg = start.raanDeg,
                         .argumentOfPerigeeDeg = slot.argumentOfPerigeeDeg,
                         .trueAnomalyDeg = -slot.argumentOfPerigeeDeg};
  return propagate({.orbit = orbit,
                    .frame = OrbitFrame::fixedPole,
                    .forces = slot.forces.value_or(defaultDesignForces),
                    .durationS = days * twoPi / earth::rotationRateRadS})
      .finish();
}

}  // namespace

TEST_CASE("A geosynchronous axis brings the propagator back to its longitude", "[design]") {
  Dice dice;
  for (int trial = 0; trial < 10; ++trial) {
    const GeoSemiMajorAxisRequest slot{.epoch = slotEpoch,
                                       .longitudeDeg = dice.between(-180, 180),
                                       .eccentricity = dice.between(0, 0.8),
                                       .inclinationDeg = dice.between(0, 80),
                                       .argumentOfPerigeeDeg = dice.between(0, 360),
                                       .orbits = dice.whole(1, 5),
                                       .forces = Forces{.gravity = GravityInput{4, 4}, .moon = true}};
    CAPTURE(slot.eccentricity, slot.inclinationDeg, slot.argumentOfPerigeeDeg, slot.orbits);
    const double endDeg = propagateFromSlot(slot, geoSemiMajorAxis(slot).finish(), slot.orbits).final.longitudeDeg;
    CHECK_THAT(wrap180(endDeg - *slot.longitudeDeg), WithinAbs(0, 1e-5));
  }
}

TEST_CASE("A satellite left at a slot drifts with the acceleration of the ring", "[design]") {
  for (const double longitudeDeg : {-60.0, 19.2, 118.0}) {
    // It is back after 20 sidereal days, so halfway it lies λ″ t²/2 away against the acceleration.
    const GeoSemiMajorAxisRequest slot{.epoch = slotEpoch, .longitudeDeg = longitudeDeg, .orbits = 20};
    const TrajectoryPoint halfway = propagateFromSlot(slot, geoSemiMajorAxis(slot).finish(), 10).final;
    const auto keeping = geoStationKeeping({.longitudeDeg = longitudeDeg, .deadbandDeg = 0.1});
    CHECK_THAT(longitudeDeg - halfway.longitudeDeg,
               WithinRel(keeping.accelerationDegDay2 * square(halfway.timeS / 86400) / 2, 0.01));

    const auto [west, east] = std::ranges::minmax(keeping.drift.offsetDeg);
    CHECK_THAT(west, WithinAbs(-0.05, 1e-12));
    CHECK_THAT(east, WithinAbs(0.05, 1e-12));
    CHECK_THAT(keeping.cycle.deltaVPerCycleKmS * 365.25 / keeping.cycle.cycleDays,
               WithinRel(keeping.annualDeltaVKmS, 1e-12));
  }
}

TEST_CASE("The equilibria of degree 2 lie on the axes of the equator's ellipse", "[design]") {
  // EGM96's C22 and S22 give the long axis.
  const double longAxisDeg = degrees(std::atan2(-1.40016683654e-6, 2.43914352398e-6)) / 2;
  const auto points = geoEquilibrium({.degree = 2}).points;
  REQUIRE(points.size() == 4);
  for (std::size_t k = 0; k < points.size(); ++k) {
    CHECK_THAT(points[k].longitudeDeg, WithinAbs(longAxisDeg - 90 + 90.0 * static_cast<double>(k), 1e-6));
    CHECK(points[k].stable == (k % 2 == 0));
  }
}

TEST_CASE("The burns of a move leave the satellite on its circle, that much farther east", "[design]") {
  Dice dice;
  for (int trial = 0; trial < 10; ++trial) {
    const GeoRepositionRequest move{.longitudeChangeDeg = dice.between(-170, 170), .driftOrbits = dice.whole(1, 6)};
    const GeoRepositionResult plan = geoReposition(move);
    const double driftS = 3600 * plan.driftTimeHours;
    const PropagateResult run =
        propagate({.orbit = OrbitInput{.semiMajorAxisKm = keplerianRepeatAxisKm(1, {}), .inclinationDeg = 0},
                   .frame = OrbitFrame::fixedPole,
                   .durationS = driftS + 10000,
                   .burns = {{.deltaVKmS = {0, plan.firstBurnKmS, 0}, .timeS = 0},
                             {.deltaVKmS = {0, -plan.firstBurnKmS, 0}, .timeS = driftS}}})
            .finish();
    CHECK_THAT(wrap180(run.final.longitudeDeg - run.initial.longitudeDeg), WithinAbs(*move.longitudeChangeDeg, 1e-6));
    CHECK(run.final.eccentricity < 1e-9);
  }
}

}  // namespace osculate
