#pragma once

#include <vector>

#include "propagation/equations.hpp"

namespace osculate {

/// The equations of one step, solved by Picard's iteration: compute the rates at the nodes, integrate them to get
/// better variables there, and repeat. The minor forces are held fixed meanwhile, and renewed only on request.
class CollocationStep {
 public:
  CollocationStep(const ForceModel& forces, PropagationMethod method);

  /// Sets up a step with a first guess, and with no minor forces yet.
  void begin(const TimedState& from, double endS);
  /// Iterates until the step's end is within `precision`, relatively. False if it does not get there.
  bool settle(double precision);
  /// Evaluates the minor forces along the path as it stands. Call `settle` again afterwards.
  void renewMinorForces();

  [[nodiscard]] const Variables& end() const { return end_; }
  /// The relative distance between `end()` and other variables.
  [[nodiscard]] double distanceFrom(const Variables& other) const;
  /// The relative error of the step's end, judged by the last terms of the polynomials. Within the step it can be
  /// up to a thousand times more, but that is not carried on.
  [[nodiscard]] double truncationError() const;

  /// The start, each node and the end.
  void sample(std::vector<TimedState>& samples);
  [[nodiscard]] State at(double timeS) const;

 private:
  void integrateRates();
  void integrateOnce();
  void fitSeries() const;

  const ForceModel& forces_;
  const CollocationRule& rule_ = collocationRule();
  std::unique_ptr<Equations> equations_;
  int firstRate_;  // 3 for equations of second order, else 0.
  bool ratesNeedAllVariables_;

  TimedState from_;
  double endS_ = 0;
  double stepS_ = 0;
  Variables start_;
  Variables end_;
  Variables perScale_;
  NodeVariables variables_{};
  NodeVariables rates_{};
  HeldAtNodes held_{};
  std::vector<TimedState> points_;

  /// How each variable changes from its start, fitted when first needed.
  mutable std::array<LegendreSeries, variableCount> series_{};
  mutable bool seriesAreFitted_ = false;
};

}  // namespace osculate
