#include <algorithm>

#include "design/frozen.hpp"
#include "support/checks.hpp"

namespace osculate {

TEST_CASE("The frozen roots satisfy their cubic at any inclination", "[design]") {
  Dice dice;
  for (int trial = 0; trial < 500; ++trial) {
    const double axisKm = dice.logBetween(6500, 400000);
    const double i = trial % 2 == 0 ? dice.between(0, pi) : std::atan(2.0) + dice.logBetween(2e-5, 0.1);
    CAPTURE(axisKm, i);
    const double s = std::sin(i);
    const double b = earth::j3 * earth::radiusKm / (2 * earth::j2 * axisKm);
    const double bend = 1 - 1.25 * s * s;
    const std::vector<double> roots = frozenRoots(axisKm, i, {});
    REQUIRE(roots.size() == 3);
    CHECK(std::ranges::is_sorted(roots));
    for (const double z : roots) {
      const double fromJ3 = b * (s * s * bend + (8.75 * square(s * std::cos(i)) - 1) * z * z);
      CHECK_THAT(s * bend * z * (1 - z * z) + fromJ3, WithinAbs(0, 1e-12 * std::abs(bend * z) * (1 + z * z)));
    }
  }
}

}  // namespace osculate
