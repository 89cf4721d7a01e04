#pragma once

#include "design/node_propagation.hpp"
#include "osculate/integrated_design.hpp"

namespace osculate {

/// Checks the constants and the forces, and plans a run from the epoch that may last to the end of 2100.
[[nodiscard]] PropagatorSetup checkedDesignSetup(Instant epoch, const std::optional<Forces>& forces,
                                                 const IntegratedConstants& constants);

/// The secular theory nearest to the gravity of a plan, for first guesses.
[[nodiscard]] SecularTheory theoryOfSetup(const PropagatorSetup& plan, const DesignConstants& constants);

}  // namespace osculate
