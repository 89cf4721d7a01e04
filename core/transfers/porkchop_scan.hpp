#pragma once

#include <vector>

#include "transfers/low_cells.hpp"
#include "transfers/porkchop_plan.hpp"

namespace osculate {

/// How many of a grid's local minima are refined.
inline constexpr std::size_t mostGridMinima = 40;

/// Sorts the cells and keeps the lowest `mostGridMinima`.
void keepLowest(std::vector<LowCell>& cells);

/// Appends `rowCount` rows to `grids`, and their low cells to `found`. The rows to either side are solved too, so that
/// a band needs nothing from its neighbours.
void scanPorkchopRows(const PorkchopPlan& plan, int firstRow, int rowCount, PorkchopGrids& grids, LowCells& found);

/// How many rows make a band: enough to pay for its first rows, which start cold, and few enough for some milliseconds.
[[nodiscard]] int porkchopBandRows(const PorkchopPlan& plan);

}  // namespace osculate
