#pragma once

#include <cmath>

namespace osculate {

/// Tsiolkovsky's equation, with the standard gravity g₀ = 9.80665 m/s².
inline double propellantMassKg(double deltaVKmS, double initialMassKg, double specificImpulseS) {
  constexpr double standardGravityKmS2 = 0.00980665;
  return -initialMassKg * std::expm1(-deltaVKmS / (standardGravityKmS2 * specificImpulseS));
}

}  // namespace osculate
