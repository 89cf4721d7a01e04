#pragma once

#include <optional>

#include "orbits/state.hpp"
#include "osculate/earth.hpp"
#include "osculate/orbit.hpp"
#include "sgp4/sgp4.hpp"
#include "time/instant.hpp"

namespace osculate {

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

struct StartingOrbit {
  Instant epoch;
  /// Osculating, in the run's frame.
  State state;
  /// Only from a TLE or an OMM.
  std::optional<Sgp4> sgp4;
};

/// Makes every check of the input `orbit`, and appends its warnings. It leaves to the tool whether the start is too low.
[[nodiscard]] StartingOrbit resolveOrbit(const OrbitInput& orbit, const OrbitRules& rules, Warnings& warnings);

}  // namespace osculate
