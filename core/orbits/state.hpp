#pragma once

#include "numerics/vectors.hpp"

namespace osculate {

/// Where a body is and how it moves. Whatever holds or returns one names its frame.
struct State {
  Vec3 positionKm;
  Vec3 velocityKmS;
};

/// The same state in other axes, which must not be turning.
inline State turned(const Mat3& turn, const State& state) {
  return {.positionKm = turn * state.positionKm, .velocityKmS = turn * state.velocityKmS};
}

}  // namespace osculate
