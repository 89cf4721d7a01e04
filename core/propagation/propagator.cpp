#include "propagation/propagator.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "frames/local_axes.hpp"
#include "numerics/text.hpp"
#include "orbits/elements.hpp"
#include "osculate/errors.hpp"

namespace osculate {
namespace {

/// Negative where Gauss's equations would divide by too little: e < 1e-5, sin i < 1e-5 or e > 0.99.
double marginFromSingularity(const State& state, double muKm3S2) {
  const Elements elements = elementsFromState(state, muKm3S2);
  const double eSquared = square(elements.eccentricity);
  return std::min({eSquared - 1e-10, square(std::sin(elements.inclinationRad)) - 1e-10, square(0.99) - eSquared});
}

Vec3 deltaVInRunFrame(const PlannedBurn& burn, const State& state) {
  if (burn.axes == BurnAxes::inertial) return toVec3(burn.deltaVKmS);
  const auto axes = burn.axes == BurnAxes::rsw ? rswAxes : tnhAxes;
  return axes(state.positionKm, state.velocityKmS).transpose() * toVec3(burn.deltaVKmS);
}

}  // namespace

Propagator::Propagator(PropagatorSetup plan)
    : plan_{std::move(plan)},
      forces_{plan_.body, plan_.frame, plan_.forces},
      method_{plan_.method},
      stepper_{method_ == PropagationMethod::sgp4 ? sgp4Stepper(plan_.sgp4.value(), plan_.frame)
                                                  : numericalStepper(forces_, method_, plan_.tolerance)},
      startingPeriodS_{keplerianPeriodS(std::abs(elementsFromState(plan_.start, plan_.body.muKm3S2).semiMajorAxisKm()),
                                        plan_.body.muKm3S2)} {
  stepper_->restAt({.timeS = 0, .state = plan_.start});
  raiseBarriers();
}

void Propagator::raiseBarriers() {
  // Between two samples of a step, the distance from the centre strays less than this from theirs.
  constexpr double stray = 0.01;
  // So that a start exactly at the limit is not ended by rounding.
  const double lowestKm = plan_.reentryAltitudeKm - 1e-9;
  const double escapeKm = plan_.body.escapeRadiusKm;
  const auto aboveReentry = [this, lowestKm](double timeS, const State& state) {
    return plan_.body.shape().altitudeKm(state.positionKm, forces_.frame().pole(timeS)) - lowestKm;
  };
  const auto insideEscape = [escapeKm](double /*timeS*/, const State& state) {
    return escapeKm - state.positionKm.norm();
  };
  const auto aboveMoon = [this](double timeS, const State& state) {
    return (state.positionKm - forces_.moon().positionKm(timeS)).squaredNorm() - square(moon::radiusKm);
  };
  constexpr double wellInsideMoonsOrbitKm = 300000;
  barriers_ = {{.reason = StopReason::reentry,
                .margin = aboveReentry,
                .safeAboveKm = (1 + stray) * (plan_.body.radiusKm + lowestKm)},
               {.reason = StopReason::escape, .margin = insideEscape, .safeBelowKm = (1 - 10 * stray) * escapeKm}};
  if (plan_.forces.moon) {
    barriers_.push_back({.reason = StopReason::moonImpact, .margin = aboveMoon, .safeBelowKm = wellInsideMoonsOrbitKm});
  }
}

bool Propagator::advance() {
  if (stopReason_) return false;
  TimedState from = stepEnd();
  flyDueBurns(from);
  handOverIfSingular(from);
  takeStep(from);
  cutAtBarriers();
  cutAtSingularity();
  cutAtBurnPlace();
  if (!stopReason_ && stepEnd().timeS >= plan_.durationS && !burnIsDue(plan_.durationS)) {
    stopReason_ = StopReason::completed;
  }
  watchForStall();
  return true;
}

void Propagator::takeStep(const TimedState& from) {
  const PlannedBurn* burn = nextBurn();
  const double limitS = std::min(plan_.durationS, burn && burn->timeS ? *burn->timeS : infinity);
  if (from.timeS >= limitS) {
    stepper_->restAt(from);
    return;
  }
  const StepOutcome outcome = stepper_->step(from, limitS);
  if (outcome == StepOutcome::decayed) stopReason_ = StopReason::reentry;
  if (outcome == StepOutcome::stuck) stopReason_ = StopReason::stalled;
}

/// Whatever was found later in the step has not happened.
void Propagator::cutAt(double timeS) {
  if (timeS < stepEnd().timeS) stopReason_.reset();
  stepper_->cutAt(timeS);
}

void Propagator::cutAtBarriers() {
  double nearestKm2 = infinity;
  double farthestKm2 = 0;
  for (const TimedState& sample : samples()) {
    nearestKm2 = std::min(nearestKm2, sample.state.positionKm.squaredNorm());
    farthestKm2 = std::max(farthestKm2, sample.state.positionKm.squaredNorm());
  }
  for (const Barrier& barrier : barriers_) {
    if (nearestKm2 > square(barrier.safeAboveKm) && farthestKm2 < square(barrier.safeBelowKm)) continue;
    const bool startsBeyond = barrier.margin(stepStart().timeS, stepStart().state) < 0;
    const std::vector<Crossing> found = crossings(barrier.margin);
    if (!startsBeyond && found.empty()) continue;
    cutAt(startsBeyond ? stepStart().timeS : found.front().at);
    stopReason_ = barrier.reason;
  }
}

bool Propagator::usesGaussEquations() const {
  return method_ == PropagationMethod::gaussRsw || method_ == PropagationMethod::gaussTnh;
}

void Propagator::cutAtSingularity() {
  if (!usesGaussEquations()) return;
  const std::vector<Crossing> found = crossings(
      [this](double /*timeS*/, const State& state) { return marginFromSingularity(state, plan_.body.muKm3S2); });
  if (found.empty()) return;
  singularAtS_ = found.front().at;
  cutAt(*singularAtS_);
}

void Propagator::handOverIfSingular(const TimedState& point) {
  if (!usesGaussEquations()) return;
  if (singularAtS_ != point.timeS && marginFromSingularity(point.state, plan_.body.muKm3S2) >= 0) return;
  const Elements elements = elementsFromState(point.state, plan_.body.muKm3S2);
  handOver_ = {.timeS = point.timeS, .eccentricity = elements.eccentricity, .inclinationRad = elements.inclinationRad};
  method_ = PropagationMethod::equinoctial;
  stepper_ = numericalStepper(forces_, method_, plan_.tolerance);
}

const PlannedBurn* Propagator::nextBurn() const {
  return impulses_.size() < plan_.burns.size() ? &plan_.burns[impulses_.size()] : nullptr;
}

bool Propagator::burnIsDue(double timeS) const {
  const PlannedBurn* burn = nextBurn();
  if (!burn) return false;
  return burn->timeS ? *burn->timeS <= timeS : passagesOfBurnPlace_ >= burn->count.value_or(1);
}

void Propagator::cutAtBurnPlace() {
  const PlannedBurn* burn = nextBurn();
  if (!burn || !burn->at) return;
  const bool atApsis = burn->at == BurnPlace::periapsis || burn->at == BurnPlace::apoapsis;
  const bool rising = burn->at == BurnPlace::periapsis || burn->at == BurnPlace::ascendingNode;
  const double countFromS = (impulses_.empty() ? 0 : impulses_.back().timeS) + 1;
  for (const Crossing& passage : atApsis ? apsides() : nodes()) {
    if (passage.rising != rising || passage.at < countFromS) continue;
    if (++passagesOfBurnPlace_ < burn->count.value_or(1)) continue;
    cutAt(passage.at);
    return;
  }
}

void Propagator::flyDueBurns(TimedState& point) {
  while (burnIsDue(point.timeS)) {
    const PlannedBurn& burn = *nextBurn();
    if (burn.timeS.value_or(infinity) < point.timeS) {
      throw InputError{"burns." + std::to_string(impulses_.size()) + ".timeS",
                       "This burn is at " + show(*burn.timeS, 10) + " s, but the one before it happens at " +
                           show(point.timeS, 10) + " s. Burns are flown in order, so give a later time."};
    }
    const State before = point.state;
    point.state.velocityKmS += deltaVInRunFrame(burn, before);
    impulses_.push_back({.timeS = point.timeS, .before = before, .after = point.state});
    passagesOfBurnPlace_ = 0;
  }
}

void Propagator::watchForStall() {
  constexpr int mostStepsInPeriod = 100000;
  if (stepEnd().timeS >= periodEndS_) {
    periodEndS_ = stepEnd().timeS + startingPeriodS_;
    stepsInPeriod_ = 0;
  }
  if (++stepsInPeriod_ >= mostStepsInPeriod && !stopReason_) stopReason_ = StopReason::stalled;
}

State Propagator::at(double timeS) const {
  if (timeS <= stepStart().timeS) return stepStart().state;
  if (timeS >= stepEnd().timeS) return stepEnd().state;
  return stepper_->at(timeS);
}

std::vector<Crossing> Propagator::crossings(const EventFunction& function) const {
  return stepper_->crossings(function);
}

std::vector<Crossing> Propagator::nodes() const {
  const RunFrame& frame = forces_.frame();
  std::vector<Crossing> found =
      crossings([&](double timeS, const State& state) { return state.positionKm.dot(frame.pole(timeS)); });
  std::erase_if(found, [&](const Crossing& node) {
    const State state = at(node.at);
    const Vec3 normal = state.positionKm.cross(state.velocityKmS).normalized();
    return std::min(normal.cross(frame.pole(node.at)).norm(), normal.head<2>().norm()) < singularElement;
  });
  return found;
}

std::vector<Crossing> Propagator::apsides() const {
  constexpr double leastEccentricity = 1e-7;
  std::vector<Crossing> found =
      crossings([](double /*timeS*/, const State& state) { return state.positionKm.dot(state.velocityKmS); });
  std::erase_if(found, [&](const Crossing& apsis) {
    return elementsFromState(at(apsis.at), plan_.body.muKm3S2).eccentricity < leastEccentricity;
  });
  return found;
}

}  // namespace osculate
