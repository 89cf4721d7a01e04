#pragma once

#include <string>

#include "tools/transfers/bodies.hpp"
#include "transfers/leg.hpp"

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

/// Checks a time of flight that was given, and that the ephemeris lasts so long.
void checkFlightDays(double lastDepartureDay, double flightDays, const char* field);

/// Why no arc makes so many revolutions, for a `NoSolutionError`. `unit` names a span of `unitS` seconds.
[[nodiscard]] std::string tooShortForRevolutions(const LambertProblem& problem, int revolutions, double unitS,
                                                 const std::string& unit);

/// An arc in the names and units of results.
[[nodiscard]] TransferArc reportArc(const Leg& arc);

}  // namespace osculate
