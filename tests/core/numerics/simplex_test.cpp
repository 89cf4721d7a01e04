#include "numerics/simplex.hpp"

#include "numerics/angles.hpp"
#include "support/checks.hpp"

namespace osculate {

TEST_CASE("The simplex follows Rosenbrock's valley to (1, 1)", "[numerics]") {
  const auto valley = [](const Coordinates& x) { return 100 * square(x[1] - square(x[0])) + square(1 - x[0]); };
  const SearchResult optimum = nelderMead(valley, {-1.2, 1}, {.low = {-5, -5}, .high = {5, 5}});
  CHECK_THAT(optimum.at[0], WithinAbs(1, 1e-5));
  CHECK_THAT(optimum.at[1], WithinAbs(1, 1e-5));
}

TEST_CASE("The simplex finds a minimum where a kink meets a bound, and stays in its box", "[numerics]") {
  Dice dice;
  const SearchBox box{.low = {0, 0, 7}, .high = {2, 10, 7}};
  bool strayed = false;
  const auto kinked = [&](const Coordinates& x) {
    strayed = strayed || x[0] < 0 || x[0] > 2 || x[1] < 0 || x[1] > 10 || x[2] != 7;
    return 5 * std::abs(x[1] - 2 * x[0]) - x[0];
  };
  for (int trial = 0; trial < 50; ++trial) {
    const SearchResult optimum = nelderMead(kinked, {dice.between(0, 2), dice.between(0, 10), 7}, box);
    CHECK_THAT(optimum.value, WithinAbs(-2, 1e-5));
  }
  CHECK_FALSE(strayed);
}

TEST_CASE("The simplex keeps out of what a NaN rules out", "[numerics]") {
  const auto fenced = [](const Coordinates& x) { return x[0] < 1 ? notANumber : x[0]; };
  CHECK_THAT(nelderMead(fenced, {4}, {.low = {0}, .high = {5}}).value, WithinAbs(1, 1e-5));
}

}  // namespace osculate
