#pragma once

#include <vector>

#include "design/repeat.hpp"
#include "design/short_period.hpp"

namespace osculate {

/// The latitude is geocentric, and the longitude is not wrapped.
struct SubSatellitePoint {
  double longitudeRad = 0;
  double latitudeRad = 0;
};

/// The ground track of a mean orbit that leaves its ascending node at time 0.
class MeanGroundTrack {
 public:
  MeanGroundTrack(const OrbitAtNode& start, const SecularRates& rates, double nodeLongitudeRad,
                  double rotationRateRadS);

  [[nodiscard]] SubSatellitePoint at(double timeS) const;

 private:
  OrbitAtNode start_;
  SecularRates rates_;
  double nodeLongitudeRad_;
  double rotationRateRadS_;
  double meanAnomalyRad_;
  double sinInclination_;
  double cosInclination_;
};

/// The ascending node of a day that lies nearest to the first node of the cycle.
struct DailyCrossing {
  int days = 0;
  int orbits = 0;
  /// East, in spacings of neighbouring tracks.
  int offsetSpacings = 0;
};

/// From day 0 to the last of the cycle. `pattern` must be reduced, here and below.
[[nodiscard]] std::vector<DailyCrossing> dailyCrossings(const RepeatPattern& pattern);

/// The days on which the track comes nearer to its start than on any day before.
[[nodiscard]] std::vector<DailyCrossing> subCycles(const RepeatPattern& pattern);

/// Between neighbouring ascending tracks, along the equator.
constexpr double trackSpacingKm(const RepeatPattern& pattern, double radiusKm) {
  return twoPi * radiusKm / pattern.orbits;
}

/// A node that falls nearer to the first node's longitude than any before it.
struct NearRepeat {
  int orbits = 0;
  /// A whole number.
  double days = 0;
  double closureRad = 0;
};

/// Every near repeat up to the first within the tolerance, or up to `maxOrbits`, which must be at least 1.
[[nodiscard]] std::vector<NearRepeat> nearRepeats(double daysPerOrbit, double toleranceRad, int maxOrbits);

}  // namespace osculate
