#pragma once

#include <vector>

#include "osculate/analysis.hpp"
#include "propagation/propagator.hpp"

// From states to the public points and histories.
namespace osculate {

[[nodiscard]] TrajectoryPoint describePoint(const ForceModel& model, double timeS, const State& state);

[[nodiscard]] std::vector<FlownBurn> describeBurns(const Propagator& trajectory);

/// The five elements of a history's latest sample.
[[nodiscard]] PerElement<double> latestElements(const TrajectoryHistory& history);

/// Fills a history, one sample at a time. The model and the history must outlive it.
class HistoryRecorder {
 public:
  HistoryRecorder(const ForceModel& model, TrajectoryHistory& history, std::size_t capacity);

  void add(double timeS, const State& state);

 private:
  struct ForceSeries {
    ForceKind kind;
    Series* sizesMS2;
  };

  const ForceModel& model_;
  TrajectoryHistory& history_;
  std::vector<ForceSeries> forceSeries_;
  double raanDeg_ = notANumber;
  double argumentOfPerigeeDeg_ = notANumber;
};

}  // namespace osculate
