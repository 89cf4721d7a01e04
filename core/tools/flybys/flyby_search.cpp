#include "osculate/flyby_search.hpp"

#include <cstdint>

#include "numerics/text.hpp"
#include "osculate/errors.hpp"
#include "tools/flybys/search_steps.hpp"
#include "tools/flybys/trajectory.hpp"
#include "transfers/tour_search.hpp"

namespace osculate {
namespace {

TourFind bestOfIslands(const FlybyProblem& problem, const FlybyFindsRequest& request) {
  TourFind best;
  double evaluations = 0;
  for (const TourFind& island : request.islands) {
    evaluations += island.evaluations;
    if (island.totalKmS < best.totalKmS) best = island;
  }
  if (!request.provisional && !best.days.empty()) {
    const TourFind polished = polishTour(problem.tour, best.days);
    evaluations += polished.evaluations;
    if (polished.totalKmS < best.totalKmS) best = polished;
  }
  best.evaluations = evaluations;
  return best;
}

TourFind localFind(const FlybyProblem& problem, const FlybyFindsRequest& request) {
  const Series& start = problem.initialDays ? *problem.initialDays : request.grid->days;
  return start.empty() ? TourFind{} : polishTour(problem.tour, start);
}

FlybySearchMethods reportMethods(const FlybyProblem& problem, const FlybyFindsRequest& request) {
  using Found = std::optional<FlybyTrajectory>;
  const auto flown = [&](const TourFind& find) -> Found {
    if (find.days.empty()) return std::nullopt;
    return flyTrajectory(problem, request.search.constraints, find);
  };
  FlybySearchMethods methods;
  if (problem.fixedDays) {
    const Found only = flown({.days = *problem.fixedDays, .evaluations = 1});
    if (problem.runsGrid) methods.grid = only;
    if (problem.runsLocal) methods.local = only;
    if (problem.runsGlobal) methods.global = only;
    return methods;
  }
  if (problem.runsGlobal) methods.global = flown(bestOfIslands(problem, request));
  if (request.provisional) return methods;
  if (problem.runsGrid) methods.grid = flown(*request.grid);
  if (problem.runsLocal) methods.local = flown(localFind(problem, request));
  return methods;
}

const FlybyTrajectory* cheapestOf(const FlybySearchMethods& methods) {
  const FlybyTrajectory* best = nullptr;
  for (const auto* method : {&methods.grid, &methods.local, &methods.global}) {
    if (!method->has_value() || !method->value()) continue;
    const FlybyTrajectory& found = *method->value();
    if (best == nullptr || found.totalDeltaVKmS < best->totalDeltaVKmS) best = &found;
  }
  return best;
}

void warnOfMethods(const FlybyProblem& problem, const FlybyFindsRequest& request, FlybySearchResult& result) {
  if (request.grid && request.grid->days.empty()) {
    result.warnings.push_back("No dates on the grid, " + show(result.stepDays) +
                              " days apart, are within the limits. A shorter step may find some.");
  }
  if (request.search.stepDays && !problem.runsGrid) {
    result.warnings.emplace_back("stepDays has no effect, since no grid is searched.");
  }
  if (problem.initialDays && !problem.runsLocal) {
    result.warnings.emplace_back("initialDates has no effect, since only the local search starts from given dates.");
  }
}

}  // namespace

FlybySearchPlan planFlybySearch(const FlybySearchRequest& request) {
  const FlybyProblem problem{request};
  if (problem.fixedDays) return {};
  if (problem.runsGrid) static_cast<void>(checkedLattice(request, problem.tour));
  return {.islands = problem.runsGlobal ? tourIslandCount(problem.tour) : 0, .searchesGrid = problem.runsGrid};
}

Job<TourFind> searchFlybyIsland(const FlybyIslandRequest& request) {
  const FlybyProblem problem{request.search};
  const auto seed = static_cast<std::uint64_t>(static_cast<std::int64_t>(request.search.seed));
  return searchTourIsland(problem.tour, seed, request.island);
}

Job<TourFind> searchFlybyGrid(const FlybySearchRequest& request) {
  const FlybyProblem problem{request};
  return searchTourGrid(problem.tour, checkedLattice(request, problem.tour));
}

FlybySearchResult finishFlybySearch(const FlybyFindsRequest& request) {
  const FlybyProblem problem{request.search};
  FlybySearchResult result{
      .methods = reportMethods(problem, request),
      .legRanges = problem.legRanges,
      .stepDays = request.grid ? checkedLattice(request.search, problem.tour).stepDays() : notANumber,
      .constants = problem.constants};
  const FlybyTrajectory* best = cheapestOf(result.methods);
  if (best == nullptr) {
    throw NoSolutionError{std::string{"No dates were found that keep every flyby above its minimum altitude and meet "
                                      "the constraints. Widen the ranges or ease the limits"} +
                          (problem.runsGlobal ? "." : ", or try the global search.")};
  }
  result.best = *best;
  for (const TourFind& island : request.islands) {
    result.islandTotalsKmS.push_back(island.days.empty() ? notANumber : island.totalKmS);
  }
  warnOfTrajectory(problem, result.best, result.warnings);
  warnOfMethods(problem, request, result);
  return result;
}

Job<FlybySearchResult> flybySearch(FlybySearchRequest request) {
  const FlybySearchPlan plan = planFlybySearch(request);
  const double islandsShare = plan.islands == 0 ? 0 : plan.searchesGrid ? 0.6 : 1;
  FlybyFindsRequest finds{.search = request};
  for (int island = 0; island < plan.islands; ++island) {
    Job<TourFind> job = searchFlybyIsland({.search = request, .island = island});
    while (job.advance()) co_yield islandsShare*(island + job.progress()) / plan.islands;
    finds.islands.push_back(job.finish());
  }
  if (plan.searchesGrid) {
    Job<TourFind> grid = searchFlybyGrid(request);
    while (grid.advance()) co_yield islandsShare + (1 - islandsShare) * grid.progress();
    finds.grid = grid.finish();
  }
  co_return finishFlybySearch(finds);
}

}  // namespace osculate
