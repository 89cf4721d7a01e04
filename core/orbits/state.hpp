#pragma once

#include "numerics/vectors.hpp"

namespace osculate {

/// Where a body is and how it moves. Whatever holds or returns one names its frame.
struct State {
  Vec3 positionKm;
  Vec3 velocityKmS;
};

/// `state` as seen from `origin`.
inline State operator-(const State& state, const State& origin) {
  return {.positionKm = state.positionKm - origin.positionKm, .velocityKmS = state.velocityKmS - origin.velocityKmS};
}

/// The same state in other axes, which must not be rotating.
inline State rotated(const Mat3& rotation, const State& state) {
  return {.positionKm = rotation * state.positionKm, .velocityKmS = rotation * state.velocityKmS};
}

}  // namespace osculate
