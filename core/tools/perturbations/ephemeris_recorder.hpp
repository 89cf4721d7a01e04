#pragma once

#include "osculate/propagate.hpp"
#include "tools/shared/run_setup.hpp"

namespace osculate {

/// Collects the samples of a run, dated and in a frame that other programs know.
class EphemerisRecorder {
 public:
  EphemerisRecorder(const RunSetup& run, PropagationMethod method);

  void add(double timeS, const State& state);
  [[nodiscard]] DatedEphemeris finish();

 private:
  Instant epoch_;
  bool backwards_;
  /// From the run's frame to the ephemeris's.
  Mat3 rotation_;
  DatedEphemeris ephemeris_;
};

}  // namespace osculate
