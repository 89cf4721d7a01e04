#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>

#include "frames/local_axes.hpp"

namespace osculate {

enum class OrbitEvent { periapsis, apoapsis, ascendingNode, descendingNode };

struct ImpulsiveBurn {
  Vec3 deltaVKmS = Vec3::Zero();
  /// As they lie just before the burn.
  LocalAxes axes = LocalAxes::rsw;
  /// Without a time, the burn comes at the `count`-th `event`, counted from 1 s after the burn before it or the start.
  std::optional<double> timeS;
  OrbitEvent event = OrbitEvent::periapsis;
  int count = 1;
};

struct AppliedBurn {
  double timeS = 0;
  State before;
  State after;
};

/// A burn's time had passed when the burn before it came.
struct BurnOutOfOrder : std::runtime_error {
  BurnOutOfOrder(std::size_t burnIndex, double earlierBurnS)
      : std::runtime_error{"A burn comes before the one that precedes it."},
        index{burnIndex},
        previousTimeS{earlierBurnS} {}

  std::size_t index;
  double previousTimeS;
};

}  // namespace osculate
