#include "osculate/lifetime.hpp"
#include "osculate/lighting.hpp"
#include "osculate/propagate.hpp"
#include "osculate/revisit.hpp"
#include "support/designs.hpp"

// The input and the output `orbit` of the mission tools.
namespace osculate {

TEST_CASE("A design has the same lighting as an orbit, as a state and as flat elements", "[mission]") {
  Dice dice;
  for (int trial = 0; trial < 10; ++trial) {
    const Orbit orbit = anyCompositeDesign(dice).orbit;
    const LightingResult flat = lighting({.epoch = orbit.epoch,
                                          .size = OrbitSize{orbit.semiMajorAxisKm},
                                          .eccentricity = *orbit.eccentricity,
                                          .inclinationDeg = orbit.inclinationDeg,
                                          .argumentOfPerigeeDeg = *orbit.argumentOfPerigeeDeg,
                                          .raanDeg = orbit.raanDeg,
                                          .stepDays = 30})
                                    .finish();
    checkSameMeanOrbit(flat.orbit, orbit);
    const Orbit state = propagate({.orbit = orbit, .durationS = 1}).finish().initial.orbit.value();
    for (const Orbit& form : {orbit, state}) {
      const LightingResult light = lighting({.stepDays = 30, .orbit = form}).finish();
      CHECK(light.warnings.empty());
      CHECK_THAT(light.history.betaDeg.back(), WithinAbs(flat.history.betaDeg.back(), 1e-5));
      CHECK_THAT(light.maximumEclipseDurationMin, WithinAbs(flat.maximumEclipseDurationMin, 1e-4));
    }
  }
}

TEST_CASE("Revisit finds the cycle of a design's orbit, and its satellites share out the fundamental interval",
          "[mission]") {
  Dice dice;
  for (int trial = 0; trial < 20; ++trial) {
    const RepeatOrbitResult design = anyCompositeDesign(dice);
    const int satellites = dice.whole(2, 6);
    const RevisitResult found =
        revisit({.swathKm = 200, .satellites = satellites, .latitudesDeg = Series{0}, .orbit = design.orbit}).finish();
    checkSameMeanOrbit(found.orbit, design.orbit);
    CHECK((found.orbits == design.orbits && found.days == design.days));
    REQUIRE(std::cmp_equal(found.phasing.size(), satellites));
    CHECK_THAT(satellites * found.phasing[1].delayS, WithinRel(60 * design.periods.nodalPeriodMin, 1e-10));
    CHECK_THAT(satellites * found.phasing[1].longitudeOffsetDeg,
               WithinRel(-design.periods.fundamentalIntervalDeg, 1e-10));
  }
}

TEST_CASE("The mission tools warn of a typed altitude that is osculating", "[mission]") {
  OrbitInput orbit{.epoch = UtcDate{.year = 2027}, .inclinationDeg = 98, .altitudeKm = 500};
  const auto allWarnings = [&] {
    const RepeatDesign cycle{.orbits = 15, .days = 1};
    return std::array{lifetime({.orbit = orbit, .areaM2 = 1, .massKg = 20}).finish().warnings,
                      lighting({.durationDays = 1, .orbit = orbit}).finish().warnings,
                      revisit({.design = cycle, .swathKm = 100, .orbit = orbit}).finish().warnings};
  };
  for (const Warnings& warnings : allWarnings()) CHECK(mentions(warnings, "osculating"));
  orbit.kind = ElementKind::Osculating;
  for (const Warnings& warnings : allWarnings()) CHECK_FALSE(mentions(warnings, "osculating"));
}

TEST_CASE("An orbit outside the swath model is refused on the orbit", "[mission]") {
  const auto fieldFor = [](const OrbitInput& orbit) {
    return refusedField([&] { return revisit({.swathKm = 100, .orbit = orbit}).finish(); });
  };
  CHECK(fieldFor({.repeat = OrbitRepeat{15, 1}}) == "orbit");
  CHECK(fieldFor({.inclinationDeg = 50, .repeat = OrbitRepeat{1, 1}}) == "orbit");
  CHECK(fieldFor({.eccentricity = 0.02, .inclinationDeg = 50, .repeat = OrbitRepeat{14, 1}}) == "orbit");
  CHECK(fieldFor({.inclinationDeg = 50, .kind = ElementKind::Mean, .altitudeKm = 700}) == "orbit");
}

}  // namespace osculate
