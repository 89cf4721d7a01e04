#pragma once

#include <limits>

#include "osculate/base/series.hpp"

namespace osculate {

/// What a search for a tour found.
struct TourFind {
  /// At each stop, in UTC days since J2000. Empty, with an infinite total, if no dates were within the limits.
  Series days;
  double totalKmS = std::numeric_limits<double>::infinity();
  double evaluations = 0;
};

}  // namespace osculate
