#pragma once

#include <array>

#include "orbits/equinoctial.hpp"

// Gauss's variational equations: how fast osculating elements change under a perturbing acceleration. They are exact.
namespace osculate {

/// Per second. Those of the three last angles divide by e or by sin i.
struct ElementDerivatives {
  double semiMajorAxisKmS = 0;
  double eccentricityPerS = 0;
  double inclinationRadS = 0;
  double raanRadS = 0;
  double argumentOfPeriapsisRadS = 0;
  double trueAnomalyRadS = 0;  ///< Includes the unperturbed h/r².
};

/// For an ellipse, with the acceleration in RSW axes, [Vallado2013] section 9.3.
[[nodiscard]] ElementDerivatives gaussRatesRsw(const Elements& elements, const Vec3& accelerationKmS2, double muKm3S2);

/// The sixth of those equations, for the mean anomaly, less the mean motion. It divides by e.
[[nodiscard]] double meanAnomalyPerturbationRadS(const Elements& elements, const Vec3& accelerationKmS2,
                                                 double muKm3S2);

/// For an ellipse, with the acceleration in TNH axes, [Battin1999] section 10.5.
[[nodiscard]] ElementDerivatives gaussRatesTnh(const Elements& elements, const Vec3& accelerationKmS2, double muKm3S2);

/// The rates of p, f, g, h, k and L on any conic, with the acceleration in RSW axes, [Walker1985].
[[nodiscard]] std::array<double, 6> equinoctialRates(const Equinoctial& elements, const Vec3& accelerationKmS2,
                                                     double muKm3S2);

}  // namespace osculate
