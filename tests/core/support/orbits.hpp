#pragma once

#include "osculate/orbit.hpp"
#include "support/checks.hpp"

namespace osculate {

inline ElementSet elementSet(double revPerDay, double eccentricity, double inclinationDeg, double raanDeg,
                             double perigeeDeg, double meanAnomalyDeg, double bStar) {
  return {.epoch = {2024, 3, 1, 6},
          .meanMotionRevPerDay = revPerDay,
          .eccentricity = eccentricity,
          .inclinationDeg = inclinationDeg,
          .raanDeg = raanDeg,
          .argumentOfPerigeeDeg = perigeeDeg,
          .meanAnomalyDeg = meanAnomalyDeg,
          .bStarPerEarthRadius = bStar};
}

/// An ellipse of this eccentricity and inclination, well above the atmosphere.
inline OrbitInput randomOrbitInput(Dice& dice, double eccentricity, double inclinationDeg) {
  return {.semiMajorAxisKm = dice.logBetween(6800, 30000) / (1 - eccentricity),
          .eccentricity = eccentricity,
          .inclinationDeg = inclinationDeg,
          .raanDeg = dice.between(0, 360),
          .argumentOfPerigeeDeg = dice.between(0, 360),
          .trueAnomalyDeg = dice.between(0, 360)};
}

}  // namespace osculate
