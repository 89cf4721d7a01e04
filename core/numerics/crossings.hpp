#pragma once

#include <span>
#include <vector>

#include "numerics/roots.hpp"

namespace osculate {

struct Crossing {
  double at = 0;
  /// Whether `f` has a positive slope there.
  bool rising = false;
};

/// The roots of a smooth `f`, given its `values` at `points` that are dense enough to show its shape. The points may
/// ascend or descend, and the roots come in their order.
/// A dip through zero and back between two points is found too. Zero counts as positive, so that a root on the border
/// between two calls is reported once.
[[nodiscard]] std::vector<Crossing> findCrossings(const ScalarFunction& f, std::span<const double> points,
                                                  std::span<const double> values, double tolerance);

}  // namespace osculate
