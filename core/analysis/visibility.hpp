#pragma once

#include <cmath>

#include "orbits/state.hpp"

namespace osculate {

/// From north through east, in −π..π.
inline double azimuthRad(const Vec3& eastNorthUp) { return std::atan2(eastNorthUp.x(), eastNorthUp.y()); }
inline double elevationRad(const Vec3& eastNorthUp) {
  return std::atan2(eastNorthUp.z(), eastNorthUp.head<2>().norm());
}

/// The central angle from a station within which a satellite at `satelliteRadiusKm` is above the elevation mask, over a
/// spherical body. Not positive, or NaN, if it never is.
inline double visibilityRadiusRad(double stationRadiusKm, double satelliteRadiusKm, double maskRad) {
  return std::acos(stationRadiusKm / satelliteRadiusKm * std::cos(maskRad)) - maskRad;
}

}  // namespace osculate
