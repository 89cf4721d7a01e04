#include "analysis/visibility.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators_adapters.hpp>
#include <catch2/generators/catch_generators_random.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>

namespace osculate {

TEST_CASE("A satellite on the visibility circle is at the elevation mask", "[analysis][visibility]") {
  const double radiusKm = GENERATE(take(30, random(6500.0, 400000.0)));
  const double maskRad = GENERATE(-0.05, 0.0, 0.2, 1.5);
  const double angleRad = visibilityRadiusRad(6380, radiusKm, maskRad);
  const double seenAtRad = std::atan2(radiusKm * std::cos(angleRad) - 6380, radiusKm * std::sin(angleRad));
  CHECK_THAT(seenAtRad, Catch::Matchers::WithinAbs(maskRad, 1e-10));
}

}  // namespace osculate
