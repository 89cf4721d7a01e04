#pragma once

namespace osculate {

/// Counts the work of a run, so that its job pauses every few milliseconds. The slowest steps and samples, in a field
/// of degree 70, then take about 20 ms between pauses.
class RunPacing {
 public:
  [[nodiscard]] bool pauseAfterStep() { return pauseAfter(32); }
  [[nodiscard]] bool pauseAfterSample() { return pauseAfter(1); }

 private:
  bool pauseAfter(int work) {
    constexpr int workBetweenPauses = 2048;
    work_ += work;
    if (work_ < workBetweenPauses) return false;
    work_ = 0;
    return true;
  }

  int work_ = 0;
};

}  // namespace osculate
