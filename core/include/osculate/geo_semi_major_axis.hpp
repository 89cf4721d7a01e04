#pragma once

#include "osculate/integrated_design.hpp"

namespace osculate {

/// Elements are osculating at the ascending node, which lies above `longitudeDeg` at the epoch.
struct GeoSemiMajorAxisRequest {
  std::optional<UtcDate> epoch;
  std::optional<double> longitudeDeg;
  double eccentricity = 0;
  double inclinationDeg = 0;
  double argumentOfPerigeeDeg = 0;
  int orbits = 1;
  std::optional<Forces> forces;
  IntegratedConstants constants;
  /// Its semi-major axis is solved for. It starts where it is, at the node or not.
  std::optional<OrbitInput> orbit;
};

struct GeoSemiMajorAxisResult {
  double semiMajorAxisKm = 0;
  double raanDeg = 0;
  double keplerianSemiMajorAxisKm = 0;
  std::vector<ShootingRound> iterations;
  IntegratedConstants constants;
  Warnings warnings;
  /// The osculating less the Keplerian semi-major axis.
  double differenceKm = 0;
  double durationDays = 0;
  /// The state at the epoch.
  std::optional<Orbit> orbit;
  /// The field that was switched on because the given orbit presumes J2.
  std::optional<GravityInput> presumedGravity;
};

/// The osculating semi-major axis that brings a satellite back to its longitude after `orbits` sidereal days.
Job<GeoSemiMajorAxisResult> geoSemiMajorAxis(GeoSemiMajorAxisRequest request);

}  // namespace osculate
