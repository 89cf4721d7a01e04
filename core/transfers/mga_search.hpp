#pragma once

#include <cstdint>

#include "osculate/base/job.hpp"
#include "transfers/mga_problem.hpp"

// Searches in continuous time. Penalties guide them, but what they return is feasible.
namespace osculate {

/// The local minimum near `start`, which need not be feasible itself.
[[nodiscard]] MgaSolution refineMgaSolution(const MgaProblem& problem, const Series& start);

/// The global search is the best of this many islands, which share nothing and so can be searched in any order.
[[nodiscard]] int mgaIslandCount(const MgaProblem& problem);

/// A dozen runs of differential evolution, and Nelder-Mead from the best of them.
Job<MgaSolution> searchMgaIsland(MgaProblem problem, std::uint64_t seed, int island);

}  // namespace osculate
