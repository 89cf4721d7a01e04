#pragma once

#include <optional>
#include <vector>

#include "analysis/closest_approach.hpp"
#include "osculate/propagate.hpp"
#include "tools/shared/run_setup.hpp"

namespace osculate {

/// Collects a run's nodes, eclipses and closest approach to the Moon. The propagator and the setup must outlive it.
class EventLog {
 public:
  EventLog(const Propagator& propagator, const RunSetup& run, const PropagateRequest& request, Warnings& warnings);

  /// Call it after each `advance`.
  void searchStep();

  /// Call it once, when the run has ended.
  [[nodiscard]] TrajectoryEvents finish();
  [[nodiscard]] std::optional<MoonApproach> closestMoon() const;

 private:
  void logNodes();
  void logEclipses();
  void enterPenumbra(double timeS);
  void crossUmbra(double timeS, bool leaving);

  const Propagator& propagator_;
  const RunSetup& run_;
  bool wantsNodes_;
  bool wantsEclipses_;
  bool isFirstStep_ = true;
  /// Until the run ends, the eclipses' times are unsigned and in the order met, and what has not been left ends at
  /// infinity.
  TrajectoryEvents events_;
  std::optional<ClosestApproachFinder> moonApproach_;
};

}  // namespace osculate
