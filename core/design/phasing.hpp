#pragma once

#include "orbits/elements.hpp"

namespace osculate {

/// An ellipse that is tangent to a circular orbit, and gains a phase angle on it in a whole number of revolutions.
struct PhasingOrbit {
  double periodS;
  double semiMajorAxisKm;
  double eccentricity;
  double periapsisKm;
  double apoapsisKm;
  /// Along the velocity. The burn that restores the circle is equal and opposite.
  double firstBurnKmS;

  [[nodiscard]] double totalDeltaVKmS() const { return 2 * std::abs(firstBurnKmS); }

  /// Just after the first burn, from a state on the circle.
  [[nodiscard]] State stateAfterBurn(const State& circular) const {
    return {circular.positionKm, circular.velocityKmS + firstBurnKmS * circular.velocityKmS.normalized()};
  }
};

[[nodiscard]] inline PhasingOrbit phasingOrbit(double radiusKm, double phaseRad, int revolutions, double muKm3S2) {
  const double periodRatio = 1 - phaseRad / (twoPi * revolutions);
  const double a = radiusKm * std::cbrt(square(periodRatio));
  return {.periodS = keplerianPeriodS(radiusKm, muKm3S2) * periodRatio,
          .semiMajorAxisKm = a,
          .eccentricity = std::abs(radiusKm / a - 1),
          .periapsisKm = std::fmin(radiusKm, 2 * a - radiusKm),
          .apoapsisKm = std::fmax(radiusKm, 2 * a - radiusKm),
          .firstBurnKmS = std::sqrt(muKm3S2 / radiusKm) * (std::sqrt(2 - radiusKm / a) - 1)};
}

}  // namespace osculate
