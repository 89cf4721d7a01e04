#pragma once

#include <optional>

#include "frames/central_body.hpp"
#include "orbits/elements.hpp"
#include "osculate/earth.hpp"
#include "osculate/orbit.hpp"
#include "sgp4/sgp4.hpp"
#include "time/instant.hpp"

namespace osculate {

/// An orbit that dips less than this below the surface only grazes it, but for rounding.
inline constexpr double undergroundKm = 1e-8;

/// What reading an `orbit` needs to know of the tool that takes it.
struct OrbitRules {
  double muKm3S2 = earth::muKm3S2;
  double radiusKm = earth::radiusKm;
  double j2 = earth::j2;
  /// False for GCRF.
  bool fixedPole = false;
  /// Element sets are refused about any other body.
  bool aboutEarth = true;
  double largestSemiMajorAxisKm = 1e6;
  bool allowsOpenOrbits = false;
};

[[nodiscard]] OrbitRules orbitRulesFor(const CentralBody& body, std::optional<OrbitFrame> frame);

struct StartingOrbit {
  Instant epoch;
  /// Osculating, in the run's frame.
  State state;
  /// Only from a TLE or an OMM.
  std::optional<Sgp4> sgp4;
};

/// Makes every check of the input `orbit`, and appends its warnings. It leaves to the tool whether the start is too
/// low.
[[nodiscard]] StartingOrbit resolveOrbit(const OrbitInput& orbit, const OrbitRules& rules, Warnings& warnings);

/// The elements form of `orbit`, checked but taken as it stands, whatever its `kind`.
[[nodiscard]] Elements givenElements(const OrbitInput& orbit, const OrbitRules& rules);

/// For a tool that answers all the same.
void warnIfUnderground(const OrbitInput& orbit, const State& state, const OrbitRules& rules, Warnings& warnings);

}  // namespace osculate
