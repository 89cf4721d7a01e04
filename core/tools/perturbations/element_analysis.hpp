#pragma once

#include <cstddef>

#include "osculate/analysis.hpp"
#include "osculate/base/job.hpp"

namespace osculate {

/// The run whose elements are analysed.
struct AnalysedRun {
  /// Unsigned, as is the duration.
  double stepS = 0;
  /// The evenly spaced samples: a last one that comes early is not counted.
  std::size_t sampleCount = 0;
  /// Keplerian, of the starting orbit. NaN if that is open.
  double periodS = 0;
  double muKm3S2 = 0;
  double radiusKm = 0;
  double j2 = 0;
  /// As planned. The longest window of a moving mean.
  double durationS = 0;
  bool backwards = false;
};

/// Throws the `InputError`s and appends the warnings of an analysis. Call it before the run, with the planned samples.
void checkAnalysis(const AnalysisRequest& request, const AnalysedRun& run, Warnings& warnings);

/// Drift, spectrum and trend of the first `run.sampleCount` samples of each series, which must outlive the job.
/// Ω and ω must be unwrapped. A run that ended early with under 64 samples is an `InputError` on `stepS`.
Job<AnalysisResult> analyseElements(AnalysisRequest request, AnalysedRun run, PerElement<const Series*> histories);

}  // namespace osculate
