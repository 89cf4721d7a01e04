#include "transfers/mga_search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace osculate {
namespace {

// An island first explores, and then looks around its best. These fractions and sizes did best, for their time, over
// ten sequences of three to eight planets.
struct IslandEffort {
  int exploringRuns, runs;
};
constexpr IslandEffort fullEffort{.exploringRuns = 8, .runs = 12};
/// The first island makes fewer runs, so that there is soon something to show.
constexpr IslandEffort firstIslandEffort{.exploringRuns = 3, .runs = 4};
/// Light enough for a population to cross infeasible regions.
constexpr double evolutionPenaltyWeight = 3;

void narrowAxis(SearchBox& box, std::size_t axis, double centre, double reach) {
  box.low[axis] = std::max(box.low[axis], centre - reach);
  box.high[axis] = std::min(box.high[axis], centre + reach);
}

/// A whole number of periods that a leg back to the same body may take, or 0 if there is none.
double randomResonanceDays(const MgaProblem& problem, std::size_t leg, SeededRandom& random) {
  const double periodDays = problem.encounters[leg].returnPeriodDays;
  if (periodDays == 0) return 0;
  const double minPeriods = std::ceil(problem.legDays[leg].low / periodDays);
  const double choices = std::floor(problem.legDays[leg].high / periodDays) - minPeriods + 1;
  return choices < 1 ? 0 : (minPeriods + std::floor(choices * random.fraction())) * periodDays;
}

SearchBox randomSubBox(const MgaProblem& problem, SeededRandom& random) {
  SearchBox box = problem.box();
  for (std::size_t axis = 0; axis < box.low.size(); ++axis) {
    // Near a resonance an arc's plane swings within hours. Good minima lie there, too narrow to be hit by chance.
    const double resonanceDays =
        axis > 0 && random.fraction() < 0.3 ? randomResonanceDays(problem, axis - 1, random) : 0;
    const double centre = random.between(box.low[axis], box.high[axis]);
    const double reach = (box.high[axis] - box.low[axis]) * random.between(0.05, 0.3);
    if (resonanceDays > 0) {
      narrowAxis(box, axis, resonanceDays, 1e-4 * problem.encounters[axis - 1].returnPeriodDays);
    } else {
      narrowAxis(box, axis, centre, reach);
    }
  }
  return box;
}

/// Some axes are left whole, so that one leg can change its kind while the others keep theirs.
SearchBox randomNeighbourhood(const MgaProblem& problem, const Coordinates& centre, SeededRandom& random) {
  SearchBox box = problem.box();
  for (std::size_t axis = 0; axis < box.low.size(); ++axis) {
    if (random.fraction() < 0.25) continue;
    narrowAxis(box, axis, centre[axis], (box.high[axis] - box.low[axis]) * (0.02 + 0.38 * square(random.fraction())));
  }
  return box;
}

MgaSolution localSearch(const MgaProblem& problem, Coordinates point, const SimplexSettings& settings) {
  MgaEvaluator evaluator{problem};
  MgaSolution solution;
  // The penalty has a kink at each constraint, so it is exact: with enough weight its minimum is feasible.
  for (const double weight : {10.0, 300.0, 1e4}) {
    const auto penalised = [&](const Coordinates& trial) {
      const Series days = problem.daysAt(trial);
      const MgaObjective objective = evaluator.evaluate(days);
      if (objective.violationKmS == 0 && objective.deltaVKmS < solution.totalDeltaVKmS) {
        solution.days = days;
        solution.totalDeltaVKmS = objective.deltaVKmS;
      }
      return objective.penalised(weight);
    };
    SearchResult optimum = nelderMead(penalised, std::move(point), problem.box(), settings);
    solution.evaluations += optimum.evaluations;
    if (solution.totalDeltaVKmS <= optimum.value + 1e-5) break;
    point = std::move(optimum.at);
  }
  return solution;
}

}  // namespace

MgaSolution refineMgaSolution(const MgaProblem& problem, const Series& start) {
  const int budget = 3000 * static_cast<int>(start.size());
  return localSearch(problem, problem.pointOf(start),
                     {.step = 2, .tolerance = 1e-5, .objectiveTolerance = 1e-8, .maxEvaluations = budget});
}

int mgaIslandCount(const MgaProblem& problem) {
  // Each flyby multiplies the local minima, and so does each further launch window.
  const int flybys = static_cast<int>(problem.encounters.size()) - 2;
  const double spansOf40Years = std::ceil(problem.departureDays.width() / (40 * daysPerJulianYear));
  return std::max(16, 6 * flybys) * static_cast<int>(std::clamp(spansOf40Years, 1.0, 4.0));
}

Job<MgaSolution> searchMgaIsland(MgaProblem problem, std::uint64_t seed, int island) {
  SeededRandom random{seed, static_cast<std::uint64_t>(island)};
  MgaEvaluator evaluator{problem};
  const GenerationObjective penalised = [&](std::span<Trial> trials) {
    evaluator.evaluateGeneration(trials, evolutionPenaltyWeight);
  };
  const SearchBox box = problem.box();
  SearchResult best{.at = box.low, .value = infinity};
  double evaluations = 0;
  const auto [exploringRuns, runs] = island == 0 ? firstIslandEffort : fullEffort;
  for (int run = 0; run < runs; ++run) {
    const SearchBox initialBox = run == 0              ? box
                                 : run < exploringRuns ? randomSubBox(problem, random)
                                                       : randomNeighbourhood(problem, best.at, random);
    SearchResult optimum = differentialEvolution(penalised, box, initialBox,
                                                 {.objectiveTolerance = 1e-3, .incumbent = best.value}, random);
    evaluations += optimum.evaluations;
    if (optimum.value < best.value) best = std::move(optimum);
    co_yield (run + 1.0) / (runs + 1);
  }
  const int budget = 500 * static_cast<int>(best.at.size());
  MgaSolution solution = localSearch(
      problem, best.at, {.step = 2, .tolerance = 1e-4, .objectiveTolerance = 1e-6, .maxEvaluations = budget});
  solution.evaluations += evaluations;
  co_return solution;
}

}  // namespace osculate
