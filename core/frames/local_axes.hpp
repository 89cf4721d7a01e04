#pragma once

#include "orbits/state.hpp"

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

enum class LocalAxes { rsw, tnh, inertial };

/// A vector that is given in those axes, in the frame of `state`.
inline Vec3 fromLocalAxes(LocalAxes axes, const State& state, const Vec3& vector) {
  if (axes == LocalAxes::inertial) return vector;
  return (axes == LocalAxes::rsw ? rswAxes : tnhAxes)(state.positionKm, state.velocityKmS).transpose() * vector;
}

}  // namespace osculate
