#pragma once

#include "transfers/porkchop_plan.hpp"

namespace osculate {

struct CheckedPorkchop {
  PorkchopPlan plan;
  /// About the bodies over these dates.
  Warnings warnings;
  TransferConstants constants;
};

/// Refuses whatever is wrong or too large, before any of the work is done.
[[nodiscard]] CheckedPorkchop checkPorkchop(const PorkchopRequest& request);

}  // namespace osculate
