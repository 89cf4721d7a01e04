#pragma once

#include <cmath>

#include "numerics/angles.hpp"

// SGP4 measures in Earth radii, minutes and radians, and so does everything in this namespace.
namespace osculate::sgp4 {

// WGS-72, which element sets are fitted with.
inline constexpr double earthRadiusKm = 6378.135;
inline constexpr double earthMuKm3S2 = 398600.8;
inline constexpr double j2 = 0.001082616;
inline constexpr double j3 = -0.00000253881;
inline constexpr double j4 = -0.00000165597;

/// √μ, the paper's kₑ.
inline double rootMu() { return 60 * std::sqrt(earthMuKm3S2 / cube(earthRadiusKm)); }
inline double semiMajorAxisOf(double meanMotion) { return std::cbrt(square(rootMu() / meanMotion)); }

struct MeanElements {
  double meanMotion = 0;
  double eccentricity = 0;
  double inclination = 0;
  double node = 0;
  double perigee = 0;
  double meanAnomaly = 0;
};

/// Steady change per minute.
struct SecularRates {
  double eccentricity = 0;
  double inclination = 0;
  double node = 0;
  double perigee = 0;
  double meanAnomaly = 0;

  [[nodiscard]] MeanElements advance(const MeanElements& from, double minutes) const {
    return {.meanMotion = from.meanMotion,
            .eccentricity = from.eccentricity + eccentricity * minutes,
            .inclination = from.inclination + inclination * minutes,
            .node = from.node + node * minutes,
            .perigee = from.perigee + perigee * minutes,
            .meanAnomaly = from.meanAnomaly + meanAnomaly * minutes};
  }
};

}  // namespace osculate::sgp4
