#pragma once

#include <string>
#include <vector>

#include "design/secular_rates.hpp"

// Orbits on which J3 cancels the turning of the perigee by J2. The unknown is z = e sin ω, with cos ω = 0.
namespace osculate {

/// How far an inclination is from the nearer of the two at which J2 leaves any perigee still, where 5 cos²i = 1.
[[nodiscard]] double degreesFromCritical(double inclinationRad);

/// The real roots z of the condition ω′ = 0, ascending. J2 must not be zero.
[[nodiscard]] std::vector<double> frozenRoots(double semiMajorAxisKm, double inclinationRad,
                                              const DesignConstants& constants);

/// The root of least size, which is the one that can be flown. NaN if there is none.
[[nodiscard]] double smallestRoot(const std::vector<double>& roots);

constexpr double frozenPerigeeRad(double root) { return root >= 0 ? pi / 2 : 3 * pi / 2; }

/// Why `orbit`, whose eccentricity is the size of the smallest root, is no frozen orbit; empty if it is one.
[[nodiscard]] std::string whyNotFrozen(const DesignOrbit& orbit, const SecularTheory& theory);

}  // namespace osculate
