#pragma once

#include <optional>

#include "orbits/elements.hpp"
#include "orbits/oblateness.hpp"

// Mean elements as averages over one revolution under J2 alone, about the frame's z axis. Being numerical, they hold at
// any e and i.
namespace osculate {

/// The time averages of a, f, g, h, k and the mean longitude, over half a Keplerian period each way. The perigee
/// should be above the surface. Empty unless the orbit stays an ellipse throughout.
[[nodiscard]] std::optional<Elements> meanElementsOf(const State& state, const OblateBody& body);

/// The osculating state that has these mean elements. Empty if the iteration does not converge.
[[nodiscard]] std::optional<State> stateFromMeanElements(const Elements& mean, const OblateBody& body);

}  // namespace osculate
