#pragma once

/// The default Earth: EGM96's gravity, with the shape and spin of WGS-84 and the tropical year.
namespace osculate::earth {

inline constexpr double muKm3S2 = 398600.4415;
inline constexpr double radiusKm = 6378.1363;
inline constexpr double flattening = 1 / 298.257223563;
inline constexpr double rotationRateRadS = 7.292115e-5;
inline constexpr double yearDays = 365.2421897;
inline constexpr double j2 = 1.08262668355e-3;
inline constexpr double j3 = -2.53265648533e-6;
inline constexpr double j4 = -1.61962159137e-6;

}  // namespace osculate::earth
