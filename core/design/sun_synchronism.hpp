#pragma once

#include "design/secular_rates.hpp"

// Orbits whose node keeps pace with the mean Sun: Ω′ = nS.
namespace osculate {

constexpr double meanSunRateRadS(const DesignConstants& constants) {
  return twoPi / (secondsPerDay * constants.yearDays);
}

/// NaN if no retrograde orbit of that size turns fast enough.
[[nodiscard]] double sunSynchronousInclinationRad(double semiMajorAxisKm, double eccentricity,
                                                  const SecularTheory& theory, DesignRounds* rounds = nullptr);

/// NaN if the orbit is not retrograde, or if its perigee would be underground.
[[nodiscard]] double sunSynchronousAxisKm(double inclinationRad, double eccentricity, const SecularTheory& theory,
                                          DesignRounds* rounds = nullptr);

/// Why an orbit of that size has no sun-synchronous inclination, for a `NoSolutionError`.
[[nodiscard]] std::string whyNotSunSynchronous(double semiMajorAxisKm, double eccentricity,
                                               const SecularTheory& theory);

/// As much of the family as lies between two altitudes; empty if none does.
[[nodiscard]] SunSynchronousLine sunSynchronousLine(double lowestAltitudeKm, double highestAltitudeKm,
                                                    double eccentricity, const SecularTheory& theory);

}  // namespace osculate
