#include <algorithm>

#include "design/repeat.hpp"
#include "orbits/mean_elements.hpp"
#include "osculate/frozen_orbit.hpp"
#include "osculate/integrated_repeat.hpp"
#include "osculate/propagate.hpp"
#include "osculate/repeat_orbit.hpp"
#include "osculate/sun_synchronous.hpp"
#include "support/checks.hpp"

// The designs against the propagator.
namespace osculate {
namespace {

constexpr UtcDate designEpoch{.year = 2026, .month = 3};

Forces zonalField(int degree) { return {.gravity = GravityInput{.degree = degree}}; }

NodeDeparture departureOf(const RepeatOrbitResult& design, const Forces& forces) {
  return {.epoch = designEpoch,
          .eccentricity = design.osculating.eccentricity,
          .inclinationDeg = design.osculating.inclinationDeg,
          .argumentOfPerigeeDeg = design.osculating.argumentOfPerigeeDeg,
          .forces = forces};
}

RepeatOrbitResult anyLowDesign(Dice& dice, const DesignConstants& constants = {}) {
  const int days = dice.whole(1, 2);
  return repeatOrbit({.design = RepeatDesign{.orbits = dice.whole(13 * days, 15 * days),
                                             .days = days,
                                             .inclinationDeg = dice.between(5, 175),
                                             .eccentricity = dice.between(0, 0.002)},
                      .argumentOfPerigeeDeg = dice.between(0, 360),
                      .constants = constants});
}

/// How far the mean perigee strays from 90° in a quarter of the cycle, which is when it strays most.
double perigeeLibrationDeg(double axisKm, double eccentricity, double inclinationDeg, double cycleDays) {
  const OrbitInput orbit{.semiMajorAxisKm = axisKm,
                         .eccentricity = eccentricity,
                         .inclinationDeg = inclinationDeg,
                         .argumentOfPerigeeDeg = 90,
                         .kind = ElementKind::Mean};
  const TrajectoryPoint end =
      propagate(
          {.orbit = orbit, .frame = OrbitFrame::fixedPole, .forces = zonalField(3), .durationDays = cycleDays / 4})
          .finish()
          .final;
  const auto mean =
      meanElementsOf({toVec3(end.positionKm), toVec3(end.velocityKmS)}, {earth::muKm3S2, earth::radiusKm, earth::j2});
  return std::abs(wrap180(degrees(mean.value().argumentOfPeriapsisRad) - 90));
}

}  // namespace

TEST_CASE("A frozen orbit keeps its mean perigee under J2 and J3, and its neighbour does not", "[design]") {
  Dice dice;
  for (int trial = 0; trial < 3; ++trial) {
    const double axisKm = dice.between(6800, 7400);
    const double inclinationDeg = trial == 0 ? dice.between(85, 100) : dice.between(25, 50);
    CAPTURE(axisKm, inclinationDeg);
    const FrozenOrbitResult frozen = frozenOrbit({.size = OrbitSize{axisKm}, .inclinationDeg = inclinationDeg});
    CHECK(perigeeLibrationDeg(axisKm, frozen.eccentricity, inclinationDeg, frozen.cycleDays) < 1);
    // The portrait's circle of half that radius reaches atan(1/2) = 26.6° after a quarter turn.
    CHECK_THAT(perigeeLibrationDeg(axisKm, 1.5 * frozen.eccentricity, inclinationDeg, frozen.cycleDays),
               WithinAbs(26.6, 1));
  }
}

TEST_CASE("Under J2 and J4 the mean design, in osculating elements, is right to the order of J2²", "[design]") {
  Dice dice;
  for (int trial = 0; trial < 10; ++trial) {
    const RepeatOrbitResult design = anyLowDesign(dice, {.j3 = 0});
    CAPTURE(design.orbits, design.days, design.inclinationDeg);
    NodeDeparture departure = departureOf(design, zonalField(4));
    departure.constants.design = design.constants;
    const auto refined =
        integratedRepeatOrbit({.departure = departure, .orbits = design.orbits, .days = design.days}).finish();
    // The short-period terms are of first order. What they leave out is largest on the equator, at about 40 m.
    const double secondOrderKm = square(earth::j2) * std::pow(earth::radiusKm, 4) / cube(design.semiMajorAxisKm);
    CHECK_THAT(refined.cycle.semiMajorAxisKm, WithinAbs(design.osculating.semiMajorAxisKm, 10 * secondOrderKm));
    CHECK_THAT(refined.iterations.front().semiMajorAxisKm, WithinAbs(design.osculating.semiMajorAxisKm, 1e-4));
  }
}

TEST_CASE("A refined orbit closes in the propagator, and integratedRepeatCycle finds its cycle", "[design]") {
  Dice dice;
  for (int trial = 0; trial < 4; ++trial) {
    const RepeatOrbitResult design = anyLowDesign(dice);
    CAPTURE(design.orbits, design.days, design.inclinationDeg);
    NodeDeparture departure = departureOf(design, {.gravity = GravityInput{4, 4}, .sun = true, .moon = true});
    departure.nodeLongitudeDeg = dice.between(-180, 180);
    const IntegratedCycle refined =
        integratedRepeatOrbit({.departure = departure, .orbits = design.orbits, .days = design.days}).finish().cycle;

    const OrbitInput orbit{.epoch = designEpoch,
                           .semiMajorAxisKm = refined.semiMajorAxisKm,
                           .eccentricity = departure.eccentricity,
                           .inclinationDeg = departure.inclinationDeg,
                           .raanDeg = refined.raanDeg,
                           .argumentOfPerigeeDeg = departure.argumentOfPerigeeDeg,
                           .trueAnomalyDeg = -departure.argumentOfPerigeeDeg};
    const PropagateRequest run{
        .orbit = orbit, .frame = OrbitFrame::fixedPole, .forces = departure.forces, .durationDays = refined.repeatDays};
    const TrajectoryPoint end = propagate(run).finish().final;
    CHECK_THAT(wrap180(end.longitudeDeg - *departure.nodeLongitudeDeg), WithinAbs(0, 1e-6));
    CHECK_THAT(end.latitudeDeg, WithinAbs(0, 1e-6));

    const IntegratedCycle cycle =
        integratedRepeatCycle({.departure = departure, .size = OrbitSize{refined.semiMajorAxisKm}}).finish();
    CHECK(cycle.orbits == design.orbits);
    CHECK(cycle.days == design.days);
  }
}

TEST_CASE("Without forces, a track misses closing by what Kepler's law says", "[design]") {
  const NodeDeparture departure{.epoch = designEpoch, .inclinationDeg = 50, .forces = Forces{}};
  const double axisKm = keplerianRepeatAxisKm(15, {}) + 1;
  const IntegratedCycle cycle =
      trackClosure({.departure = departure, .size = OrbitSize{axisKm}, .orbits = 15, .days = 1}).finish();
  const double lateRad = 15 * keplerianPeriodS(axisKm, earth::muKm3S2) * earth::rotationRateRadS - twoPi;
  CHECK_THAT(cycle.closureKm, WithinAbs(earth::radiusKm * lateRad, 1e-6));
  CHECK_THAT(cycle.nodes.driftKm.back(), WithinAbs(-cycle.closureKm, 1e-9));
}

TEST_CASE("An integration that cannot finish says why", "[design]") {
  const auto cycleUnder = [](const Forces& forces, UtcDate epoch = designEpoch) {
    return integratedRepeatCycle({.departure = NodeDeparture{.epoch = epoch, .inclinationDeg = 50, .forces = forces},
                                  .size = OrbitSize{.altitudeKm = 180},
                                  .toleranceDeg = 1e-6,
                                  .maxOrbits = 40})
        .finish();
  };
  CHECK_THROWS_AS(cycleUnder({}), NoSolutionError);
  CHECK_THROWS_AS(cycleUnder({.drag = DragInput{.areaM2 = 10, .massKg = 100}}), NoSolutionError);
  CHECK_THROWS_AS(cycleUnder({.thrust = ThrustInput{.accelerationMS2 = {0, 1, 0}}}), NoSolutionError);
  CHECK(refusedField([&] { return cycleUnder({}, {.year = 2100, .month = 12, .day = 31}); }) == "epoch");
  CHECK(refusedField([&] { return cycleUnder({.gravity = GravityInput{4, 5}}); }) == "forces.gravity.order");
}

TEST_CASE("The integrated sun-synchronous orbit is the mean one, in osculating elements", "[design]") {
  const RepeatOrbitResult mean =
      repeatOrbit({.design = RepeatDesign{.orbits = 29, .days = 2, .sunSynchronous = true}, .pointsPerOrbit = 1});
  SunSynchronousRequest request{.size = OrbitSize{mean.osculating.semiMajorAxisKm},
                                .eccentricity = mean.osculating.eccentricity,
                                .method = SunSynchronousMethod::Integrated,
                                .epoch = designEpoch,
                                .localTimeOfAscendingNodeHours = 6,
                                .forces = zonalField(4),
                                .argumentOfPerigeeDeg = mean.osculating.argumentOfPerigeeDeg,
                                .orbits = 15};
  const SunSynchronousResult bySize = sunSynchronous(request).finish();
  // J4 alone moves the inclination by 0.02°.
  CHECK_THAT(bySize.inclinationDeg, WithinAbs(mean.osculating.inclinationDeg, 2e-4));

  request.size = OrbitSize{};
  request.inclinationDeg = bySize.inclinationDeg;
  CHECK_THAT(sunSynchronous(request).finish().semiMajorAxisKm, WithinAbs(bySize.semiMajorAxisKm, 1e-4));
}

}  // namespace osculate
