#include "numerics/roots.hpp"

#include <algorithm>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>
#include <cstdint>

#include "numerics/angles.hpp"

namespace osculate {
namespace {

constexpr std::uintmax_t maxEvaluations = 200;

// A policy that throws would bring in iostreams, at 58 kB.
using QuietPolicy =
    boost::math::policies::policy<boost::math::policies::domain_error<boost::math::policies::ignore_error>,
                                  boost::math::policies::evaluation_error<boost::math::policies::ignore_error>>;

}  // namespace

double findRoot(const ScalarFunction& f, double low, double high, double tolerance) {
  if (low > high) std::swap(low, high);
  const double atLow = f(low);
  if (atLow == 0) return low;
  const double atHigh = f(high);
  if (atHigh == 0) return high;
  if (!(atLow < 0 ? atHigh > 0 : atLow > 0 && atHigh < 0)) return notANumber;

  constexpr double epsilon = std::numeric_limits<double>::epsilon();
  const double floor = std::max(tolerance, square(epsilon) * (high - low));
  const auto converged = [floor](double a, double b) {
    return b - a <= std::max(floor, 4 * epsilon * std::max(std::abs(a), std::abs(b)));
  };
  std::uintmax_t evaluations = maxEvaluations;
  const auto [a, b] =
      boost::math::tools::toms748_solve(std::cref(f), low, high, atLow, atHigh, converged, evaluations, QuietPolicy{});
  return converged(a, b) ? a + (b - a) / 2 : notANumber;
}

Minimum findMinimum(const ScalarFunction& f, double low, double high) {
  // Brent's tolerance is relative to the abscissa, so search the unit interval.
  const auto along = [&](double share) { return low + share * (high - low); };
  std::uintmax_t evaluations = maxEvaluations;
  const auto [share, value] = boost::math::tools::brent_find_minima(
      [&](double x) { return f(along(x)); }, 0.0, 1.0, std::numeric_limits<double>::digits / 2, evaluations);
  return {.at = along(share), .value = value};
}

}  // namespace osculate
