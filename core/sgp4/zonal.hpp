#pragma once

#include <optional>

#include "orbits/state.hpp"
#include "sgp4/mean_elements.hpp"

// Brouwer's theory of J2, J3 and J4, as [Hoots2004] shortens it.
namespace osculate::sgp4 {

/// An element set gives Kozai's mean motion; the theory runs on Brouwer's.
[[nodiscard]] double brouwerMeanMotion(const MeanElements& published);

/// The node's rate to first order in J2.
[[nodiscard]] double firstOrderNodeRate(const MeanElements& elements);

/// The mean anomaly's includes the mean motion.
[[nodiscard]] SecularRates zonalRates(const MeanElements& elements);

/// Adds J3's long-period and J2's short-period terms. In km and km/s; empty if they leave no ellipse.
[[nodiscard]] std::optional<State> osculatingState(const MeanElements& elements);

}  // namespace osculate::sgp4
