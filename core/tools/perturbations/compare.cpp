#include "osculate/compare.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "analysis/element_series.hpp"
#include "frames/local_axes.hpp"
#include "propagation/sample_clock.hpp"
#include "tools/perturbations/batches.hpp"
#include "tools/perturbations/history_recorder.hpp"
#include "tools/shared/central_body_input.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/pacing.hpp"
#include "tools/shared/run_setup.hpp"

namespace osculate {
namespace {

/// Walks two runs side by side, through the spans of time that their steps have in common.
class RunPair {
 public:
  RunPair(const PropagatorSetup& referencePlan, const PropagatorSetup& variantPlan)
      : reference{referencePlan}, variant{variantPlan} {}

  bool advance() {
    if (isLast_) return false;
    startS_ = endS_;
    catchUp(reference, "reference.");
    catchUp(variant, "variant.");
    endS_ = std::min(reference.stepEnd().timeS, variant.stepEnd().timeS);
    // A run that ends here waits for the other to fly any burn of this same moment.
    isLast_ = (hasEnded(reference) && (variant.stopReason() || variant.stepEnd().timeS > endS_)) ||
              (hasEnded(variant) && reference.stepEnd().timeS > endS_);
    return true;
  }

  [[nodiscard]] double endS() const { return endS_; }
  [[nodiscard]] bool isLast() const { return isLast_; }

  [[nodiscard]] RunSeparation<double> separationAt(double timeS) const {
    const State base = reference.at(timeS);
    const Vec3 offsetKm = variant.at(timeS).positionKm - base.positionKm;
    const Vec3 rswKm = rswAxes(base.positionKm, base.velocityKmS) * offsetKm;
    return {.timeS = timeS,
            .radialKm = rswKm.x(),
            .alongTrackKm = rswKm.y(),
            .crossTrackKm = rswKm.z(),
            .distanceKm = offsetKm.norm()};
  }

  /// When in the current span the runs first get that far apart, or NaN.
  [[nodiscard]] double timeOfDistanceS(double distanceKm) const {
    const auto beyond = [&](double timeS) {
      return (variant.at(timeS).positionKm - reference.at(timeS).positionKm).squaredNorm() - square(distanceKm);
    };
    std::array<double, 17> timesS{};
    std::array<double, 17> values{};
    for (std::size_t k = 0; k < timesS.size(); ++k) {
      timesS[k] = std::lerp(startS_, endS_, static_cast<double>(k) / (timesS.size() - 1));
      values[k] = beyond(timesS[k]);
    }
    if (values.front() >= 0) return startS_;
    const std::vector<Crossing> found = findCrossings(beyond, timesS, values, 1e-6);
    return found.empty() ? notANumber : found.front().at;
  }

  Propagator reference;
  Propagator variant;

 private:
  [[nodiscard]] bool hasEnded(const Propagator& run) const { return run.stopReason() && run.stepEnd().timeS <= endS_; }

  void catchUp(Propagator& run, const std::string& path) const {
    try {
      if (run.stepEnd().timeS <= endS_) run.advance();
    } catch (const InputError& error) {
      throw InputError{path + error.field(), error.what()};
    }
  }

  double startS_ = 0;
  double endS_ = 0;
  bool isLast_ = false;
};

void appendSeparation(CompareResult& result, const RunSeparation<double>& sample) {
  result.history.timeS.push_back(sample.timeS);
  result.history.radialKm.push_back(sample.radialKm);
  result.history.alongTrackKm.push_back(sample.alongTrackKm);
  result.history.crossTrackKm.push_back(sample.crossTrackKm);
  result.history.distanceKm.push_back(sample.distanceKm);
  result.maximumDistanceKm = std::max(result.maximumDistanceKm, sample.distanceKm);
}

/// Of the two histories' latest samples.
void appendDifferences(CompareResult& result) {
  RunDifferences& differences = result.differences;
  differences.xKm.push_back(result.variantHistory.xKm.back() - result.referenceHistory.xKm.back());
  differences.yKm.push_back(result.variantHistory.yKm.back() - result.referenceHistory.yKm.back());
  differences.zKm.push_back(result.variantHistory.zKm.back() - result.referenceHistory.zKm.back());
  const PerElement<double> reference = latestElements(result.referenceHistory);
  PerElement<double> change = latestElements(result.variantHistory);
  for (const auto member : PerElement<double>::members()) change.*member -= reference.*member;
  change.raanDeg = std::remainder(change.raanDeg, 360);
  change.argumentOfPerigeeDeg = std::remainder(change.argumentOfPerigeeDeg, 360);
  appendElements(differences.elements, change);
}

void describeEndedPair(const RunPair& pair, CompareResult& result) {
  result.final = pair.separationAt(pair.endS());
  result.referenceBurns = describeBurns(pair.reference);
  result.variantBurns = describeBurns(pair.variant);
  result.constants = constantsUsed(pair.reference.plan().body);
  const bool referenceIsSgp4 = pair.reference.plan().method == PropagationMethod::sgp4;
  warnOfStart((referenceIsSgp4 ? pair.variant : pair.reference).plan(), result.warnings);
  warnOfCourse(pair.reference, pair.endS(), "The reference", result.warnings);
  warnOfCourse(pair.variant, pair.endS(), "The variant", result.warnings);
}

}  // namespace

Job<CompareResult> compare(CompareRequest request) { return compareInBatches(std::move(request), {}); }

Job<CompareResult> compareInBatches(CompareRequest request, BatchTaker<CompareResult> take) {
  CompareResult result{.thresholdTimeS = notANumber};
  const CentralBody body = resolveCentralBody(request.centralBody, request.constants);
  const StartingOrbit start = resolveOrbit(request.orbit, orbitRulesFor(body, request.frame), result.warnings);
  const RunSetup run = setUpRun(body, start, runInputsOf(request), request.orbit);
  if (request.thresholdKm) requirePositive("thresholdKm", *request.thresholdKm, 1e12);
  const auto planOf = [&run](const ComparedRun& side, const std::string& path) {
    return withModel(run.plan, side.method, side.forces, side.burns, path);
  };
  const PropagatorSetup referencePlan = planOf(request.reference, "reference.");
  RunPair pair{referencePlan, planOf(request.variant, "variant.")};

  SampleClock clock{run.stepS};
  const std::size_t maxSamples = clock.evenCount(run.plan.durationS) + 1;
  HistoryRecorder referenceRecorder{pair.reference.forces(), result.referenceHistory, samplesHeld(take, maxSamples)};
  HistoryRecorder variantRecorder{pair.variant.forces(), result.variantHistory, samplesHeld(take, maxSamples)};

  RunPacing pacing;
  while (pair.advance()) {
    if (request.thresholdKm && std::isnan(result.thresholdTimeS)) {
      result.thresholdTimeS = pair.timeOfDistanceS(*request.thresholdKm);
    }
    while (const auto timeS = clock.next(pair.endS(), pair.isLast())) {
      referenceRecorder.add(*timeS, pair.reference.at(*timeS));
      variantRecorder.add(*timeS, pair.variant.at(*timeS));
      appendSeparation(result, pair.separationAt(*timeS));
      appendDifferences(result);
      if (take && result.history.timeS.size() == samplesPerBatch) take(result, maxSamples);
      if (pacing.pauseAfterSample()) co_yield *timeS / run.plan.durationS;
    }
    if (pacing.pauseAfterStep()) co_yield pair.endS() / run.plan.durationS;
  }
  describeEndedPair(pair, result);
  co_return result;
}

}  // namespace osculate
