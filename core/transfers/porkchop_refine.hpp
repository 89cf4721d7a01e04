#pragma once

#include <optional>

#include "transfers/porkchop_plan.hpp"

// From a porkchop's cells to optima in continuous time, by the scalar solver.
namespace osculate {

[[nodiscard]] double objectiveOf(const RouteArc& arc, PorkchopObjective objective);

/// What a cell on these dates would hold: the arc of lowest objective, if there is any.
[[nodiscard]] std::optional<RouteArc> cheapestArc(const PorkchopPlan& plan, const ArcDays& days);

/// The local minimum that lies below `start`, within the axes' ranges. Never worse than `start`.
[[nodiscard]] RouteArc descendFreely(const PorkchopPlan& plan, const RouteArc& start);

/// The same among the arcs that meet the plan's limits, as `start` must.
[[nodiscard]] RouteArc descendWithinLimits(const PorkchopPlan& plan, const RouteArc& start);

}  // namespace osculate
