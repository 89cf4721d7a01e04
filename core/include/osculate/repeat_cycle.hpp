#pragma once

#include "osculate/orbit_design.hpp"

namespace osculate {

struct RepeatCycleRequest {
  Spread<OrbitSize> size;
  double eccentricity = 0;
  std::optional<double> inclinationDeg;
  double toleranceDeg = 0.1;
  int maxOrbits = 100000;
  /// Any but `Wagner`.
  SecularMethod method = SecularMethod::J2J4;
  DesignConstants constants;
  /// These three only place the result's orbit.
  std::optional<UtcDate> epoch;
  std::optional<double> localTimeOfAscendingNodeHours;
  std::optional<double> localTimeOfDescendingNodeHours;
  /// Its mean elements are used.
  std::optional<OrbitInput> orbit;
};

/// A node that falls nearer to the starting longitude than any before it.
struct NearReturn {
  int orbits = 0;
  double days = 0;
  double closureDeg = 0;
};

struct RepeatCycleResult {
  int orbits = 0;
  /// A whole number.
  double days = 0;
  double repeatDays = 0;
  double closureDeg = 0;
  Spread<DesignPeriods> periods;
  /// The last is the cycle itself.
  std::vector<NearReturn> nearReturns;
  DesignConstants constants;
  Warnings warnings;
  /// Mean elements: at the ascending node, or where a given orbit is.
  Orbit orbit;
};

/// The first ascending node of a mean orbit that falls within the tolerance of its starting longitude.
[[nodiscard]] RepeatCycleResult repeatCycle(const RepeatCycleRequest& request);

}  // namespace osculate
