#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "propagation/stepper.hpp"

namespace osculate {

/// Everything that decides a run, already checked. States are in `frame`, and times count from its epoch.
struct PropagatorSetup {
  CentralBody body;
  RunFrame frame;
  State start;
  double durationS = 0;
  Forces forces;
  PropagationMethod method = PropagationMethod::cowell;
  double tolerance = defaultTolerance;
  double reentryAltitudeKm = 0;
  std::vector<PlannedBurn> burns;
  /// Needed for the method of that name.
  std::optional<Sgp4> sgp4;
};

struct Impulse {
  double timeS = 0;
  State before;
  State after;
};

/// When Gauss's equations came near a singularity and the equinoctial ones took over, and the orbit then.
struct HandOver {
  double timeS = 0;
  double eccentricity = 0;
  double inclinationRad = 0;
};

/// One run, walked a step at a time. Nothing is kept of earlier steps, so look at each as it comes:
///
///     Propagator trajectory{plan};
///     while (trajectory.advance()) {
///       for (const Crossing& node : trajectory.nodes()) use(trajectory.at(node.at));
///     }
///
/// A step takes a few µs under J2 and 0.3 ms in a field of degree 70, and sweeps up to half an orbit. Burns fall
/// between steps. A step may have no length, as after a burn at the very end.
class Propagator {
 public:
  explicit Propagator(PropagatorSetup plan);
  Propagator(const Propagator&) = delete;
  Propagator& operator=(const Propagator&) = delete;

  /// Takes the next step; false if there was none left. Throws an `InputError` on `burns.<index>.timeS` if a burn's
  /// time has passed when the burn before it is flown.
  bool advance();

  /// Set once the current step is the last.
  [[nodiscard]] std::optional<StopReason> stopReason() const { return stopReason_; }

  [[nodiscard]] const TimedState& stepStart() const { return stepper_->samples().front(); }
  [[nodiscard]] const TimedState& stepEnd() const { return stepper_->samples().back(); }
  /// From the step's start to its end, under about 0.3 rad of the orbit apart.
  [[nodiscard]] std::span<const TimedState> samples() const { return stepper_->samples(); }
  /// A time outside the step is moved to its nearer end.
  [[nodiscard]] State at(double timeS) const;

  /// The roots of a smooth function within the step, in order and to 0.1 µs, grazing pairs included.
  [[nodiscard]] std::vector<Crossing> crossings(const EventFunction& function) const;
  /// Crossings of the body's equator; rising is northward. An equatorial orbit has none.
  [[nodiscard]] std::vector<Crossing> nodes() const;
  /// Rising is a periapsis. A circular orbit has none.
  [[nodiscard]] std::vector<Crossing> apsides() const;

  [[nodiscard]] const PropagatorSetup& plan() const { return plan_; }
  [[nodiscard]] const ForceModel& forces() const { return forces_; }
  [[nodiscard]] PropagationMethod methodInUse() const { return method_; }
  [[nodiscard]] const std::vector<Impulse>& impulses() const { return impulses_; }
  [[nodiscard]] const std::optional<HandOver>& handOver() const { return handOver_; }

 private:
  /// The run ends where `margin` falls below zero.
  struct Barrier {
    StopReason reason;
    EventFunction margin;
    /// It need not be searched in a step that stays between these distances from the centre.
    double safeAboveKm = 0;
    double safeBelowKm = infinity;
  };

  void raiseBarriers();
  void flyDueBurns(TimedState& point);
  void handOverIfSingular(const TimedState& point);
  void takeStep(const TimedState& from);
  void cutAtBarriers();
  void cutAtSingularity();
  void cutAtBurnPlace();
  void cutAt(double timeS);
  void watchForStall();
  [[nodiscard]] const PlannedBurn* nextBurn() const;
  [[nodiscard]] bool burnIsDue(double timeS) const;
  [[nodiscard]] bool usesGaussEquations() const;

  PropagatorSetup plan_;
  ForceModel forces_;
  PropagationMethod method_;
  std::unique_ptr<Stepper> stepper_;
  std::vector<Barrier> barriers_;
  std::optional<StopReason> stopReason_;

  std::vector<Impulse> impulses_;
  int passagesOfBurnPlace_ = 0;
  std::optional<HandOver> handOver_;
  std::optional<double> singularAtS_;

  double startingPeriodS_;
  double periodEndS_ = 0;
  int stepsInPeriod_ = 0;
};

}  // namespace osculate
