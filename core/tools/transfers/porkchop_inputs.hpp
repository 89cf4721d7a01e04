#pragma once

#include "osculate/porkchop.hpp"
#include "transfers/porkchop_problem.hpp"

namespace osculate {

struct CheckedPorkchop {
  PorkchopProblem problem;
  /// About the bodies over these dates.
  Warnings warnings;
  TransferConstants constants;
};

/// Refuses whatever is wrong or too large, before any of the work is done.
[[nodiscard]] CheckedPorkchop checkPorkchop(const PorkchopRequest& request);

}  // namespace osculate
