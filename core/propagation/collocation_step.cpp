#include "propagation/collocation_step.hpp"

#include <algorithm>
#include <cmath>

namespace osculate {

CollocationStep::CollocationStep(const ForceModel& forces, PropagationMethod method)
    : forces_{forces},
      equations_{method == PropagationMethod::cowell ? cowellEquations(forces) : elementEquations(forces, method)},
      firstRate_{equations_->isSecondOrder() ? 3 : 0},
      ratesNeedAllVariables_{firstRate_ == 0 || forces.has(ForceKind::thrust)} {
  held_.pole[2].fill(1);
}

void CollocationStep::begin(const TimedState& from, double endS) {
  from_ = from;
  endS_ = endS;
  stepS_ = endS - from.timeS;
  start_ = end_ = equations_->begin(from.state);
  perScale_ = equations_->scales(start_).cwiseInverse();
  equations_->guess(start_, stepS_, variables_);
  held_.minorForcesKmS2 = {};
  if (forces_.frame().kind() == OrbitFrame::fixedPole) return;
  for (int node = 0; node < nodeCount; ++node) {
    setAtNode(held_.pole, node, forces_.frame().pole(from.timeS + rule_.nodes[node] * stepS_));
  }
}

void CollocationStep::integrateOnce() {
  for (int k = firstRate_; k < variableCount; ++k) {
    const NodeValues integral = rule_.integral * rates_[k];
    for (int node = 0; node < nodeCount; ++node) variables_[k][node] = start_[k] + stepS_ * integral[node];
  }
}

void CollocationStep::integrateRates() {
  const double h = stepS_;
  if (ratesNeedAllVariables_) integrateOnce();
  for (int k = firstRate_; k < variableCount; ++k) end_[k] = start_[k] + h * weightedSum(rule_.weights, rates_[k]);
  for (int axis = 0; axis < firstRate_; ++axis) {
    const double position = start_[axis];
    const double velocity = start_[3 + axis];
    const NodeValues& acceleration = rates_[3 + axis];
    const NodeValues fall = rule_.doubleIntegral * acceleration;
    for (std::size_t node = 0; node < nodeCount; node += laneCount) {
      const Lanes meanVelocity = velocity * Lanes::load(&rule_.nodes[node]) + h * Lanes::load(&fall[node]);
      (position + h * meanVelocity).store(&variables_[axis][node]);
    }
    end_[axis] = position + h * (velocity + h * weightedSum(rule_.doubleWeights, acceleration));
  }
}

double CollocationStep::distanceFrom(const Variables& other) const {
  return (end_ - other).cwiseProduct(perScale_).norm();
}

bool CollocationStep::settle(double precision) {
  constexpr int maxIterations = 30;
  constexpr double roundingNoise = 1e-14;
  seriesAreFitted_ = false;
  double lastChange = infinity;
  for (int round = 0; round < maxIterations; ++round) {
    const Variables before = end_;
    equations_->computeRates(variables_, held_, rates_);
    integrateRates();
    const double change = distanceFrom(before);
    if (!(change < 1e3)) return false;
    // The changes shrink ever faster, so the next is at most this one times their last ratio.
    const double remaining = round < 2 ? change : change * std::min(1.0, change / lastChange);
    if (remaining <= precision || (change < roundingNoise && change >= lastChange / 2)) return true;
    lastChange = change;
  }
  return false;
}

void CollocationStep::renewMinorForces() {
  sample(points_);
  std::array<Vec3, nodeCount> sums;
  forces_.minorForcesKmS2(std::span{points_}.subspan(1, nodeCount), sums);
  for (int node = 0; node < nodeCount; ++node) setAtNode(held_.minorForcesKmS2, node, sums[node]);
}

double CollocationStep::truncationError() const {
  fitSeries();
  // A function that is even or odd about the step's middle has only every other term, so terms are taken in pairs.
  const auto sizeOfTerm = [this](int n) {
    double sumOfSquares = 0;
    for (int k = firstRate_; k < variableCount; ++k) {
      sumOfSquares += (square(series_[k][n]) + square(series_[k][n - 1] / 4)) * square(perScale_[k]);
    }
    return std::sqrt(sumOfSquares);
  };
  // On a smooth path the terms fall fast, and the step's end is far better than the last term suggests. Count on four
  // more terms of that fall, where order 32 would allow sixteen. At a kink they hardly fall, and nothing is gained.
  const double last = sizeOfTerm(nodeCount);
  const double fall = last / (sizeOfTerm(nodeCount - 4) + last + 1e-300);
  return last * std::max(fall, 4e-3) / 4;
}

void CollocationStep::sample(std::vector<TimedState>& samples) {
  if (!ratesNeedAllVariables_) integrateOnce();
  samples.resize(nodeCount + 2);
  samples.front() = from_;
  for (int node = 0; node < nodeCount; ++node) {
    samples[node + 1] = {.timeS = from_.timeS + rule_.nodes[node] * stepS_,
                         .state = equations_->stateOf(variablesAtNode(variables_, node))};
  }
  samples.back() = {.timeS = endS_, .state = equations_->stateOf(end_)};
}

void CollocationStep::fitSeries() const {
  if (seriesAreFitted_) return;
  for (int k = firstRate_; k < variableCount; ++k) {
    LegendreSeries rate{};
    std::ranges::copy(rule_.toSeries * rates_[k], rate.begin());
    series_[k] = integrated(rate, stepS_);
  }
  for (int axis = 0; axis < firstRate_; ++axis) {
    LegendreSeries velocity = series_[3 + axis];
    velocity[0] += start_[3 + axis];
    series_[axis] = integrated(velocity, stepS_);
  }
  seriesAreFitted_ = true;
}

State CollocationStep::at(double timeS) const {
  fitSeries();
  const LegendreSeries polynomials = legendrePolynomials((timeS - from_.timeS) / stepS_);
  Variables change = Variables::Zero();
#pragma GCC unroll 1
  for (std::size_t n = 0; n < polynomials.size(); ++n) {
    for (int k = 0; k < variableCount; ++k) change[k] += series_[k][n] * polynomials[n];
  }
  return equations_->stateOf(start_ + change);
}

}  // namespace osculate
