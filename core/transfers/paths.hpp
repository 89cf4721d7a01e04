#pragma once

#include <vector>

#include "bodies/body_motion.hpp"

// Curves to draw, of 200 points or more. Their times count from the start.
namespace osculate {

struct SampledPath {
  Series timeDays;
  std::vector<Vec3> positionKm;
  /// Empty, but for `arcPath`.
  std::vector<Vec3> velocityKmS;

  void add(double days, const Vec3& pointKm) {
    timeDays.push_back(days);
    positionKm.push_back(pointKm);
  }
};

/// The two-body motion that follows `start`.
[[nodiscard]] SampledPath arcPath(const State& start, double muKm3S2, double days);

/// The whole osculating orbit through `state`; of an open one, the part near the centre, which includes the state.
[[nodiscard]] SampledPath orbitPath(const State& state, double muKm3S2);

/// Where a body goes from `firstDay` (UTC, since J2000) on.
[[nodiscard]] SampledPath bodyPath(const BodyMotion& body, double sunMuKm3S2, double firstDay, double days);

}  // namespace osculate
