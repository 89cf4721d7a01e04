#pragma once

#include "bodies/solar_system.hpp"
#include "orbits/state.hpp"

// Geometric states, with no light time.
namespace osculate {

/// The obliquity of J2000, 84381.448″.
inline constexpr double eclipticTiltRad = radians(84381.448 / 3600);

/// From the ecliptic to the Earth's equator, both of J2000. The latter stands for the GCRF.
[[nodiscard]] const Mat3& eclipticToEquator();

/// `seriesState` at a hundredth of its cost, and within 0.1 km and 0.1 mm/s of it: in the ecliptic of J2000, and
/// heliocentric, but geocentric for the Moon. Polynomials are fitted to fixed spans of time when first needed, and
/// kept. The state is continuous and depends on `when` alone, not on what was asked before.
[[nodiscard]] State interpolatedState(SolarBody body, Instant when);

/// `body` as seen from `center`, in the equator of J2000, from `interpolatedState`.
[[nodiscard]] State equatorialState(SolarBody body, SolarBody center, Instant when);

/// `body` as seen from `center` in the ecliptic of J2000, by `seriesState` or `interpolatedState`.
[[nodiscard]] State relativeState(SolarBody body, SolarBody center, Instant when, State (*stateOf)(SolarBody, Instant));

}  // namespace osculate
