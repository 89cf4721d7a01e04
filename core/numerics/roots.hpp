#pragma once

#include <functional>

namespace osculate {

using ScalarFunction = std::function<double(double)>;

/// A zero of `f` between `low` and `high`, to within `tolerance` (0: to rounding), by TOMS 748 [Alefeld1995].
/// NaN if the signs of `f` at the two ends agree, or if it does not converge in 200 evaluations.
[[nodiscard]] double findRoot(const ScalarFunction& f, double low, double high, double tolerance = 0);

struct Minimum {
  double at;
  double value;
};

/// A local minimum of `f` between `low` and `high`, to about 1e-8 of that interval, by [Brent1973].
[[nodiscard]] Minimum findMinimum(const ScalarFunction& f, double low, double high);

}  // namespace osculate
