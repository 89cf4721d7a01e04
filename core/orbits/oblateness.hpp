#pragma once

#include <cmath>

#include "numerics/angles.hpp"
#include "numerics/vectors.hpp"

namespace osculate {

/// J2's acceleration is `alongPosition` times the position, plus `alongPole` times the unit vector of the spin axis.
template <class Real>
struct J2Factors {
  Real alongPosition;
  Real alongPole;
};

/// A point mass and its J2 term.
struct OblateBody {
  double muKm3S2 = 0;
  double radiusKm = 0;
  double j2 = 0;

  /// [Curtis2014] eq. 12.30, about any pole, for a double or for `Lanes`. `zKm` is the height above the equator.
  template <class Real>
  [[nodiscard]] J2Factors<Real> j2Factors(const Real& muPerRCubed, const Real& perRSquared, const Real& zKm) const {
    const Real scale = muPerRCubed * (1.5 * j2 * square(radiusKm) * perRSquared);
    return {.alongPosition = scale * (5 * zKm * zKm * perRSquared - 1), .alongPole = -2 * zKm * scale};
  }

  /// Without the central term.
  [[nodiscard]] Vec3 j2AccelerationKmS2(const Vec3& positionKm, const Vec3& pole) const {
    const double perRSquared = 1 / positionKm.squaredNorm();
    const auto [alongPosition, alongPole] =
        j2Factors(muKm3S2 * perRSquared * std::sqrt(perRSquared), perRSquared, positionKm.dot(pole));
    return alongPosition * positionKm + alongPole * pole;
  }
};

}  // namespace osculate
