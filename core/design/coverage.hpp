#pragma once

#include "design/repeat.hpp"
#include "osculate/revisit.hpp"

namespace osculate {

/// Satellites spaced evenly round one circular repeat orbit, each sweeping a line at right angles to its plane.
struct SwathPattern {
  /// Reduced, with at least two orbits a day.
  RepeatPattern pattern;
  double inclinationRad = 0;
  /// To each side, as an angle at the Earth's centre.
  double halfSwathRad = 0;
  int satellites = 1;
  PassDirection direction = PassDirection::Both;
};

/// Gaps are shares of the repeat cycle, and NaN if nothing is covered.
struct LatitudeCoverage {
  double coveredFraction = 0;
  double meanGap = notANumber;
  double longestGap = notANumber;
};

/// Exact: the circle of latitude is cut at the ends of the strips, not sampled.
[[nodiscard]] LatitudeCoverage coverageAt(double latitudeRad, const SwathPattern& swaths);

}  // namespace osculate
