#pragma once

#include <optional>
#include <vector>

#include "transfers/porkchop_problem.hpp"

// From a porkchop's cells to optima in continuous time, by the scalar solver.
namespace osculate {

[[nodiscard]] double objectiveOf(const Leg& leg, LegObjective objective);

/// What a cell on these dates would hold: the leg of lowest objective, if there is any.
[[nodiscard]] std::optional<Leg> bestLeg(const PorkchopProblem& problem, const LegDays& days);

/// The local minimum reached from `start`, within the axes' ranges. Never worse than `start`.
[[nodiscard]] Leg refineUnconstrained(const PorkchopProblem& problem, const Leg& start);

/// The same among the feasible legs. `start` must be one.
[[nodiscard]] Leg refineConstrained(const PorkchopProblem& problem, const Leg& start);

/// The launch windows: up to 20 of `minima`, best first, without those whose dates lie within two days of a better
/// one's.
[[nodiscard]] std::vector<Leg> distinctMinima(std::vector<Leg> minima, LegObjective objective);

}  // namespace osculate
