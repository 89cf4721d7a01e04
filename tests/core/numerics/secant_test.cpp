#include "numerics/secant.hpp"
#include "support/checks.hpp"

namespace osculate {

TEST_CASE("The secant search finds a root where plain steps would run away", "[numerics]") {
  // Newton's and the secant method both diverge on an arc tangent from this far out.
  const auto f = [](double x) { return std::atan(x - 30); };
  CHECK_THAT(solveBySecant(f, {.guess = 1, .slope = 1, .low = 0.5, .tolerance = 1e-12}), WithinAbs(30, 1e-11));
  CHECK(std::isnan(solveBySecant(f, {.guess = 1, .slope = 1, .low = 0, .high = 2, .tolerance = 1e-12})));
}

}  // namespace osculate
