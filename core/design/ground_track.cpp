#include "design/ground_track.hpp"

#include "orbits/anomalies.hpp"

namespace osculate {

MeanGroundTrack::MeanGroundTrack(const OrbitAtNode& start, const SecularRates& rates, double nodeLongitudeRad,
                                 double rotationRateRadS)
    : start_{start},
      rates_{rates},
      nodeLongitudeRad_{nodeLongitudeRad},
      rotationRateRadS_{rotationRateRadS},
      meanAnomalyRad_{meanFromTrueAnomaly(-start.argumentOfPerigeeRad, start.orbit.eccentricity)},
      sinInclination_{std::sin(start.orbit.inclinationRad)},
      cosInclination_{std::cos(start.orbit.inclinationRad)} {}

SubSatellitePoint MeanGroundTrack::at(double timeS) const {
  const double trueAnomalyRad =
      trueFromMeanAnomaly(meanAnomalyRad_ + rates_.meanAnomalyRadS * timeS, start_.orbit.eccentricity);
  const double u = start_.argumentOfPerigeeRad + rates_.argumentOfPerigeeRadS * timeS + trueAnomalyRad;
  const double nodeRad = nodeLongitudeRad_ + (rates_.raanRadS - rotationRateRadS_) * timeS;
  return {.longitudeRad = nodeRad + std::atan2(cosInclination_ * std::sin(u), std::cos(u)),
          .latitudeRad = std::asin(sinInclination_ * std::sin(u))};
}

std::vector<DailyCrossing> dailyCrossings(const RepeatPattern& pattern) {
  std::vector<DailyCrossing> crossings;
  for (int day = 0; day <= pattern.days; ++day) {
    const int nearestOrbit = (2 * day * pattern.orbits + pattern.days) / (2 * pattern.days);
    const int offset = day * pattern.orbits - nearestOrbit * pattern.days;
    crossings.push_back({.days = day, .orbits = nearestOrbit, .offsetSpacings = offset});
  }
  return crossings;
}

std::vector<DailyCrossing> subCycles(const RepeatPattern& pattern) {
  std::vector<DailyCrossing> cycles;
  for (const DailyCrossing& crossing : dailyCrossings(pattern)) {
    if (crossing.orbits == 0 || crossing.days == pattern.days) continue;
    if (cycles.empty() || std::abs(crossing.offsetSpacings) < std::abs(cycles.back().offsetSpacings)) {
      cycles.push_back(crossing);
    }
  }
  return cycles;
}

std::vector<NearRepeat> nearRepeats(double daysPerOrbit, double toleranceRad, int maxOrbits) {
  std::vector<NearRepeat> repeats;
  double minClosureRad = infinity;
  for (int orbits = 1; orbits <= maxOrbits && minClosureRad > toleranceRad; ++orbits) {
    const double days = std::nearbyint(orbits * daysPerOrbit);
    const double closureRad = twoPi * std::abs(orbits * daysPerOrbit - days);
    if (closureRad >= minClosureRad) continue;
    repeats.push_back({orbits, days, closureRad});
    minClosureRad = closureRad;
  }
  return repeats;
}

}  // namespace osculate
