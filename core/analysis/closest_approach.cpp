#include "analysis/closest_approach.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "numerics/angles.hpp"

namespace osculate {

ClosestApproachFinder::ClosestApproachFinder(Motion satellite, Motion target, std::function<Vec3(double)> targetKm)
    : satellite_{std::move(satellite)}, target_{std::move(target)}, targetKm_{std::move(targetKm)} {}

void ClosestApproachFinder::consider(double timeS) {
  const State relative = satellite_(timeS) - target_(timeS);
  if (closest_ && closest_->state.positionKm.norm() <= relative.positionKm.norm()) return;
  closest_ = {.timeS = timeS, .state = relative};
}

bool ClosestApproachFinder::mayComeCloser(std::span<const TimedState> samples) const {
  double minDistanceKm = infinity;
  double maxChordKm = 0;
  std::optional<Vec3> lastKm;
  for (const TimedState& sample : samples) {
    const Vec3 relativeKm = sample.state.positionKm - targetKm_(sample.timeS);
    minDistanceKm = std::min(minDistanceKm, relativeKm.norm());
    maxChordKm = std::max(maxChordKm, (relativeKm - lastKm.value_or(relativeKm)).norm());
    lastKm = relativeKm;
  }
  return minDistanceKm - maxChordKm <= closest_->state.positionKm.norm();
}

void ClosestApproachFinder::search(std::span<const TimedState> samples, bool isLast) {
  // The distance can also have its minimum at either end of the run, or at a burn, where a span starts.
  consider(samples.front().timeS);
  if (isLast) consider(samples.back().timeS);
  if (!mayComeCloser(samples)) return;

  const auto receding = [this](double timeS, const State& state) {
    const State relative = state - target_(timeS);
    return relative.positionKm.dot(relative.velocityKmS);
  };
  for (const Crossing& extremum : crossingsAlong(satellite_, samples, receding)) {
    if (extremum.rising) consider(extremum.at);
  }
}

}  // namespace osculate
