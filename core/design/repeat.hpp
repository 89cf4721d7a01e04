#pragma once

#include <numeric>
#include <string>

#include "design/secular_rates.hpp"

// Orbits whose ground track repeats: M′ + ω′ = Q (ωE − Ω′), with Q orbits in a nodal day.
namespace osculate {

struct RepeatPattern {
  int orbits = 1;
  int days = 1;

  [[nodiscard]] double orbitsPerDay() const { return static_cast<double>(orbits) / days; }
  [[nodiscard]] int commonFactor() const { return std::gcd(orbits, days); }
  [[nodiscard]] RepeatPattern reduced() const { return {orbits / commonFactor(), days / commonFactor()}; }
};

/// The Q at which `orbit` satisfies the repeat equation. Infinite if its node precesses as fast as the Earth rotates.
[[nodiscard]] double orbitsPerNodalDay(const DesignOrbit& orbit, const SecularTheory& theory);

/// The axis that Kepler's law alone gives for Q orbits in a sidereal day.
[[nodiscard]] double keplerianRepeatAxisKm(double orbitsPerDay, const CentralBody& body);

/// Solves the repeat equation for the mean semi-major axis. NaN if the perigee would be underground.
[[nodiscard]] double repeatAxisKm(double orbitsPerDay, double eccentricity, double inclinationRad,
                                  const SecularTheory& theory, DesignIterations* iterations = nullptr);

/// What a repeat orbit must satisfy. Each flag makes the solver find the element above it.
struct RepeatConditions {
  RepeatPattern pattern;
  double inclinationRad = 0;
  bool sunSynchronous = false;
  double eccentricity = 0;
  bool frozen = false;
};

struct RepeatSolution {
  DesignOrbit orbit;
  /// The perigee of a frozen orbit.
  double frozenPerigeeRad = 0;
  /// Why there is no such orbit; empty if there is one.
  std::string failure;
};

[[nodiscard]] RepeatSolution solveRepeatOrbit(const RepeatConditions& conditions, const SecularTheory& theory,
                                              DesignIterations* iterations = nullptr);

}  // namespace osculate
