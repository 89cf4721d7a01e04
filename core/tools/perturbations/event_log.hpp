#pragma once

#include <optional>
#include <vector>

#include "osculate/propagate.hpp"
#include "propagation/propagator.hpp"

namespace osculate {

/// Collects a run's nodes, eclipses and nearest approach to the Moon. The trajectory must outlive it.
class EventLog {
 public:
  EventLog(const Propagator& trajectory, const std::vector<EventKind>& wanted);

  /// Call it after each `advance`.
  void lookAtStep();

  /// Call it once, when the run has ended.
  [[nodiscard]] TrajectoryEvents finish();
  [[nodiscard]] std::optional<MoonApproach> closestMoon() const;

 private:
  void logNodes();
  void logEclipses();
  void enterPenumbra(double timeS);
  void crossUmbra(const Crossing& edge);
  void logMoon();

  const Propagator& trajectory_;
  bool wantsNodes_;
  bool wantsEclipses_;
  bool isFirstStep_ = true;
  TrajectoryEvents events_;
  std::optional<TimedState> closestFromMoon_;
};

}  // namespace osculate
