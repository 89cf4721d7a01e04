#pragma once

#include "orbits/state.hpp"
#include "osculate/propagate.hpp"
#include "support/checks.hpp"
#include "support/orbits.hpp"

namespace osculate {

inline constexpr Forces j2Alone{.gravity = GravityInput{}};

inline PropagateResult follow(const PropagateRequest& request) { return propagate(request).finish(); }

inline State stateOf(const TrajectoryPoint& point) {
  return {.positionKm = toVec3(point.positionKm), .velocityKmS = toVec3(point.velocityKmS)};
}

inline State stateOf(const TrajectoryHistory& history, std::size_t k) {
  return {.positionKm = {history.xKm[k], history.yKm[k], history.zKm[k]},
          .velocityKmS = {history.vxKmS[k], history.vyKmS[k], history.vzKmS[k]}};
}

template <class Point>
double apartKm(const Point& a, const Point& b) {
  return (toVec3(a.positionKm) - toVec3(b.positionKm)).norm();
}

inline OrbitInput anyEllipse(Dice& dice) {
  return randomOrbitInput(dice, dice.between(0.01, 0.7), dice.between(1, 179));
}

inline OrbitInput lowOrbit(double perigeeKm, double apogeeKm, double inclinationDeg) {
  return {.epoch = UtcDate{2024, 3, 1},
          .perigeeAltitudeKm = perigeeKm,
          .apogeeAltitudeKm = apogeeKm,
          .inclinationDeg = inclinationDeg};
}

inline Vec3 anyDirection(Dice& dice) {
  return Vec3{dice.between(-1, 1), dice.between(-1, 1), dice.between(-1, 1)}.normalized();
}

}  // namespace osculate
