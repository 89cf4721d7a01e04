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

/// What a tool that works from flat elements about the Earth takes from `orbit`.
struct EarthOrbitElements {
  Instant epoch;
  /// On the equator of date. They are an ellipse's, whose perigee may be underground; then they are osculating.
  Elements elements;
};

/// The orbit's mean or osculating elements. Every refusal is on `orbit` or a field of it. If mean ones are wanted and
/// typed elements leave `kind` out, it warns where the mean axis is over 1 km from the typed one.
[[nodiscard]] EarthOrbitElements elementsOfEarthOrbit(const OrbitInput& orbit, ElementKind wanted,
                                                      const CentralBody& earth, Warnings& warnings);

/// For a tool that answers all the same.
void warnIfUnderground(const OrbitInput& orbit, const State& state, const OrbitRules& rules, Warnings& warnings);

}  // namespace osculate
