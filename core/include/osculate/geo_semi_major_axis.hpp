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
};

struct GeoSemiMajorAxisResult {
  double semiMajorAxisKm = 0;
  double raanDeg = 0;
  double keplerianSemiMajorAxisKm = 0;
  std::vector<ShootingRound> iterations;
  IntegratedConstants constants;
  Warnings warnings;
};

/// The osculating axis that brings a satellite back to its longitude after `orbits` turns of the Earth.
Job<GeoSemiMajorAxisResult> geoSemiMajorAxis(GeoSemiMajorAxisRequest request);

}  // namespace osculate
