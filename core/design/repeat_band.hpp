#pragma once

#include <algorithm>
#include <vector>

#include "design/repeat.hpp"

// Which repeat orbits lie between two altitudes. Q falls as an orbit rises, so a band of altitude is a range of Q.
namespace osculate {

/// A range of orbits per nodal day; empty by default.
struct RatioRange {
  double low = infinity;
  double high = 0;

  [[nodiscard]] bool contains(double orbitsPerDay) const { return orbitsPerDay >= low && orbitsPerDay <= high; }
  [[nodiscard]] RatioRange united(const RatioRange& other) const {
    return {std::min(low, other.low), std::max(high, other.high)};
  }
};

struct RepeatBand {
  double minAltitudeKm = 0;
  double maxAltitudeKm = 0;
  double eccentricity = 0;
  SecularTheory theory;

  [[nodiscard]] bool contains(double semiMajorAxisKm) const;

  /// These two ranges are slightly too wide, so that rounding loses no orbit at an edge.
  [[nodiscard]] RatioRange ratiosAt(double inclinationRad) const;
  [[nodiscard]] RatioRange sunSynchronousRatios() const;

  /// The axis of a repeat orbit; NaN if there is none inside the band.
  [[nodiscard]] double axisInsideKm(double orbitsPerDay, double inclinationRad) const;
};

/// The patterns from `min` to `max` whose ratio is in range, by days and then orbits. Of those with equal
/// ratios, only the shortest is listed. The list stops as soon as it is longer than `maxCount`.
[[nodiscard]] std::vector<RepeatPattern> patternsBetween(const RepeatPattern& min, const RepeatPattern& max,
                                                         const RatioRange& ratios, std::size_t maxCount);

}  // namespace osculate
