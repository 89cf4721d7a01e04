#pragma once

#include <cmath>

namespace osculate {

/// The central angle from a station within which a satellite at `satelliteRadiusKm` is above the elevation mask, over a
/// spherical body. Not positive, or NaN, if it never is.
inline double visibilityRadiusRad(double stationRadiusKm, double satelliteRadiusKm, double maskRad) {
  return std::acos(stationRadiusKm / satelliteRadiusKm * std::cos(maskRad)) - maskRad;
}

}  // namespace osculate
