#pragma once

#include "design/repeat.hpp"
#include "osculate/repeat_orbit.hpp"

namespace osculate {

/// A mean orbit as it leaves the ascending node.
struct TrackStart {
  DesignOrbit orbit;
  SecularRates rates;
  double argumentOfPerigeeRad = 0;
  double nodeLongitudeRad = 0;
};

[[nodiscard]] RepeatGroundTrack meanGroundTrack(const TrackStart& start, double rotationRateRadS, int orbits,
                                                int pointsPerOrbit);

/// The days on which the track comes nearer to its start than on any day before. `pattern` must be reduced.
[[nodiscard]] std::vector<SubCycle> subCycles(const RepeatPattern& pattern);

/// Adds the first-order short-period terms of J2 to a mean orbit at its ascending node.
[[nodiscard]] NodeElements osculatingAtNode(const DesignOrbit& orbit, double argumentOfPerigeeRad,
                                            const DesignConstants& constants);

struct MeanAtNode {
  DesignOrbit orbit;
  double argumentOfPerigeeRad = 0;
};

/// The inverse, for a mean axis that is already known: the mean orbit that has, at its node, the eccentricity and
/// the inclination of `osculating` and the perigee given.
[[nodiscard]] MeanAtNode meanShapeAtNode(double meanAxisKm, const DesignOrbit& osculating, double argumentOfPerigeeRad,
                                         const DesignConstants& constants);

}  // namespace osculate
