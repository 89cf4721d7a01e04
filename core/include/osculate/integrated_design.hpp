#pragma once

#include "osculate/forces.hpp"
#include "osculate/job.hpp"
#include "osculate/orbit_design.hpp"
#include "osculate/sun_and_moon.hpp"

// What the design tools that integrate share. They work in the fixed-pole frame, from the ascending node.
namespace osculate {

/// Beside the Earth's, those that only some forces use.
struct IntegratedConstants {
  Spread<DesignConstants> design;
  double flattening = earth::flattening;
  double solarPressureNM2 = 4.56e-6;
  double moonMuKm3S2 = moon::muKm3S2;
  double sunMuKm3S2 = sun::muKm3S2;
};

/// The forces where none are given.
inline constexpr Forces defaultDesignForces{.gravity = GravityInput{.degree = 8, .order = 8}};

/// One integration of a search for the initial semi-major axis, and its residual in east longitude.
struct ShootingRound {
  double semiMajorAxisKm = 0;
  double residualDeg = 0;
};

}  // namespace osculate
