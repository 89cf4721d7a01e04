#pragma once

// Gravitational parameters are DE440's; radii and the astronomical unit are the IAU's.
namespace osculate::sun {

inline constexpr double muKm3S2 = 132712440041.279;
inline constexpr double radiusKm = 695700;
inline constexpr double auKm = 149597870.7;

}  // namespace osculate::sun

namespace osculate::moon {

inline constexpr double muKm3S2 = 4902.800118;
inline constexpr double radiusKm = 1737.4;

}  // namespace osculate::moon
