#pragma once

#include "design/secular_rates.hpp"
#include "osculate/orbit_design.hpp"

// From the physics of orbit design to the public results.
namespace osculate {

constexpr double degreesPerDay(double rateRadS) { return degrees(rateRadS) * secondsPerDay; }

[[nodiscard]] DesignPeriods designPeriods(const DesignOrbit& orbit, const SecularRates& rates, const CentralBody& body);

[[nodiscard]] DesignRounds iterationRows(const DesignIterations& iterations);

/// The sun-synchronous orbits between two altitudes; empty if there are none.
[[nodiscard]] SunSynchronousLine sunSynchronousLine(double minAltitudeKm, double maxAltitudeKm, double eccentricity,
                                                    const SecularTheory& theory);

}  // namespace osculate
