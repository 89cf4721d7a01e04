#pragma once

#include <optional>
#include <string>

#include "osculate/flyby.hpp"
#include "tools/transfers/bodies.hpp"

// One pass of a body, as `flyby` and `flybySearch` both check and report it.
namespace osculate {

struct FlybyPass {
  Vec3 incomingKmS;
  Vec3 outgoingKmS;
  /// NaN with no turn.
  double periapsisKm = 0;
  double minAltitudeKm = 0;
  /// Where a pass with no burn was aimed. Its report repeats this, free of the rounding in `outgoingKmS`.
  std::optional<double> unpoweredAimDeg;
};

/// Throws on `field` unless the body has the μ and the radius that a flyby needs.
void checkFlybyBody(const TransferBody& body, const std::string& field);

/// Checks a minimum altitude, or gives the default.
[[nodiscard]] double minFlybyAltitudeKm(const TransferBody& body, const std::optional<double>& given,
                                        const std::string& field);

/// The pass that joins two v∞, however low it is.
[[nodiscard]] FlybyPass joiningPass(const TransferBody& body, const Vec3& incomingKmS, const Vec3& outgoingKmS,
                                    double minAltitudeKm);

/// Why the pass cannot be flown, or nothing if it can.
[[nodiscard]] std::optional<std::string> whyTooLow(const TransferBody& body, const FlybyPass& pass);

/// With the orbits before and after if it is given a `day`. It leaves `constants` to the caller.
[[nodiscard]] FlybyResult reportPass(const TransferBody& body, const FlybyPass& pass, std::optional<double> day,
                                     double primaryMuKm3S2);

}  // namespace osculate
