#pragma once

#include <optional>

#include "frames/orbit_state.hpp"
#include "orbits/elements.hpp"
#include "osculate/orbit.hpp"

// The output `orbit`.
namespace osculate {

/// From 0..2π to 0..360. An angle that was given as 0 must not come back as 360 less a rounding error.
inline double elementAngleDeg(double angleRad) {
  const double angleDeg = degrees(angleRad);
  return angleDeg > 360 - 1e-9 ? 0 : angleDeg;
}

/// Of an orbit that names no date: 2000-01-01T12:00:00Z.
[[nodiscard]] Instant defaultOrbitEpoch();

/// Empty if it would be no valid input: outside the range of dates, or on a straight line through the centre.
[[nodiscard]] std::optional<Orbit> orbitOf(const OrbitState& state, const std::optional<std::string>& name = {});

/// A mean design about the Earth, on the equator of date and at its ascending node. The true anomaly is not used.
[[nodiscard]] Orbit meanOrbitAtNode(const Elements& mean, Instant epoch);

}  // namespace osculate
