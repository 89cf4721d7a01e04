#pragma once

#include "bodies/body_motion.hpp"
#include "osculate/transfer_values.hpp"

// Curves to draw, of 200 points or more. Their times count from the start.
namespace osculate {

/// The two-body motion that follows `start`.
[[nodiscard]] PlottedPath arcPath(const State& start, double muKm3S2, double days);

/// The whole osculating orbit through `state`; of an open one, the part near the centre, which includes the state.
[[nodiscard]] PlottedPath orbitPath(const State& state, double muKm3S2);

/// Where a body goes from `firstDay` (UTC, since J2000) on.
[[nodiscard]] PlottedPath bodyPath(const BodyMotion& body, double sunMuKm3S2, double firstDay, double days);

[[nodiscard]] HeliocentricElements heliocentricElements(const State& state, const TransferConstants& constants);

}  // namespace osculate
