#pragma once

#include <compare>
#include <vector>

namespace osculate {

struct LowCell {
  /// Of the objective.
  double value = 0;
  int row = 0;
  int column = 0;

  auto operator<=>(const LowCell&) const = default;
};

/// A porkchop's lowest cells that are below all their neighbours. The lowest cell of all is among them, even if a
/// neighbour equals it. The second list is the same for the cells that meet the limits.
struct LowCells {
  std::vector<LowCell> free;
  std::vector<LowCell> constrained;
};

}  // namespace osculate
