#pragma once

#include "design/secular_rates.hpp"
#include "orbits/elements.hpp"
#include "osculate/orbit.hpp"
#include "time/instant.hpp"

// The elements form of the input `orbit`.
namespace osculate {

[[nodiscard]] bool givesElements(const OrbitInput& orbit);
/// Whether it is solved for: a repeat, sun-synchronous or frozen orbit.
[[nodiscard]] bool isDesign(const OrbitInput& orbit);
[[nodiscard]] bool givesMeanElements(const OrbitInput& orbit);
/// Whether the node is placed by a longitude or a local time.
[[nodiscard]] bool placesNodeOverGround(const OrbitInput& orbit);

struct GivenElements {
  Elements elements;
  /// Of those elements in two-body motion. Far out on an open orbit it has digits that the true anomaly lacks.
  State state;
  bool areMean = false;
};

/// Checks the elements, solves for a design and adds its warnings. `theory.body` is the body that they are about.
[[nodiscard]] GivenElements givenElements(const OrbitInput& orbit, const SecularTheory& theory, Instant epoch,
                                          Warnings& warnings);

}  // namespace osculate
