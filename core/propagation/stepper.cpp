#include "propagation/stepper.hpp"

namespace osculate {

void Stepper::sampleEvenly(const TimedState& from, double endS, int intervals) {
  samples_.assign(1, from);
  for (int k = 1; k <= intervals; ++k) {
    const double timeS = k == intervals ? endS : from.timeS + (endS - from.timeS) * k / intervals;
    if (timeS != samples_.back().timeS) samples_.push_back({.timeS = timeS, .state = at(timeS)});
  }
}

void Stepper::cutAt(double endS) {
  const TimedState from = samples_.front();
  sampleEvenly(from, endS, nodeCount);
}

std::vector<Crossing> Stepper::crossings(const EventFunction& function) const {
  return crossingsAlong([this](double timeS) { return at(timeS); }, samples_, function);
}

}  // namespace osculate
