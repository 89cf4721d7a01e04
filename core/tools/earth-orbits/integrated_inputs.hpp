#pragma once

#include "design/node_propagation.hpp"
#include "osculate/integrated_design.hpp"

namespace osculate {

/// Checks the constants and the forces, and sets up a run from the epoch that may last to the end of 2100.
[[nodiscard]] PropagatorSetup checkedDesignSetup(Instant epoch, const std::optional<Forces>& forces,
                                                 const IntegratedConstants& constants);

/// The secular theory nearest to the gravity among those forces, for first guesses.
[[nodiscard]] SecularTheory theoryOfForces(const std::optional<Forces>& forces, const DesignConstants& constants);

/// The same run, but one that would pass the end of 2100 is an `InputError` on `epoch`.
Job<NodeHistory> withinDateLimit(Job<NodeHistory> run);

}  // namespace osculate
