#include "orbits/motion.hpp"

namespace osculate {

std::vector<Crossing> crossingsAlong(const Motion& motion, std::span<const TimedState> samples,
                                     const EventFunction& function) {
  std::vector<double> numbers(2 * samples.size());
  const std::span timesS = std::span{numbers}.first(samples.size());
  const std::span values = std::span{numbers}.last(samples.size());
  for (std::size_t k = 0; k < samples.size(); ++k) {
    timesS[k] = samples[k].timeS;
    values[k] = function(timesS[k], samples[k].state);
  }
  return findCrossings([&](double timeS) { return function(timeS, motion(timeS)); }, timesS, values, eventToleranceS);
}

}  // namespace osculate
