#pragma once

#include <functional>
#include <span>
#include <vector>

#include "numerics/crossings.hpp"
#include "orbits/state.hpp"

// Times are seconds from an epoch, and states are in one frame. Whoever hands these over names both.
namespace osculate {

struct TimedState {
  double timeS = 0;
  State state;
};

/// The state at a time, whether it comes from a conic, SGP4, an integration or an ephemeris.
using Motion = std::function<State(double timeS)>;

/// A quantity along a trajectory, whose roots mark events.
using EventFunction = std::function<double(double timeS, const State& state)>;

inline constexpr double eventToleranceS = 1e-7;

/// The roots of a smooth `function` along a motion, given `samples` of it that show its shape, and in their order.
[[nodiscard]] std::vector<Crossing> crossingsAlong(const Motion& motion, std::span<const TimedState> samples,
                                                   const EventFunction& function);

}  // namespace osculate
