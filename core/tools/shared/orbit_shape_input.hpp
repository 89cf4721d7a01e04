#pragma once

#include "design/secular_rates.hpp"
#include "orbits/elements.hpp"
#include "osculate/orbit.hpp"

namespace osculate {

/// The size, shape and inclination of the elements form of `orbit`, which gives each at most once. They come together
/// because a design solves for them together. A frozen orbit has its argument of perigee too.
[[nodiscard]] Elements givenShapeAndInclination(const OrbitInput& orbit, const SecularTheory& theory,
                                                Warnings& warnings);

}  // namespace osculate
