#include "osculate/porkchop.hpp"

#include <algorithm>

#include "osculate/errors.hpp"
#include "tools/transfers/arcs.hpp"
#include "tools/transfers/porkchop_inputs.hpp"
#include "tools/transfers/porkchop_steps.hpp"
#include "transfers/porkchop_refine.hpp"
#include "transfers/porkchop_scan.hpp"

namespace osculate {
namespace {

constexpr std::size_t mostLaunchWindows = 20;
constexpr double sameWindowDays = 2;

PorkchopGrids gridsWithRoomFor(int rows, int columns) {
  PorkchopGrids grids;
  for (Series* grid :
       {&grids.c3Km2S2, &grids.arrivalVInfKmS, &grids.totalDeltaVKmS, &grids.timeOfFlightDays, &grids.declinationDeg}) {
    grid->reserve(static_cast<std::size_t>(rows) * static_cast<std::size_t>(columns));
  }
  return grids;
}

std::vector<UtcDate> datesOfAxis(const DayAxis& axis) {
  std::vector<UtcDate> dates;
  dates.reserve(static_cast<std::size_t>(axis.count));
  for (int k = 0; k < axis.count; ++k) dates.push_back(dateFromUtcDaysSinceJ2000(axis.dateAt(k)));
  return dates;
}

RouteArc arcOfCell(const PorkchopPlan& plan, const LowCell& cell) {
  if (const auto arc = cheapestArc(plan, plan.daysAt(cell.row, cell.column))) return *arc;
  throw NoSolutionError{"The bodies are in line with the Sun on the best dates, which fixes no plane. Shift the grid."};
}

double& objectiveField(TransferArc& arc, PorkchopObjective objective) {
  if (objective == PorkchopObjective::C3) return arc.c3Km2S2;
  return objective == PorkchopObjective::ArrivalVInf ? arc.arrivalVInfKmS : arc.totalDeltaVKmS;
}

/// The objective is the grid's own number, from which the scalar solver's may differ in the last digits.
PorkchopCell reportCell(const PorkchopPlan& plan, const LowCell& cell) {
  TransferArc arc = reportArc(arcOfCell(plan, cell));
  objectiveField(arc, plan.objective) = cell.value;
  return {.arc = arc, .row = cell.row, .column = cell.column};
}

TransferArc lowerOfArcs(TransferArc refined, TransferArc cell, PorkchopObjective objective) {
  return objectiveField(refined, objective) < objectiveField(cell, objective) ? refined : cell;
}

/// The distinct ones among `minima`, best first.
std::vector<RouteArc> distinctMinima(std::vector<RouteArc> minima, PorkchopObjective objective) {
  std::vector<RouteArc> distinct;
  while (!minima.empty() && distinct.size() < mostLaunchWindows) {
    const RouteArc lowest =
        std::ranges::min(minima, {}, [objective](const RouteArc& arc) { return objectiveOf(arc, objective); });
    std::erase_if(minima, [&lowest](const RouteArc& arc) {
      return std::abs(arc.days.departure - lowest.days.departure) <= sameWindowDays &&
             std::abs(arc.days.arrival - lowest.days.arrival) <= sameWindowDays;
    });
    distinct.push_back(lowest);
  }
  return distinct;
}

void warnOfRangeEdge(const DayAxis& axis, double value, const std::string& range, Warnings& warnings) {
  constexpr double nearDays = 1e-3;
  if (value - axis.start > nearDays && axis.end - value > nearDays) return;
  warnings.push_back(std::string{"The optimum lies on an edge, at the "} +
                     (value - axis.start < axis.end - value ? "start" : "end") + " of the " + range +
                     ". A wider range may hold a better one.");
}

}  // namespace

PorkchopLayout porkchopLayout(const PorkchopRequest& request) {
  const PorkchopPlan plan = checkPorkchop(request).plan;
  return {.rows = plan.rows.count, .columns = plan.columns.count, .bandRows = porkchopBandRows(plan)};
}

PorkchopAxes porkchopAxes(const PorkchopRequest& request) {
  const PorkchopPlan plan = checkPorkchop(request).plan;
  PorkchopAxes axes{.rows = plan.rows.count, .columns = plan.columns.count, .departureDates = datesOfAxis(plan.rows)};
  if (plan.byFlightTime) {
    axes.flightTimesDays = Series{};
    for (int k = 0; k < plan.columns.count; ++k) axes.flightTimesDays->push_back(plan.columns.at(k));
  } else {
    axes.arrivalDates = datesOfAxis(plan.columns);
  }
  return axes;
}

PorkchopBand porkchopBand(const PorkchopBandRequest& request) {
  const PorkchopPlan plan = checkPorkchop(request.porkchop).plan;
  const int rowCount = std::min(porkchopBandRows(plan), plan.rows.count - request.firstRow);
  PorkchopBand band{.grids = gridsWithRoomFor(rowCount, plan.columns.count)};
  scanPorkchopRows(plan, request.firstRow, rowCount, band.grids, band.lowCells);
  return band;
}

Job<PorkchopOptima> porkchopOptima(PorkchopOptimaRequest request) {
  const CheckedPorkchop checked = checkPorkchop(request.porkchop);
  const PorkchopPlan& plan = checked.plan;
  LowCells& low = request.lowCells;
  keepLowest(low.free);
  keepLowest(low.constrained);
  if (low.free.empty()) {
    throw NoSolutionError{"No cell has an arc: on all these dates the two bodies are in line with the Sun."};
  }

  std::vector<RouteArc> minima;
  std::vector<RouteArc> constrainedMinima;
  const auto descents = static_cast<double>(low.free.size() + low.constrained.size());
  for (const LowCell& cell : low.free) {
    minima.push_back(descendFreely(plan, arcOfCell(plan, cell)));
    co_yield static_cast<double>(minima.size()) / descents;
  }
  for (const LowCell& cell : low.constrained) {
    constrainedMinima.push_back(descendWithinLimits(plan, arcOfCell(plan, cell)));
    co_yield static_cast<double>(minima.size() + constrainedMinima.size()) / descents;
  }

  PorkchopOptima optima{
      .best = reportCell(plan, low.free.front()), .warnings = checked.warnings, .constants = checked.constants};
  minima = distinctMinima(minima, plan.objective);
  for (const RouteArc& arc : minima) optima.windows.push_back(reportArc(arc));
  optima.refined = optima.windows.front() = lowerOfArcs(optima.windows.front(), optima.best.arc, plan.objective);
  const ArcDays& days = minima.front().days;
  warnOfRangeEdge(plan.rows, days.departure, "departure dates", optima.warnings);
  warnOfRangeEdge(plan.columns, plan.byFlightTime ? days.flightDays() : days.arrival,
                  plan.byFlightTime ? "flight times" : "arrival dates", optima.warnings);

  if (!constrainedMinima.empty()) {
    optima.constrainedBest = reportCell(plan, low.constrained.front());
    const TransferArc lowest = reportArc(distinctMinima(constrainedMinima, plan.objective).front());
    optima.constrainedRefined = lowerOfArcs(lowest, optima.constrainedBest->arc, plan.objective);
  } else if (plan.limits.given) {
    optima.warnings.emplace_back("No cell meets all the constraints. Ease one of them, or try other dates.");
  }
  co_return optima;
}

Job<PorkchopResult> porkchop(PorkchopRequest request) {
  constexpr double gridShare = 0.9;
  const PorkchopPlan plan = checkPorkchop(request).plan;
  PorkchopResult result{.axes = porkchopAxes(request), .grids = gridsWithRoomFor(plan.rows.count, plan.columns.count)};
  LowCells lowCells;
  const int bandRows = porkchopBandRows(plan);
  for (int row = 0; row < plan.rows.count; row += bandRows) {
    co_yield gridShare* row / plan.rows.count;
    scanPorkchopRows(plan, row, std::min(bandRows, plan.rows.count - row), result.grids, lowCells);
  }
  Job<PorkchopOptima> optima = porkchopOptima({request, lowCells});
  while (optima.advance()) co_yield gridShare + (1 - gridShare) * optima.progress();
  result.optima = optima.finish();
  co_return result;
}

}  // namespace osculate
