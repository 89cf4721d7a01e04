#include "osculate/passes.hpp"

#include <algorithm>

#include "orbits/elements.hpp"
#include "osculate/earth.hpp"
#include "support/orbits.hpp"

namespace osculate {

TEST_CASE("Over the pole of a sphere, a pass lasts as the horizon's geometry says", "[satellites]") {
  const double a = 7200;
  for (const double maskDeg : {-5.0, 0.0, 30.0, 89.999}) {
    const PassesResult result = passes({.orbit = {.semiMajorAxisKm = a, .inclinationDeg = 90},
                                        .frame = OrbitFrame::fixedPole,
                                        .durationS = 3 * keplerianPeriodS(a, earth::muKm3S2),
                                        .station = {.latitudeDeg = 90},
                                        .minimumElevationDeg = maskDeg,
                                        .constants = {.flattening = 0}})
                                    .finish();
    const double halfArcRad = std::acos(earth::radiusKm / a * std::cos(radians(maskDeg))) - radians(maskDeg);
    const double n = meanMotionRadS(a, earth::muKm3S2);
    REQUIRE(result.passes.size() == 3);
    CHECK_THAT(result.passes[0].culmination.timeS, WithinAbs(pi / 2 / n, 1e-3));
    CHECK_THAT(result.passes[2].durationS, WithinAbs(2 * halfArcRad / n, 1e-3));
    CHECK_THAT(result.statistics.longestGapS, WithinAbs((twoPi - 2 * halfArcRad) / n, 1e-3));
    CHECK_THAT(result.statistics.contactMinPerDay, WithinAbs(1440 * halfArcRad / pi, 1e-3));
    CHECK_THAT(result.statistics.passesPerDay, WithinRel(86400 * n / twoPi, 1e-12));
  }
}

TEST_CASE("The passes are the stretches where a fine history lies above the mask", "[satellites]") {
  Dice dice;
  for (int trial = 0; trial < 12; ++trial) {
    PassesRequest request{.orbit = randomOrbitInput(dice, dice.between(0, 0.95) * (trial % 2), dice.between(0, 180)),
                          .durationDays = 2,
                          .stepS = 60,
                          .station = {dice.between(-60, 60), dice.between(-180, 180)},
                          .minimumElevationDeg = dice.between(-5, 30)};
    const PassesResult result = passes(request).finish();
    int wrongSamples = 0;
    for (std::size_t index = 0; index < result.history.timeS.size(); ++index) {
      const double timeS = result.history.timeS[index];
      const double elevationDeg = result.history.elevationDeg[index];
      const auto pass = std::ranges::find_if(
          result.passes, [&](const Pass& one) { return one.rise.timeS <= timeS && timeS <= one.set.timeS; });
      const bool right = pass == result.passes.end() ? elevationDeg <= request.minimumElevationDeg
                                                     : elevationDeg >= request.minimumElevationDeg &&
                                                           elevationDeg <= pass->culmination.elevationDeg + 1e-9;
      if (!right) ++wrongSamples;
    }
    CHECK(wrongSamples == 0);

    // A mask just under a culmination must still find that pass.
    if (result.passes.empty()) continue;
    const Sighting top = result.passes[result.passes.size() / 2].culmination;
    request.minimumElevationDeg = top.elevationDeg - 0.001;
    request.stepS = 86400;
    CHECK(std::ranges::any_of(passes(request).finish().passes, [&](const Pass& one) {
      return one.rise.timeS <= top.timeS && top.timeS <= one.set.timeS;
    }));
  }
}

}  // namespace osculate
