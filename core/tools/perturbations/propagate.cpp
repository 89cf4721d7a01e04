#include "osculate/propagate.hpp"

#include <algorithm>
#include <utility>

#include "analysis/element_analysis.hpp"
#include "analysis/element_series.hpp"
#include "propagation/sample_clock.hpp"
#include "tools/perturbations/batches.hpp"
#include "tools/perturbations/event_log.hpp"
#include "tools/perturbations/history_recorder.hpp"
#include "tools/perturbations/observed_orbit.hpp"
#include "tools/shared/central_body_input.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/pacing.hpp"
#include "tools/shared/run_setup.hpp"

namespace osculate {
namespace {

struct PreparedPropagation {
  RunSetup run;
  std::optional<ObservedOrbit> observed;
};

/// What the analysis and the observations need of a history, whose own samples may have been taken away.
struct ElementHistory {
  Series timeS;
  PerElement<Series> elements;

  explicit ElementHistory(std::size_t capacity) {
    timeS.reserve(capacity);
    for (const auto member : PerElement<Series>::members()) (elements.*member).reserve(capacity);
  }

  void copyLatest(const TrajectoryHistory& history) {
    timeS.push_back(history.timeS.back());
    appendElements(elements, latestElements(history));
  }

  [[nodiscard]] PerElement<const Series*> addresses() const {
    const auto& [a, e, i, raan, argument] = elements;
    return {&a, &e, &i, &raan, &argument};
  }
};

double durationToLastRecordS(const ObservedOrbit& observed, Instant epoch) {
  const double durationS = secondsBetween(epoch, observed.lastDate());
  if (durationS > 0 && durationS <= longestRunDays * secondsPerDay) return durationS;
  throw InputError{"durationS", "The last observation is " + show(durationS / secondsPerDay) +
                                    " days after the start, so the run cannot end there. Give a duration above 0, "
                                    "up to 3,660 days."};
}

PreparedPropagation preparePropagation(const PropagateRequest& request, Warnings& warnings) {
  const CentralBody body = resolveCentralBody(request.centralBody, request.constants);
  const OrbitRules rules = orbitRulesFor(body, request.frame);
  std::optional<ObservedOrbit> observed;
  if (request.observations) observed.emplace(*request.observations, rules, warnings);
  if (!observed) requireGiven("orbit", request.orbit, "Give the orbit to follow, or observations to start from.");

  const StartingOrbit start = request.orbit ? resolveOrbit(*request.orbit, rules, warnings) : observed->start();
  RunInputs inputs = runInputsOf(request);
  if (observed && !inputs.durationS && !inputs.durationDays) {
    inputs.durationS = durationToLastRecordS(*observed, start.epoch);
  }
  RunSetup run = setUpRun(body, start, inputs, request.orbit.value_or(OrbitInput{}));
  run.plan = withModel(std::move(run.plan), request.method, request.forces, request.burns);
  warnOfStart(run.plan, warnings);
  return {.run = std::move(run), .observed = std::move(observed)};
}

AnalysedRun analysedRun(const RunSetup& run, std::size_t sampleCount) {
  const CentralBody& body = run.plan.body;
  return {.stepS = run.stepS,
          .sampleCount = sampleCount,
          .periodS = run.periodS,
          .muKm3S2 = body.muKm3S2,
          .radiusKm = body.radiusKm,
          .j2 = body.j2,
          .durationS = run.plan.durationS};
}

/// Appends the model's state at the time of each record that falls in the current step.
void modelObservations(const Propagator& trajectory, const std::vector<ObservedState>& records,
                       std::vector<State>& model) {
  while (model.size() < records.size()) {
    const double timeS = records[model.size()].timeS;
    if (!fallsInStep(timeS, trajectory.stepEnd().timeS, trajectory.stopReason().has_value())) return;
    model.push_back(trajectory.at(timeS));
  }
}

Series leapSecondTimesS(Instant epoch, const TrajectoryPoint& end) {
  Series timesS;
  for (int day = dayNumber(epoch.toUtc()); day <= dayNumber(end.date); ++day) {
    if (utcDayLengthS(day) == secondsPerDay) continue;
    const double timeS = secondsBetween(epoch, Instant::fromUtc(dateOnDay(day + 1, 0))) - 1;
    if (timeS <= end.timeS) timesS.push_back(timeS);
  }
  return timesS;
}

void describeEndedRun(const Propagator& trajectory, EventLog& events, PropagateResult& result) {
  const TimedState& end = trajectory.stepEnd();
  result.methodUsed = trajectory.methodInUse();
  result.stopReason = *trajectory.stopReason();
  result.initial = describePoint(trajectory.forces(), 0, trajectory.plan().start);
  result.final = describePoint(trajectory.forces(), end.timeS, end.state);
  result.events = events.finish();
  result.closestMoon = events.closestMoon();
  result.burns = describeBurns(trajectory);
  for (std::size_t k = 0; k < result.burns.size(); ++k) {
    result.totalDeltaVKmS += toVec3(trajectory.plan().burns[k].deltaVKmS).norm();
  }
  const RunFrame& frame = trajectory.plan().frame;
  result.leapSecondTimesS = leapSecondTimesS(frame.epoch(), result.final);
  result.frameAxes = {.x = toVector3(frame.fromGcrf().row(0)),
                      .y = toVector3(frame.fromGcrf().row(1)),
                      .z = toVector3(frame.fromGcrf().row(2))};
  result.constants = constantsUsed(trajectory.plan().body);
  warnOfCourse(trajectory, end.timeS, "The run", result.warnings);
}

}  // namespace

Job<PropagateResult> propagate(PropagateRequest request) { return propagateInBatches(std::move(request), {}); }

Job<PropagateResult> propagateInBatches(PropagateRequest request, BatchTaker<PropagateResult> take) {
  PropagateResult result;
  const PreparedPropagation prepared = preparePropagation(request, result.warnings);
  const RunSetup& run = prepared.run;
  const double durationS = run.plan.durationS;
  SampleClock clock{run.stepS};
  if (request.analysis) checkAnalysis(*request.analysis, analysedRun(run, clock.evenCount(durationS)), result.warnings);
  std::vector<ObservedState> records;
  if (prepared.observed) records = prepared.observed->within(run.plan.frame.epoch(), durationS);
  std::vector<State> modelAtRecords;

  Propagator trajectory{run.plan};
  const std::size_t maxSamples = clock.evenCount(durationS) + 1;
  HistoryRecorder recorder{trajectory.forces(), result.history, samplesHeld(take, maxSamples)};
  std::optional<ElementHistory> kept;
  if (request.analysis || prepared.observed) kept.emplace(maxSamples);
  EventLog events{trajectory, request.events};
  RunPacing pacing;
  const double runShare = request.analysis ? 0.7 : 1;
  while (trajectory.advance()) {
    const double endS = trajectory.stepEnd().timeS;
    events.lookAtStep();
    modelObservations(trajectory, records, modelAtRecords);
    while (const auto timeS = clock.next(endS, trajectory.stopReason().has_value())) {
      recorder.add(*timeS, trajectory.at(*timeS));
      if (kept) kept->copyLatest(result.history);
      if (take && result.history.timeS.size() == samplesPerBatch) take(result, maxSamples);
      if (pacing.pauseAfterSample()) co_yield *timeS / durationS* runShare;
    }
    if (pacing.pauseAfterStep()) co_yield endS / durationS* runShare;
  }
  describeEndedRun(trajectory, events, result);

  if (prepared.observed) {
    result.observations = prepared.observed->compare(records, modelAtRecords, kept->timeS, kept->elements.raanDeg,
                                                     kept->elements.argumentOfPerigeeDeg, result.warnings);
  }
  if (request.analysis) {
    const std::size_t evenSamples = std::min(clock.evenCount(result.final.timeS), kept->timeS.size());
    Job<AnalysisResult> analysis = analyseElements(*request.analysis, analysedRun(run, evenSamples), kept->addresses());
    while (analysis.advance()) co_yield std::lerp(runShare, 1.0, analysis.progress());
    result.analysis = analysis.finish();
  }
  co_return result;
}

}  // namespace osculate
