#include "design/short_period.hpp"
#include "support/checks.hpp"

namespace osculate {

TEST_CASE("Removing the short-period terms undoes adding them", "[design]") {
  Dice dice;
  for (int trial = 0; trial < 200; ++trial) {
    const double e = dice.logBetween(1e-4, 0.7);
    const OrbitAtNode mean{{dice.between(6600, 8000) / (1 - e), e, dice.between(0.01, 3.13)}, dice.between(-pi, pi)};
    const OrbitAtNode back = meanAtNode(mean.orbit.semiMajorAxisKm, osculatingAtNode(mean, {}), {});
    CHECK_THAT(back.orbit.eccentricity, WithinAbs(e, 1e-10));
    CHECK_THAT(back.orbit.inclinationRad, WithinAbs(mean.orbit.inclinationRad, 1e-10));
    CHECK_THAT(e * wrapPi(back.argumentOfPerigeeRad - mean.argumentOfPerigeeRad), WithinAbs(0, 1e-10));
  }
}

}  // namespace osculate
