#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>

#include "osculate/compare.hpp"
#include "osculate/propagate.hpp"

// A caller that copies a result elsewhere, as the bindings do, would hold a million samples twice. It can take them
// away in batches instead, while the run goes on.
namespace osculate {

inline constexpr std::size_t samplesPerBatch = 16384;

/// Called when the result's histories hold a full batch, which it must take out of them. The samples after the last
/// full batch stay in the result. `maxSamples` bounds the length of the whole run.
template <class Result>
using BatchTaker = std::function<void(Result& result, std::size_t maxSamples)>;

/// The room that each series needs.
template <class Result>
std::size_t samplesHeld(const BatchTaker<Result>& take, std::size_t maxSamples) {
  return take ? std::min(maxSamples, samplesPerBatch) : maxSamples;
}

// With an empty `take`, these are `propagate` and `compare`.
Job<PropagateResult> propagateInBatches(PropagateRequest request, BatchTaker<PropagateResult> take);
Job<CompareResult> compareInBatches(CompareRequest request, BatchTaker<CompareResult> take);

}  // namespace osculate
