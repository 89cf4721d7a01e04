#include "numerics/least_squares.hpp"

#include <array>

#include "support/checks.hpp"

namespace osculate {

TEST_CASE("The least-squares residuals are orthogonal to every column", "[numerics]") {
  Dice dice;
  std::vector<std::array<double, 5>> equations(200);
  LinearLeastSquares fit{4};
  for (auto& equation : equations) {
    for (double& number : equation) number = dice.between(-3, 3);
    fit.add(std::span{equation}.first(4), equation.back());
  }
  const std::vector<double> x = fit.solution();
  for (std::size_t column = 0; column < 4; ++column) {
    double product = 0;
    for (const auto& row : equations) {
      product += row[column] * (row[0] * x[0] + row[1] * x[1] + row[2] * x[2] + row[3] * x[3] - row[4]);
    }
    CHECK_THAT(product, WithinAbs(0, 1e-11));
  }
}

TEST_CASE("Least squares solves Läuchli's problem, whose normal equations round to a singular matrix", "[numerics]") {
  constexpr double small = 1e-9;
  LinearLeastSquares fit{2};
  fit.add(std::array{1.0, 1.0}, 3);
  fit.add(std::array{small, 0.0}, small);
  fit.add(std::array{0.0, small}, 2 * small);
  CHECK_THAT(fit.solution()[0], WithinRel(1, 1e-6));
  CHECK_THAT(fit.solution()[1], WithinRel(2, 1e-6));
}

TEST_CASE("Least squares gives no numbers for unknowns that the equations do not determine", "[numerics]") {
  LinearLeastSquares fit{2};
  for (const double scale : {1.0, 0.7, -3.0}) fit.add(std::array{scale, 0.1 * scale}, 1);
  CHECK(std::isnan(fit.solution()[0]));
  CHECK(std::isnan(fit.solution()[1]));
}

}  // namespace osculate
