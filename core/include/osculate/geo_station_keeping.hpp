#pragma once

#include "osculate/orbit_design.hpp"

namespace osculate {

struct GeoStationKeepingRequest {
  std::optional<double> longitudeDeg;
  /// The full width: 0.1 means ±0.05°.
  double deadbandDeg = 0;
  /// The degree and the order of the gravity field.
  int degree = 8;
  DesignConstants constants;
  /// A geostationary orbit, whose mean longitude replaces `longitudeDeg`.
  std::optional<OrbitInput> orbit;
};

/// All NaN if the band holds an equilibrium.
struct DeadbandCycle {
  double cycleDays = 0;
  /// Just after the burn, as is the offset.
  double driftRateDegDay = 0;
  double deltaVPerCycleKmS = 0;
  double semiMajorAxisOffsetKm = 0;
  double burnLongitudeDeg = 0;
  /// Each of the two burns, half an orbit apart, that keep the orbit circular.
  double burnKmS = 0;
  double transferEccentricity = 0;
};

/// One cycle, from burn to burn; empty if there is none.
struct DeadbandDrift {
  Series timeDays;
  /// East of the band's centre.
  Series offsetDeg;
};

struct GeoStationKeepingResult {
  double radiusKm = 0;
  double accelerationDegDay2 = 0;
  double annualDeltaVKmS = 0;
  Spread<DeadbandCycle> cycle;
  DeadbandDrift drift;
  DesignConstants constants;
  Warnings warnings;
  /// Of the deadband's centre.
  double longitudeDeg = 0;
  /// The state of a satellite at rest there.
  std::optional<Orbit> orbit;
};

/// East-west station keeping against the Earth's gravity field.
[[nodiscard]] GeoStationKeepingResult geoStationKeeping(const GeoStationKeepingRequest& request);

}  // namespace osculate
