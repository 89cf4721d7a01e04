#include "propagation/stepper.hpp"

#include <array>

#include "propagation/collocation_rule.hpp"

namespace osculate {

void Stepper::sampleEvenly(const TimedState& from, double endS, int intervals) {
  samples_.assign(1, from);
  for (int k = 1; k <= intervals; ++k) {
    const double timeS = k == intervals ? endS : from.timeS + (endS - from.timeS) * k / intervals;
    if (timeS > samples_.back().timeS) samples_.push_back({.timeS = timeS, .state = at(timeS)});
  }
}

void Stepper::cutAt(double endS) {
  const TimedState from = samples_.front();
  if (endS < samples_.back().timeS) sampleEvenly(from, endS, nodeCount);
}

std::vector<Crossing> Stepper::crossings(const EventFunction& function) const {
  constexpr double toleranceS = 1e-7;
  std::array<double, nodeCount + 2> timesS{};
  std::array<double, nodeCount + 2> values{};
  const std::size_t count = samples_.size();
  for (std::size_t k = 0; k < count; ++k) {
    timesS[k] = samples_[k].timeS;
    values[k] = function(timesS[k], samples_[k].state);
  }
  return findCrossings([&](double timeS) { return function(timeS, at(timeS)); }, {timesS.data(), count},
                       {values.data(), count}, toleranceS);
}

}  // namespace osculate
