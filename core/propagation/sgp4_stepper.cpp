#include <algorithm>
#include <cmath>
#include <utility>

#include "orbits/elements.hpp"
#include "propagation/stepper.hpp"

namespace osculate {
namespace {

/// SGP4 needs no steps. It takes them so that events are found as they are on an integrated path.
class Sgp4Stepper final : public Stepper {
 public:
  Sgp4Stepper(Sgp4 theory, RunFrame frame)
      : theory_{std::move(theory)},
        frame_{std::move(frame)},
        epochS_{secondsBetween(theory_.epoch(), frame_.epoch())} {}

  StepOutcome step(const TimedState& from, double limitS) override {
    constexpr int intervals = 8;
    const double periapsisKm = elementsFromState(from.state, earth::muKm3S2).periapsisKm();
    // About a radian of the orbit, and less on the fall towards a low perigee.
    const double stepS = std::sqrt(from.state.positionKm.norm() * periapsisKm) / from.state.velocityKmS.norm();
    const double reachS = stepS > 1 ? stepS : 1;
    const double endS = std::clamp(limitS, from.timeS - reachS, from.timeS + reachS);
    sampleEvenly(from, endS, intervals);

    const auto isHigh = [](const TimedState& sample) {
      return sample.state.positionKm.norm() > 1.02 * earth::radiusKm;
    };
    if (std::ranges::all_of(samples(), isHigh)) return StepOutcome::taken;
    const auto failure = theory_.firstFailure(frame_.epoch().afterS(from.timeS), frame_.epoch().afterS(endS));
    if (!failure) return StepOutcome::taken;

    const double failureS = secondsBetween(frame_.epoch(), *failure);
    const double clearanceS =
        std::copysign(1e-4, endS - from.timeS);  // Beyond the failure there may be no state at all.
    sampleEvenly(from, (failureS - from.timeS) / clearanceS > 1 ? failureS - clearanceS : from.timeS, intervals);
    const bool decayed = theory_.after(epochS_ + failureS + clearanceS).status == Sgp4Status::decayed;
    return decayed ? StepOutcome::decayed : StepOutcome::stalled;
  }

  [[nodiscard]] State at(double timeS) const override {
    return rotated(frame_.fromTeme(timeS), theory_.after(epochS_ + timeS).teme);
  }

 private:
  Sgp4 theory_;
  RunFrame frame_;
  double epochS_;  // The run's epoch, from the element set's.
};

}  // namespace

std::unique_ptr<Stepper> sgp4Stepper(const Sgp4& theory, const RunFrame& frame) {
  return std::make_unique<Sgp4Stepper>(theory, frame);
}

}  // namespace osculate
