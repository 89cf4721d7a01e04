#pragma once

#include <string>

#include "tools/transfers/bodies.hpp"
#include "transfers/route.hpp"

namespace osculate {

/// Distances from the body's centre.
struct ApsisRadii {
  double periapsisKm;
  double apoapsisKm;
};

/// Checks an orbit about `body`. Errors fall on `field`, or on the input below it.
[[nodiscard]] ApsisRadii apsisRadii(const EndOrbit& orbit, const TransferBody& body, const std::string& field);

/// Checks `parkingOrbit`, `captureOrbit` and `arrivalMode`.
[[nodiscard]] EndBurns endBurns(const EndBurnInputs& inputs, const TransferBody& from, const TransferBody& to);

/// An arc in the names and units of results.
[[nodiscard]] TransferArc reportArc(const RouteArc& arc);

}  // namespace osculate
