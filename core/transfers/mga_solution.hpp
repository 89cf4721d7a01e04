#pragma once

#include <limits>

#include "osculate/base/series.hpp"

namespace osculate {

/// The best trajectory of a search.
struct MgaSolution {
  /// At each encounter, in UTC days since J2000. Empty, with an infinite total, if no dates were feasible.
  Series days;
  double totalDeltaVKmS = std::numeric_limits<double>::infinity();
  double evaluations = 0;
};

}  // namespace osculate
