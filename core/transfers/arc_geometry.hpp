#pragma once

#include <algorithm>

#include "orbits/elements.hpp"

namespace osculate {

/// 1/a by vis-viva, which stays accurate on a nearly rectilinear ellipse, where (1 − e²)/p does not.
inline double inverseSemiMajorAxisPerKm(const State& state, double muKm3S2) {
  return 2 / state.positionKm.norm() - state.velocityKmS.squaredNorm() / muKm3S2;
}

/// The minimum radius on an arc that sweeps `sweptRad` from `start`: the periapsis if it passes it, or else an end.
inline double minRadiusOnArcKm(const Elements& start, double sweptRad, double startRadiusKm, double endRadiusKm) {
  return start.trueAnomalyRad + sweptRad >= twoPi ? start.periapsisKm() : std::min(startRadiusKm, endRadiusKm);
}

}  // namespace osculate
