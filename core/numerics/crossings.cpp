#include "numerics/crossings.hpp"

#include <algorithm>
#include <cmath>

namespace osculate {
namespace {

/// Whether the parabola through three samples of one sign has its vertex between `low` and `high`, and near enough to
/// zero that the function itself may get there.
bool mayDipToZero(std::span<const double, 3> x, std::span<const double, 3> values, double low, double high) {
  const double sign = values[1] < 0 ? -1 : 1;
  const double first = sign * values[0];
  const double middle = sign * values[1];
  const double last = sign * values[2];
  const double slope = (middle - first) / (x[1] - x[0]);
  const double bend = ((last - middle) / (x[2] - x[1]) - slope) / (x[2] - x[0]);
  if (!(bend > 0)) return false;
  const double vertex = (x[0] + x[1] - slope / bend) / 2;
  const double lowest = first + (vertex - x[0]) * (slope + bend * (vertex - x[1]));
  return vertex > low && vertex < high && lowest < (std::max(first, last) - lowest) / 2;
}

}  // namespace

std::vector<Crossing> findCrossings(const ScalarFunction& f, std::span<const double> points,
                                    std::span<const double> values, double tolerance) {
  std::vector<Crossing> crossings;
  if (points.size() > 1 && points.back() < points.front()) {
    const std::vector<double> ascending(points.rbegin(), points.rend());
    crossings = findCrossings(f, ascending, std::vector<double>(values.rbegin(), values.rend()), tolerance);
    std::ranges::reverse(crossings);
    return crossings;
  }
  const auto addRoot = [&](double low, double high, bool rising) {
    double root = findRoot(f, low, high, tolerance);
    // Rounding can make `f` disagree with a value that is all but zero. The root is then that point.
    if (std::isnan(root)) root = std::abs(f(low)) < std::abs(f(high)) ? low : high;
    crossings.push_back({.at = root, .rising = rising});
  };

  for (std::size_t k = 0; k < points.size(); ++k) {
    const std::size_t before = k == 0 ? k : k - 1;
    const std::size_t after = std::min(k + 1, points.size() - 1);
    const bool negative = values[k] < 0;
    if (negative != (values[after] < 0)) {
      addRoot(points[k], points[after], negative);
      continue;
    }
    const bool nearestToZero = negative == (values[before] < 0) && std::abs(values[k]) <= std::abs(values[after]) &&
                               (k == 0 || std::abs(values[k]) < std::abs(values[before]));
    if (!nearestToZero || points.size() < 3) continue;
    const std::size_t window = std::min(before, points.size() - 3);
    if (!mayDipToZero(points.subspan(window).first<3>(), values.subspan(window).first<3>(), points[before],
                      points[after])) {
      continue;
    }
    const Minimum dip = findMinimum([&](double x) { return negative ? -f(x) : f(x); }, points[before], points[after]);
    if (dip.value < 0) {
      addRoot(points[before], dip.at, negative);
      addRoot(dip.at, points[after], !negative);
    }
  }
  return crossings;
}

}  // namespace osculate
