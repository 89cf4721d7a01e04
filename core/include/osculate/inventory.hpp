#pragma once

#include "osculate/job.hpp"
#include "osculate/orbit_design.hpp"

namespace osculate {

struct InventoryRequest {
  int minDays = 1;
  int maxDays = 3;
  int minOrbits = 1;
  int maxOrbits = 10000;
  double minAltitudeKm = 200;
  double maxAltitudeKm = 1200;
  double minInclinationDeg = 0;
  double maxInclinationDeg = 180;
  double inclinationStepDeg = 1;
  double eccentricity = 0;
  SecularMethod method = SecularMethod::J2J4;
  std::optional<SecularMethod> compareMethod;
  DesignConstants constants;
};

/// One repeat pattern at each inclination; NaN where it has no orbit inside the band.
struct InventoryCurve {
  int orbits = 0;
  int days = 0;
  bool coprime = true;
  Series semiMajorAxisKm;
  Series altitudeKm;
  Omissible<Series> compareSemiMajorAxisKm;
  /// Compared minus main.
  Omissible<Series> differenceKm;
};

/// A repeat orbit that is also sun-synchronous.
struct InventoryCandidate {
  int orbits = 0;
  int days = 0;
  double semiMajorAxisKm = 0;
  double altitudeKm = 0;
  double inclinationDeg = 0;
  double nodalPeriodMin = 0;
  double trackSpacingKm = 0;
};

struct InventoryResult {
  Series inclinationDeg;
  std::vector<InventoryCurve> curves;
  std::vector<InventoryCandidate> candidates;
  SunSynchronousLine sunSynchronousLine;
  DesignConstants constants;
  Warnings warnings;
};

/// Every repeat orbit in a band of altitude, in mean elements.
Job<InventoryResult> inventory(InventoryRequest request);

}  // namespace osculate
