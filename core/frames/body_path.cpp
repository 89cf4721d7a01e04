#include "frames/body_path.hpp"

#include <cmath>

#include "bodies/ephemeris.hpp"

namespace osculate {
namespace {

constexpr double knotSpacingS = 7200;

}  // namespace

BodyPath::BodyPath(SolarBody body, const RunFrame& frame)
    : body_{body}, centre_{frame.centre()}, epoch_{frame.epoch()}, fromGcrf_{frame.fromGcrf()} {}

State BodyPath::state(double timeS) const {
  return rotated(fromGcrf_, equatorialState(body_, centre_, epoch_.afterS(timeS)));
}

BodyPath::Cubic BodyPath::fitCubic(double number) const {
  const auto [fromKm, fromKmS] = state(number * knotSpacingS);
  const auto [toKm, toKmS] = state((number + 1) * knotSpacingS);
  const Vec3 meanKmS = (toKm - fromKm) / knotSpacingS;
  return {.number = number,
          .terms = {fromKm, fromKmS, (3 * meanKmS - 2 * fromKmS - toKmS) / knotSpacingS,
                    (fromKmS + toKmS - 2 * meanKmS) / square(knotSpacingS)}};
}

Vec3 BodyPath::positionKm(double timeS) const {
  const double number = std::floor(timeS * (1 / knotSpacingS));
  Cubic& cubic = recentCubics_[static_cast<unsigned>(static_cast<int>(number)) % recentCubics_.size()];
  if (cubic.number != number) cubic = fitCubic(number);
  const double t = timeS - number * knotSpacingS;
  return cubic.terms[0] + t * (cubic.terms[1] + t * (cubic.terms[2] + t * cubic.terms[3]));
}

}  // namespace osculate
