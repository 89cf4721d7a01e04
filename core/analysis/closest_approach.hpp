#pragma once

#include <optional>
#include <span>

#include "orbits/motion.hpp"

namespace osculate {

/// Keeps the closest approach of a satellite to a target, as spans of its motion go by.
class ClosestApproachFinder {
 public:
  /// `targetKm` is the position of `target`, and may be a quicker approximation that is good to metres.
  ClosestApproachFinder(Motion satellite, Motion target, std::function<Vec3(double timeS)> targetKm);

  /// Searches between the first and the last of the satellite's `samples`, which must show the shape of its path. The
  /// last counts only if no span follows.
  void search(std::span<const TimedState> samples, bool isLast);

  /// The satellite as seen from the target then. Empty before the first search.
  [[nodiscard]] const std::optional<TimedState>& closest() const { return closest_; }

 private:
  void consider(double timeS);
  [[nodiscard]] bool mayComeCloser(std::span<const TimedState> samples) const;

  Motion satellite_;
  Motion target_;
  std::function<Vec3(double timeS)> targetKm_;
  std::optional<TimedState> closest_;
};

}  // namespace osculate
