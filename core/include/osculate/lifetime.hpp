#pragma once

#include "osculate/central_body.hpp"
#include "osculate/forces.hpp"
#include "osculate/job.hpp"
#include "osculate/orbit.hpp"

namespace osculate {

/// F10.7: the peak of each cycle (130, 180 and 230 if not given), or the constant value (70, 130 and 200).
struct SolarFluxLevels {
  std::optional<double> low;
  std::optional<double> mean;
  std::optional<double> high;
};

struct LifetimeRequest {
  OrbitInput orbit;
  double dragCoefficient = 2.2;
  double areaM2 = 0;
  double massKg = 0;
  SolarActivity solarActivity = SolarActivity::cycle;
  SolarFluxLevels solarFluxSfu;
  double reentryAltitudeKm = 100;
  PerturbationOverrides constants;
};

/// The altitudes are those of the mean elements.
struct DecayHistory {
  Series timeYears;
  Series perigeeAltitudeKm;
  Series apogeeAltitudeKm;
  Series solarFluxSfu;
};

struct LifetimeEstimate {
  /// NaN, and no date, if the satellite is still in orbit after 200 years.
  double lifetimeYears = 0;
  std::optional<UtcDate> reentryDate;
  bool within5Years = false;
  bool within25Years = false;
  /// The drag make-up Δv that holds the initial orbit in each of 11 years from the epoch.
  Series annualDeltaVKmS;
  DecayHistory history;
};

/// One estimate for each level of solar activity. Low and high are not bounds.
struct LifetimeResult {
  LifetimeEstimate low;
  LifetimeEstimate mean;
  LifetimeEstimate high;
  PerturbationConstants constants;
  Warnings warnings;
};

/// The time to re-entry of an Earth orbit under drag, from its decay averaged over each revolution.
Job<LifetimeResult> lifetime(LifetimeRequest request);

}  // namespace osculate
