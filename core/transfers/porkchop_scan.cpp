#include "transfers/porkchop_scan.hpp"

#include <algorithm>

#include "transfers/porkchop_rows.hpp"

namespace osculate {
namespace {

/// Finds the local minima of a grid that passes by one row at a time. NaN cells are no neighbours.
class MinimumScanner {
 public:
  explicit MinimumScanner(int columns) {
    // One blank cell to the left, and to the right enough to fill the lanes.
    rows_.fill(std::vector<double>(static_cast<std::size_t>(columns) + laneCount + 1, notANumber));
  }

  /// Takes the next row, which `valueOf(group)` gives.
  template <class ValueOf>
  void take(std::size_t groups, const ValueOf& valueOf) {
    std::ranges::rotate(rows_, rows_.begin() + 1);
    double* const newest = &rows_[2][1];
    for (std::size_t group = 0; group < groups; ++group) valueOf(group).store(newest + group * laneCount);
  }

  /// Looks through the row before the one last taken, whose number is `row`.
  void scan(std::size_t groups, int row) {
    const double* const middle = &rows_[1][1];
    for (std::size_t first = 0; first < groups * laneCount; first += laneCount) {
      const Lanes value = Lanes::load(middle + first);
      const LaneMask beaten = (Lanes::load(middle + first - 1) < value) | (Lanes::load(middle + first + 1) < value);
      const LaneMask lowInRow = isNumber(value) & !beaten;
      if (!anyLane(lowInRow)) continue;
      for (std::size_t lane = 0; lane < laneCount; ++lane) {
        if (lowInRow[lane]) examine(row, first + lane);
      }
    }
  }

  void handOver(std::vector<LowCell>& found) const {
    found.insert(found.end(), minima_.begin(), minima_.end());
    if (lowestTied_) found.push_back(*lowestTied_);
    keepLowest(found);
  }

 private:
  void examine(int row, std::size_t column) {
    const LowCell cell{.value = rows_[1][column + 1], .row = row, .column = static_cast<int>(column)};
    int equal = 0;
    for (const std::vector<double>& values : rows_) {
      for (std::size_t k = column; k < column + 3; ++k) {
        if (values[k] < cell.value) return;
        if (values[k] == cell.value) ++equal;
      }
    }
    if (equal == 1) minima_.push_back(cell);
    if (equal > 1 && (!lowestTied_ || cell < *lowestTied_)) lowestTied_ = cell;
    if (minima_.size() > 8 * mostGridMinima) keepLowest(minima_);
  }

  std::array<std::vector<double>, 3> rows_;
  std::vector<LowCell> minima_;
  std::optional<LowCell> lowestTied_;
};

LaneMask meetsLimits(const CellRow& cells, std::size_t group, const ArcLimits& limits) {
  const Lanes& days = cells.timeOfFlightDays[group];
  return (cells.c3Km2S2[group] <= limits.c3Km2S2) & (cells.arrivalVInfKmS[group] <= limits.arrivalVInfKmS) &
         (magnitude(cells.declinationDeg[group]) <= limits.declinationDeg) &
         (days >= limits.shortestDays - flightRoundingDays) & (days <= limits.longestDays + flightRoundingDays);
}

void appendCells(const CellRow& cells, int columns, PorkchopGrids& grids) {
  const auto append = [columns](Series& grid, const std::vector<Lanes>& row) {
    static_assert(sizeof(Lanes) == laneCount * sizeof(double));
    const auto* const values = reinterpret_cast<const double*>(row.data());
    grid.insert(grid.end(), values, values + columns);
  };
  append(grids.c3Km2S2, cells.c3Km2S2);
  append(grids.arrivalVInfKmS, cells.arrivalVInfKmS);
  append(grids.totalDeltaVKmS, cells.totalDeltaVKmS);
  append(grids.timeOfFlightDays, cells.timeOfFlightDays);
  append(grids.declinationDeg, cells.declinationDeg);
}

}  // namespace

void keepLowest(std::vector<LowCell>& cells) {
  std::sort(cells.begin(), cells.end());
  cells.resize(std::min(cells.size(), mostGridMinima));
}

void scanPorkchopRows(const PorkchopPlan& plan, int firstRow, int rowCount, PorkchopGrids& grids, LowCells& found) {
  PorkchopRowSolver solver{plan};
  MinimumScanner free{plan.columns.count};
  MinimumScanner constrained{plan.columns.count};
  const std::size_t groups = laneGroups(static_cast<std::size_t>(plan.columns.count));
  const int endRow = firstRow + rowCount;
  for (int row = std::max(firstRow - 1, 0); row <= endRow; ++row) {
    if (row == plan.rows.count) {
      for (MinimumScanner* scanner : {&free, &constrained}) {
        scanner->take(groups, [](std::size_t /*group*/) { return Lanes{notANumber}; });
      }
    } else {
      const CellRow& cells = solver.solve(row);
      const Lanes* const values = cells.of(plan.objective).data();
      if (row >= firstRow && row < endRow) appendCells(cells, plan.columns.count, grids);
      free.take(groups, [values](std::size_t group) { return values[group]; });
      if (plan.limits.given) {
        constrained.take(groups, [&](std::size_t group) {
          return choose(meetsLimits(cells, group, plan.limits), values[group], notANumber);
        });
      }
    }
    if (row <= firstRow) continue;
    free.scan(groups, row - 1);
    if (plan.limits.given) constrained.scan(groups, row - 1);
  }
  free.handOver(found.free);
  constrained.handOver(found.constrained);
}

int porkchopBandRows(const PorkchopPlan& plan) {
  const int rows = std::max(84000 / plan.columns.count, plan.maxRevolutions > 4 ? 16 : 32);
  const int bands = (plan.rows.count + rows - 1) / rows;
  return (plan.rows.count + bands - 1) / bands;
}

}  // namespace osculate
