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

  void collect(std::vector<GridMinimum>& found) const {
    found.insert(found.end(), minima_.begin(), minima_.end());
    if (lowestTied_) found.push_back(*lowestTied_);
    keepLowest(found);
  }

 private:
  void examine(int row, std::size_t column) {
    const GridMinimum cell{.value = rows_[1][column + 1], .row = row, .column = static_cast<int>(column)};
    int equal = 0;
    for (const std::vector<double>& values : rows_) {
      for (std::size_t k = column; k < column + 3; ++k) {
        if (values[k] < cell.value) return;
        if (values[k] == cell.value) ++equal;
      }
    }
    if (equal == 1) minima_.push_back(cell);
    if (equal > 1 && (!lowestTied_ || cell < *lowestTied_)) lowestTied_ = cell;
    if (minima_.size() > 8 * maxGridMinima) keepLowest(minima_);
  }

  std::array<std::vector<double>, 3> rows_;
  std::vector<GridMinimum> minima_;
  std::optional<GridMinimum> lowestTied_;
};

LaneMask isFeasible(const CellRow& cells, std::size_t group, const LegConstraints& constraints) {
  const Lanes& days = cells.timeOfFlightDays[group];
  return (cells.c3Km2S2[group] <= constraints.maxC3Km2S2) &
         (cells.arrivalVInfKmS[group] <= constraints.maxArrivalVInfKmS) &
         (magnitude(cells.declinationDeg[group]) <= constraints.maxDeclinationDeg) &
         (days >= constraints.minFlightDays - flightRoundingDays) &
         (days <= constraints.maxFlightDays + flightRoundingDays);
}

void appendCells(const CellRow& cells, int columns, CellGrids& grids) {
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

void keepLowest(std::vector<GridMinimum>& cells) {
  std::sort(cells.begin(), cells.end());
  cells.resize(std::min(cells.size(), maxGridMinima));
}

void scanPorkchopRows(const PorkchopProblem& problem, int firstRow, int rowCount, CellGrids& grids, GridMinima& found) {
  PorkchopRowSolver solver{problem};
  MinimumScanner unconstrained{problem.columns.count};
  MinimumScanner constrained{problem.columns.count};
  const std::size_t groups = laneGroups(static_cast<std::size_t>(problem.columns.count));
  const int endRow = firstRow + rowCount;
  for (int row = std::max(firstRow - 1, 0); row <= endRow; ++row) {
    if (row == problem.rows.count) {
      for (MinimumScanner* scanner : {&unconstrained, &constrained}) {
        scanner->take(groups, [](std::size_t /*group*/) { return Lanes{notANumber}; });
      }
    } else {
      const CellRow& cells = solver.solve(row);
      const Lanes* const values = cells.of(problem.objective).data();
      if (row >= firstRow && row < endRow) appendCells(cells, problem.columns.count, grids);
      unconstrained.take(groups, [values](std::size_t group) { return values[group]; });
      if (problem.constraints.given) {
        constrained.take(groups, [&](std::size_t group) {
          return choose(isFeasible(cells, group, problem.constraints), values[group], notANumber);
        });
      }
    }
    if (row <= firstRow) continue;
    unconstrained.scan(groups, row - 1);
    if (problem.constraints.given) constrained.scan(groups, row - 1);
  }
  unconstrained.collect(found.unconstrained);
  constrained.collect(found.constrained);
}

int porkchopBandRows(const PorkchopProblem& problem) {
  const int rows = std::max(84000 / problem.columns.count, problem.maxRevolutions > 4 ? 16 : 32);
  const int bands = (problem.rows.count + rows - 1) / rows;
  return (problem.rows.count + bands - 1) / bands;
}

}  // namespace osculate
