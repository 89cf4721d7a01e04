#include "osculate/flyby_search.hpp"

#include <cstdint>

#include "numerics/text.hpp"
#include "osculate/errors.hpp"
#include "tools/flybys/search_steps.hpp"
#include "tools/flybys/trajectory.hpp"
#include "transfers/mga_search.hpp"

namespace osculate {
namespace {

MgaSolution bestOfIslands(const FlybyProblem& problem, const FlybySolutionsRequest& request) {
  MgaSolution best;
  double evaluations = 0;
  for (const MgaSolution& island : request.islands) {
    evaluations += island.evaluations;
    if (island.totalDeltaVKmS < best.totalDeltaVKmS) best = island;
  }
  if (!request.provisional && !best.days.empty()) {
    const MgaSolution refined = refineMgaSolution(problem.mga, best.days);
    evaluations += refined.evaluations;
    if (refined.totalDeltaVKmS < best.totalDeltaVKmS) best = refined;
  }
  best.evaluations = evaluations;
  return best;
}

MgaSolution localSolution(const FlybyProblem& problem, const FlybySolutionsRequest& request) {
  const Series& start = problem.initialDays ? *problem.initialDays : request.grid->days;
  return start.empty() ? MgaSolution{} : refineMgaSolution(problem.mga, start);
}

FlybySearchMethods reportMethods(const FlybyProblem& problem, const FlybySolutionsRequest& request) {
  using Found = std::optional<FlybyTrajectory>;
  const auto report = [&](const MgaSolution& solution) -> Found {
    if (solution.days.empty()) return std::nullopt;
    return reportTrajectory(problem, request.search.constraints, solution);
  };
  FlybySearchMethods methods;
  if (problem.fixedDays) {
    const Found only = report({.days = *problem.fixedDays, .evaluations = 1});
    if (problem.runsGrid) methods.grid = only;
    if (problem.runsLocal) methods.local = only;
    if (problem.runsGlobal) methods.global = only;
    return methods;
  }
  if (problem.runsGlobal) methods.global = report(bestOfIslands(problem, request));
  if (request.provisional) return methods;
  if (problem.runsGrid) methods.grid = report(*request.grid);
  if (problem.runsLocal) methods.local = report(localSolution(problem, request));
  return methods;
}

const FlybyTrajectory* bestOfMethods(const FlybySearchMethods& methods) {
  const FlybyTrajectory* best = nullptr;
  for (const auto* method : {&methods.grid, &methods.local, &methods.global}) {
    if (!method->has_value() || !method->value()) continue;
    const FlybyTrajectory& found = *method->value();
    if (best == nullptr || found.totalDeltaVKmS < best->totalDeltaVKmS) best = &found;
  }
  return best;
}

void warnOfMethods(const FlybyProblem& problem, const FlybySolutionsRequest& request, FlybySearchResult& result) {
  if (request.grid && request.grid->days.empty()) {
    result.warnings.push_back("No dates on the grid, " + show(result.stepDays) +
                              " days apart, meet the constraints. A shorter step may find some.");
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
  if (problem.runsGrid) static_cast<void>(checkedGrid(request, problem.mga));
  return {.islands = problem.runsGlobal ? mgaIslandCount(problem.mga) : 0, .searchesGrid = problem.runsGrid};
}

Job<MgaSolution> searchFlybyIsland(const FlybyIslandRequest& request) {
  const FlybyProblem problem{request.search};
  const auto seed = static_cast<std::uint64_t>(static_cast<std::int64_t>(request.search.seed));
  return searchMgaIsland(problem.mga, seed, request.island);
}

Job<MgaSolution> searchFlybyGrid(const FlybySearchRequest& request) {
  const FlybyProblem problem{request};
  return searchMgaGrid(problem.mga, checkedGrid(request, problem.mga));
}

FlybySearchResult finishFlybySearch(const FlybySolutionsRequest& request) {
  const FlybyProblem problem{request.search};
  FlybySearchResult result{.methods = reportMethods(problem, request),
                           .legRanges = problem.legRanges,
                           .stepDays = request.grid ? checkedGrid(request.search, problem.mga).stepDays() : notANumber,
                           .constants = problem.constants};
  const FlybyTrajectory* best = bestOfMethods(result.methods);
  if (best == nullptr) {
    throw NoSolutionError{std::string{"No dates were found that keep every flyby above its minimum altitude and meet "
                                      "the constraints. Widen the ranges or relax the constraints"} +
                          (problem.runsGlobal ? "." : ", or try the global search.")};
  }
  result.best = *best;
  for (const MgaSolution& island : request.islands) {
    result.islandTotalsKmS.push_back(island.days.empty() ? notANumber : island.totalDeltaVKmS);
  }
  warnOfTrajectory(problem, result.best, result.warnings);
  warnOfMethods(problem, request, result);
  return result;
}

Job<FlybySearchResult> flybySearch(FlybySearchRequest request) {
  const FlybySearchPlan plan = planFlybySearch(request);
  const double islandsShare = plan.islands == 0 ? 0 : plan.searchesGrid ? 0.6 : 1;
  FlybySolutionsRequest solutions{.search = request};
  for (int island = 0; island < plan.islands; ++island) {
    Job<MgaSolution> job = searchFlybyIsland({.search = request, .island = island});
    while (job.advance()) co_yield islandsShare*(island + job.progress()) / plan.islands;
    solutions.islands.push_back(job.finish());
  }
  if (plan.searchesGrid) {
    Job<MgaSolution> grid = searchFlybyGrid(request);
    while (grid.advance()) co_yield islandsShare + (1 - islandsShare) * grid.progress();
    solutions.grid = grid.finish();
  }
  co_return finishFlybySearch(solutions);
}

}  // namespace osculate
