#include "numerics/angles.hpp"
#include "osculate/frozen_orbit.hpp"
#include "osculate/geo_equilibrium.hpp"
#include "osculate/geo_reposition.hpp"
#include "osculate/geo_semi_major_axis.hpp"
#include "osculate/geo_station_keeping.hpp"
#include "osculate/integrated_repeat.hpp"
#include "osculate/propagate.hpp"
#include "osculate/repeat_cycle.hpp"
#include "osculate/repeat_orbit.hpp"
#include "osculate/sun_synchronous.hpp"
#include "support/checks.hpp"
#include "support/designs.hpp"

// The input and the output `orbit` of the design tools.
namespace osculate {
namespace {

constexpr Forces j2Only{.gravity = GravityInput{}};

TrajectoryPoint endOfRun(const OrbitInput& orbit, const Forces& forces, double durationS) {
  return propagate({.orbit = orbit, .forces = forces, .durationS = durationS}).finish().final;
}

IntegratedCycle closureOf(const OrbitInput& orbit, const Forces& forces, int orbits = 0, int days = 0) {
  return trackClosure({.departure = NodeDeparture{.forces = forces, .orbit = orbit}, .orbits = orbits, .days = days})
      .finish();
}

}  // namespace

TEST_CASE("A design's orbit is a fixed point of every tool that designed it", "[design]") {
  Dice dice;
  for (int trial = 0; trial < 30; ++trial) {
    const RepeatOrbitResult design = anyCompositeDesign(dice);
    const Orbit& orbit = design.orbit;
    CAPTURE(design.orbits, design.days);

    const RepeatOrbitResult repeat = repeatOrbit({.pointsPerOrbit = 1, .orbit = orbit});
    const SunSynchronousResult sun = sunSynchronous({.orbit = orbit}).finish();
    const FrozenOrbitResult frozen = frozenOrbit({.orbit = orbit});
    const RepeatCycleResult cycle = repeatCycle({.toleranceDeg = 1e-6, .orbit = orbit});
    for (const Orbit& again : {repeat.orbit, *sun.orbit, frozen.orbit, cycle.orbit}) checkSameMeanOrbit(again, orbit);
    for (const Warnings& warnings : {repeat.warnings, sun.warnings, frozen.warnings}) CHECK(warnings.empty());
    CHECK((repeat.orbits == design.orbits && repeat.days == design.days));
    CHECK((cycle.orbits == design.orbits && cycle.days == design.days));
    CHECK_THAT(wrap180(repeat.groundTrack.longitudeDeg[0] - design.groundTrack.longitudeDeg[0]), WithinAbs(0, 1e-9));
  }
}

TEST_CASE("A design's osculating orbit has its osculating elements, at the same node", "[design]") {
  Dice dice;
  for (int trial = 0; trial < 10; ++trial) {
    const RepeatOrbitResult design = anyCompositeDesign(dice);
    const TrajectoryPoint start = propagate({.orbit = design.osculatingOrbit.value(), .durationS = 1}).finish().initial;
    CHECK_THAT(start.semiMajorAxisKm, WithinAbs(design.osculating.semiMajorAxisKm, 1e-8));
    CHECK_THAT(start.eccentricity, WithinAbs(design.osculating.eccentricity, 1e-12));
    CHECK_THAT(start.latitudeDeg, WithinAbs(0, 1e-9));
    CHECK_THAT(wrap180(start.longitudeDeg - design.groundTrack.longitudeDeg[0]), WithinAbs(0, 1e-9));
  }
}

TEST_CASE("A local time puts the node 15° east of Greenwich for each hour that it is ahead of UTC", "[design]") {
  const UtcDate epoch{.year = 2026, .month = 5, .day = 4, .hour = 3};
  const RepeatOrbitResult design = repeatOrbit({.design = RepeatDesign{.orbits = 15, .days = 1, .inclinationDeg = 50},
                                                .epoch = epoch,
                                                .localTimeOfDescendingNodeHours = 18});
  CHECK_THAT(design.groundTrack.longitudeDeg[0], WithinAbs(45, 1e-9));
  CHECK_THAT(endOfRun(design.orbit, j2Only, 1).longitudeDeg, WithinAbs(45, 0.05));

  const NodeDeparture departure{.epoch = epoch, .inclinationDeg = 50, .localTimeOfAscendingNodeHours = 6};
  const auto closure =
      trackClosure({.departure = departure, .size = OrbitSize{6900}, .orbits = 15, .days = 1}).finish();
  CHECK_THAT(closure.nodes.longitudeDeg[0], WithinAbs(45, 1e-9));
}

TEST_CASE("A state anywhere on a track has the later nodes of that track", "[design]") {
  Dice dice;
  for (int trial = 0; trial < 5; ++trial) {
    const IntegratedCycle whole = closureOf(anyCompositeDesign(dice).orbit, j2Only, 4, 1);
    const double afterS = dice.between(0.01, 0.99) * whole.nodes.timeS[1];
    CAPTURE(whole.semiMajorAxisKm, afterS);
    const IntegratedCycle later = closureOf(endOfRun(*whole.orbit, j2Only, afterS).orbit.value(), j2Only, 3, 1);
    CHECK(mentions(later.warnings, "propagated to the next"));
    for (std::size_t k = 0; k <= 3; ++k) {
      CHECK_THAT(later.nodes.timeS[k], WithinAbs(whole.nodes.timeS[k + 1] - whole.nodes.timeS[1], 1e-5));
      // The fixed pole's axes are frozen anew at each epoch, which leaves a revolution's precession: 3e-6°.
      CHECK_THAT(wrap180(later.nodes.longitudeDeg[k] - whole.nodes.longitudeDeg[k + 1]), WithinAbs(0, 1e-5));
    }
  }
}

TEST_CASE("The orbit of a refined design closes, and refining it again changes nothing", "[design]") {
  const OrbitInput design{.repeat = OrbitRepeat{29, 2}, .frozen = true, .sunSynchronous = true};
  const auto refined = integratedRepeatOrbit({.departure = NodeDeparture{.orbit = design}}).finish();
  CHECK(refined.cycle.warnings.empty());
  CHECK_THAT(refined.initialGuess.closureKm, WithinAbs(closureOf(design, defaultDesignForces).closureKm, 1e-9));
  CHECK(closureOf(*refined.cycle.orbit, defaultDesignForces, 29, 2).closureKm < 1e-4);

  const NodeDeparture again{.orbit = *refined.cycle.orbit};
  CHECK_THAT(integratedRepeatOrbit({.departure = again, .orbits = 29, .days = 2}).finish().correctionKm,
             WithinAbs(0, 1e-5));
}

TEST_CASE("A mean orbit keeps J2 in an integrated design unless gravity is declined", "[design]") {
  const OrbitInput design{.repeat = OrbitRepeat{29, 2}, .sunSynchronous = true};
  const IntegratedCycle presumed = closureOf(design, {});
  CHECK(mentions(presumed.warnings, "J2"));
  CHECK(presumed.presumedGravity.has_value());
  CHECK(presumed.closureKm == closureOf(design, {.gravity = GravityInput{4, 0}}).closureKm);
  CHECK(closureOf(design, {.noGravity = true}).closureKm > 10);
}

TEST_CASE("A geosynchronous orbit solved from any position comes back to its longitude", "[design]") {
  Dice dice;
  for (int trial = 0; trial < 8; ++trial) {
    const OrbitInput given{.semiMajorAxisKm = 42000,
                           .eccentricity = dice.between(0, 0.5),
                           .inclinationDeg = trial == 0 ? 0 : dice.between(0, 75),
                           .raanDeg = dice.between(0, 360),
                           .argumentOfPerigeeDeg = dice.between(0, 360),
                           .trueAnomalyDeg = dice.between(0, 360),
                           .frame = OrbitFrame::fixedPole};
    CAPTURE(*given.eccentricity, *given.inclinationDeg, *given.argumentOfPerigeeDeg, *given.trueAnomalyDeg);
    const auto solved = geoSemiMajorAxis({.orbits = 2, .forces = j2Only, .orbit = given}).finish();
    CHECK(mentions(solved.warnings, "the orbit's own, 42000 km, is replaced"));
    const auto run =
        propagate({.orbit = *solved.orbit, .forces = j2Only, .durationDays = solved.durationDays}).finish();
    CHECK_THAT(wrap180(run.final.longitudeDeg - run.initial.longitudeDeg), WithinAbs(0, 1e-5));
    CHECK_THAT(wrap180(run.initial.trueAnomalyDeg - *given.trueAnomalyDeg), WithinAbs(0, 1e-7));
  }
}

TEST_CASE("The orbit of an equilibrium stays at its longitude, which is its slot", "[design]") {
  for (const EquilibriumPoint& point : geoEquilibrium({}).points) {
    CHECK_THAT(endOfRun(*point.orbit, defaultDesignForces, 10 * 86400).longitudeDeg,
               WithinAbs(point.longitudeDeg, 1e-5));
    // J2 gives it an osculating eccentricity, but at the perigee the mean longitude is the true one.
    CHECK_THAT(geoStationKeeping({.deadbandDeg = 0.1, .orbit = *point.orbit}).longitudeDeg,
               WithinAbs(point.longitudeDeg, 1e-9));
  }
}

TEST_CASE("The drift orbit of a relocation arrives at the new longitude", "[design]") {
  Dice dice;
  for (int trial = 0; trial < 5; ++trial) {
    const double fromDeg = dice.between(-180, 180);
    const double changeDeg = dice.between(-90, 90);
    const OrbitInput slot{.periodS = twoPi / earth::rotationRateRadS, .nodeLongitudeDeg = fromDeg};
    const auto move = geoReposition({.longitudeChangeDeg = changeDeg, .driftOrbits = dice.whole(1, 5), .orbit = slot});
    const double endDeg = endOfRun(*move.orbit, {}, 3600 * move.driftTimeHours).longitudeDeg;
    CHECK_THAT(wrap180(endDeg - fromDeg - changeDeg), WithinAbs(0, 1e-6));
  }
}

TEST_CASE("A tool says which of an orbit's elements it replaced", "[design]") {
  const OrbitInput orbit{.semiMajorAxisKm = 7100,
                         .eccentricity = 0.002,
                         .inclinationDeg = 50,
                         .argumentOfPerigeeDeg = 10,
                         .trueAnomalyDeg = 30,
                         .kind = ElementKind::Mean};
  CHECK(mentions(sunSynchronous({.orbit = orbit}).finish().warnings, "solves for the inclination"));
  CHECK(mentions(frozenOrbit({.orbit = orbit}).warnings, "solves for the eccentricity"));
  CHECK(mentions(frozenOrbit({.orbit = orbit}).warnings, "solves for the argument of perigee"));
  const Warnings warnings = repeatOrbit({.design = RepeatDesign{.orbits = 14, .days = 1}, .orbit = orbit}).warnings;
  CHECK(mentions(warnings, "solves for the semi-major axis"));
  CHECK(mentions(warnings, "40° past the node"));
  CHECK(sunSynchronous({.orbit = OrbitInput{.kind = ElementKind::Mean, .altitudeKm = 700}}).finish().warnings.empty());
}

TEST_CASE("What a design tool cannot do with an orbit is blamed on the orbit", "[design]") {
  const OrbitInput low{.inclinationDeg = 50, .altitudeKm = 700};
  const OrbitInput repeating{.inclinationDeg = 50, .repeat = OrbitRepeat{15, 1}};
  CHECK(refusedField([&] { return repeatCycle({.inclinationDeg = 50, .orbit = low}); }) == "orbit");
  CHECK(refusedField([&] { return repeatOrbit({.orbit = low}); }) == "orbit");
  CHECK(refusedField([&] { return closureOf(repeating, j2Only, 15, 1); }) == "orbit");
  CHECK(refusedField([&] { return closureOf({.altitudeKm = 700}, j2Only, 15, 1); }) == "orbit");
  CHECK(refusedField([&] { return frozenOrbit({.orbit = OrbitInput{.semiMajorAxisKm = 700}}); }) == "orbit");
  CHECK(refusedField([&] { return frozenOrbit({.orbit = OrbitInput{.semiMajorAxisKm = 5e5}}); }) == "orbit");
  CHECK(refusedField([&] { return geoStationKeeping({.deadbandDeg = 0.1, .orbit = low}); }) == "orbit");
  CHECK(refusedField([&] { return closureOf({.repeat = OrbitRepeat{15, 0}}, j2Only); }) == "orbit.repeat.days");

  OrbitInput late = repeating;
  late.epoch = UtcDate{.year = 2100, .month = 12, .day = 31, .hour = 12};
  CHECK(refusedField([&] { return closureOf(late, j2Only); }) == "orbit.epoch");
}

TEST_CASE("The geostationary tools say when an orbit's inclination changes what their answer means", "[design]") {
  for (const double inclinationDeg : {0.0, 10.0, 180.0}) {
    const OrbitInput orbit{.semiMajorAxisKm = 42164.17, .inclinationDeg = inclinationDeg};
    const auto move = geoReposition({.longitudeChangeDeg = 5, .driftOrbits = 5, .orbit = orbit});
    CHECK(warnsOf(move.warnings, "along the orbit") == (inclinationDeg == 180));
    if (inclinationDeg == 180) continue;
    CHECK(warnsOf(geoStationKeeping({.deadbandDeg = 0.1, .orbit = orbit}).warnings, "left out") ==
          (inclinationDeg > 0));
  }
}

}  // namespace osculate
