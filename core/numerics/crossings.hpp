#pragma once

#include <span>
#include <vector>

#include "numerics/roots.hpp"

namespace osculate {

struct Crossing {
  double at = 0;
  bool rising = false;
};

/// The roots of a smooth `f` in order, given its `values` at rising `points` that are dense enough to show its shape.
/// A dip through zero and back between two points is found too. Zero counts as positive, so that a root on the border
/// between two calls is reported once.
[[nodiscard]] std::vector<Crossing> findCrossings(const ScalarFunction& f, std::span<const double> points,
                                                  std::span<const double> values, double tolerance);

}  // namespace osculate
