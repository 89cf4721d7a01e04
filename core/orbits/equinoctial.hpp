#pragma once

#include "orbits/elements.hpp"

namespace osculate {

/// The modified equinoctial elements of [Walker1985], which stay regular on circular and equatorial orbits.
/// With I the retrograde factor and ϖ = ω + IΩ: (f, g) = e (cos ϖ, sin ϖ), (h, k) = tan(i/2)^I (cos Ω, sin Ω), L = ϖ +
/// ν.
struct Equinoctial {
  double semiLatusRectumKm = 0;
  double f = 0;
  double g = 0;
  double h = 0;
  double k = 0;
  double trueLongitudeRad = 0;
  int retrogradeFactor = 1;  ///< 1 fails only at i = 180°, and −1 only at i = 0.
};

/// 1 up to an inclination of 90°, else −1.
[[nodiscard]] int retrogradeFactorOf(const State& state);

/// The true longitude is in 0..2π.
[[nodiscard]] Equinoctial equinoctialFromState(const State& state, double muKm3S2, int retrogradeFactor);
[[nodiscard]] State stateFromEquinoctial(const Equinoctial& elements, double muKm3S2);

}  // namespace osculate
