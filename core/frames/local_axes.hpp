#pragma once

#include "numerics/vectors.hpp"

// Axes that travel with a satellite. Each matrix has them as its rows: it takes a vector into them, and its
// transpose takes one back.
namespace osculate {

/// R outward along r, W along r × v, S = W × R.
inline Mat3 rswAxes(const Vec3& positionKm, const Vec3& velocityKmS) {
  const Vec3 radial = positionKm.normalized();
  const Vec3 crossTrack = positionKm.cross(velocityKmS).normalized();
  Mat3 axes;
  axes.row(0) = radial;
  axes.row(1) = crossTrack.cross(radial);
  axes.row(2) = crossTrack;
  return axes;
}

/// T along v, H along r × v, N = H × T (inward): what RSW would be if the velocity were the radius.
inline Mat3 tnhAxes(const Vec3& positionKm, const Vec3& velocityKmS) { return rswAxes(velocityKmS, -positionKm); }

}  // namespace osculate
