#include "forces/third_body.hpp"

#include <cmath>

#include "bodies/ephemeris.hpp"

namespace osculate {
namespace {

constexpr double knotSpacingS = 7200;

}  // namespace

SolarBody solarBodyOf(CentralBodyName name) {
  return *findSolarBody(choiceNames(name)[static_cast<std::size_t>(name)]);
}

ThirdBodyPath::ThirdBodyPath(SolarBody body, const CentralBody& center, const RunFrame& frame)
    : body_{body}, center_{solarBodyOf(center.name)}, epoch_{frame.epoch()}, fromGcrf_{frame.fromGcrf()} {}

State ThirdBodyPath::state(double timeS) const {
  return turned(fromGcrf_, equatorialState(body_, center_, epoch_.afterS(timeS)));
}

const State& ThirdBodyPath::knot(double number) const {
  Knot& kept = recentKnots_[static_cast<unsigned>(static_cast<int>(number)) % recentKnots_.size()];
  if (kept.number != number) kept = {.number = number, .state = state(number * knotSpacingS)};
  return kept.state;
}

Vec3 ThirdBodyPath::positionKm(double timeS) const {
  const double number = std::floor(timeS / knotSpacingS);
  const double x = (timeS - number * knotSpacingS) / knotSpacingS;
  const State& from = knot(number);
  const State& to = knot(number + 1);
  return from.positionKm + x * x * (3 - 2 * x) * (to.positionKm - from.positionKm) +
         knotSpacingS * x * (1 - x) * ((1 - x) * from.velocityKmS - x * to.velocityKmS);
}

}  // namespace osculate
