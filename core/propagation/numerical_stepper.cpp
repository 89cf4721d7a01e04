#include <algorithm>
#include <cmath>
#include <optional>

#include "propagation/collocation_step.hpp"
#include "propagation/stepper.hpp"

namespace osculate {
namespace {

/// On a path that runs almost straight up or down, every set of elements loses its digits: r = p/(1 + e cos ν) is 0/0.
bool isNearlyStraight(const State& state, double muKm3S2) {
  return state.positionKm.cross(state.velocityKmS).squaredNorm() < 1e-3 * muKm3S2 * state.positionKm.norm();
}

/// Chooses the steps: as long as the tolerance allows, and ending at any edge of a force.
///
/// A step's length is remembered as the angle that it sweeps, roughly, which changes far less around an ellipse.
class NumericalStepper final : public Stepper {
 public:
  NumericalStepper(const ForceModel& forces, PropagationMethod method, double tolerance)
      : forces_{forces},
        byMethod_{forces, method},
        byCowell_{forces, PropagationMethod::cowell},
        tolerance_{tolerance} {}

  StepOutcome step(const TimedState& from, double limitS) override {
    constexpr int mostAttempts = 200;
    const double r = from.state.positionKm.norm();
    const double secondsPerRad = r / std::max(from.state.velocityKmS.norm(), std::sqrt(forces_.body().muKm3S2 / r));
    step_ = isNearlyStraight(from.state, forces_.body().muKm3S2) ? &byCowell_ : &byMethod_;
    int failures = 0;
    for (int attempt = 0; attempt < mostAttempts && sweepRad_ > smallestSweepRad; ++attempt) {
      const double freeEndS = from.timeS + sweepRad_ * secondsPerRad;
      const double endS = std::min(limitS, freeEndS);
      if (!(endS > from.timeS)) break;
      const Trial trial = tryStep(from, endS);
      if (trial.edgeS) {
        limitS = *trial.edgeS;
      } else if (trial.error <= tolerance_) {
        if (endS == freeEndS && failures == 0) sweepRad_ = std::min(pi, sweepRad_ * resizing(trial.error));
        return StepOutcome::taken;
      } else {
        // A second failure suggests that the path is not smooth, and then the error falls only slowly.
        const double cut = std::min(resizing(trial.error), failures++ == 0 ? 0.9 : 0.5);
        sweepRad_ = cut * (endS - from.timeS) / secondsPerRad;
      }
    }
    restAt(from);
    return StepOutcome::stuck;
  }

  [[nodiscard]] State at(double timeS) const override { return step_->at(timeS); }

 private:
  static constexpr double smallestSweepRad = 1e-13;

  struct Trial {
    /// Infinite if the iteration did not settle.
    double error = infinity;
    /// Where the step must end instead.
    std::optional<double> edgeS;
  };

  /// The factor on a step's length that brings its error to an eighth of the tolerance.
  [[nodiscard]] double resizing(double error) const {
    return std::clamp(0.9 * std::pow(tolerance_ / error, 1.0 / (nodeCount + 4)), 0.3, 3.0);
  }

  /// What an unfinished iteration leaves has the same sign at every step and adds up, so it is held well below the
  /// tolerance.
  [[nodiscard]] double precision() const { return tolerance_ / 10; }

  Trial tryStep(const TimedState& from, double endS) {
    step_->begin(from, endS);
    if (!forces_.hasMinorForces()) return step_->settle(precision()) ? judge() : Trial{};

    // Without the minor forces the path is cheap, and good enough to show most steps that are too long.
    constexpr double roughPrecision = 1e-8;
    if (!step_->settle(roughPrecision)) return {};
    if (const Trial rough = judge(); rough.edgeS || rough.error > 2 * tolerance_) return rough;
    return settleWithMinorForces() ? judge() : Trial{};
  }

  bool settleWithMinorForces() {
    constexpr int mostRenewals = 30;
    double lastChange = 0;
    for (int renewal = 0; renewal < mostRenewals; ++renewal) {
      const Variables before = step_->end();
      step_->renewMinorForces();
      if (!step_->settle(precision())) return false;
      const double change = step_->distanceFrom(before);
      const double ratio = renewal == 0 ? 1 : std::min(1.0, 3 * change / lastChange);
      if (change * ratio <= precision() || change < 2e-15) return true;
      if (renewal > 0 && change > lastChange / 2 && change < 1e-14) return true;  // Only rounding is left.
      if (renewal > 2 && change > lastChange) return false;
      lastChange = change;
    }
    return false;
  }

  Trial judge() {
    step_->sample(editableSamples());
    return {.error = step_->truncationError(), .edgeS = firstEdgeS()};
  }

  /// False if the edge is so faint, or so near either end of the step, that missing it costs less than the tolerance.
  [[nodiscard]] bool isWorthStoppingAt(const ForceEdge& edge, double timeS) const {
    const State state = at(timeS);
    const double fromEndS = std::min(timeS - samples().front().timeS, samples().back().timeS - timeS);
    return fromEndS > 1e-6 && fromEndS * edge.errorKmS2(timeS, state) > tolerance_ * state.velocityKmS.norm();
  }

  [[nodiscard]] std::optional<double> firstEdgeS() const {
    double firstS = infinity;
    // Beyond an edge that is let pass there may lie new ones, such as the next layer of air.
    for (auto place = samples().begin() + 1; place < samples().end() - 1 && place->timeS < firstS;) {
      double passedS = infinity;
      for (const ForceEdge& edge : forces_.edgesAround(*place)) {
        for (const Crossing& crossing : crossings(edge.side)) {
          if (isWorthStoppingAt(edge, crossing.at)) {
            firstS = std::min(firstS, crossing.at);
            break;
          }
          if (crossing.at > place->timeS) passedS = std::min(passedS, crossing.at);
        }
      }
      place = std::ranges::upper_bound(samples(), passedS, {}, &TimedState::timeS);
    }
    return firstS < infinity ? std::optional{firstS} : std::nullopt;
  }

  const ForceModel& forces_;
  CollocationStep byMethod_;
  CollocationStep byCowell_;
  CollocationStep* step_ = &byMethod_;
  double tolerance_;
  double sweepRad_ = 1;
};

}  // namespace

std::unique_ptr<Stepper> numericalStepper(const ForceModel& forces, PropagationMethod method, double tolerance) {
  return std::make_unique<NumericalStepper>(forces, method, tolerance);
}

}  // namespace osculate
