#include "transfers/tour_search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace osculate {
namespace {

// An island first explores, and then looks around its best. These shares and sizes did best, for their time, over ten
// sequences of three to eight planets.
struct IslandEffort {
  int exploringRuns, runs;
};
constexpr IslandEffort fullEffort{.exploringRuns = 8, .runs = 12};
/// The first island is a scout, so that there is soon something to show.
constexpr IslandEffort scoutEffort{.exploringRuns = 3, .runs = 4};
/// Light enough for a population to cross dates that break a limit.
constexpr double evolutionPenaltyWeight = 3;

void narrowAxis(SearchBox& box, std::size_t axis, double centre, double reach) {
  box.low[axis] = std::max(box.low[axis], centre - reach);
  box.high[axis] = std::min(box.high[axis], centre + reach);
}

/// A whole number of periods that a leg back to the same body may take, or 0 if there is none.
double randomResonanceDays(const Tour& tour, std::size_t leg, SeededRandom& random) {
  const double periodDays = tour.stops[leg].returnPeriodDays;
  if (periodDays == 0) return 0;
  const double fewest = std::ceil(tour.legDays[leg].low / periodDays);
  const double choices = std::floor(tour.legDays[leg].high / periodDays) - fewest + 1;
  return choices < 1 ? 0 : (fewest + std::floor(choices * random.fraction())) * periodDays;
}

SearchBox randomPart(const Tour& tour, SeededRandom& random) {
  SearchBox box = tour.box();
  for (std::size_t axis = 0; axis < box.low.size(); ++axis) {
    // Near a resonance an arc's plane swings within hours. Cheap tours hide there, too narrow to be hit by chance.
    const double resonanceDays = axis > 0 && random.fraction() < 0.3 ? randomResonanceDays(tour, axis - 1, random) : 0;
    const double centre = random.between(box.low[axis], box.high[axis]);
    const double reach = (box.high[axis] - box.low[axis]) * random.between(0.05, 0.3);
    if (resonanceDays > 0) {
      narrowAxis(box, axis, resonanceDays, 1e-4 * tour.stops[axis - 1].returnPeriodDays);
    } else {
      narrowAxis(box, axis, centre, reach);
    }
  }
  return box;
}

/// Some axes are left whole, so that one leg can change its kind while the others keep theirs.
SearchBox randomNeighbourhood(const Tour& tour, const Coordinates& centre, SeededRandom& random) {
  SearchBox box = tour.box();
  for (std::size_t axis = 0; axis < box.low.size(); ++axis) {
    if (random.fraction() < 0.25) continue;
    narrowAxis(box, axis, centre[axis], (box.high[axis] - box.low[axis]) * (0.02 + 0.38 * square(random.fraction())));
  }
  return box;
}

TourFind descendTour(const Tour& tour, Coordinates point, const SimplexSettings& settings) {
  TourPricer pricer{tour};
  TourFind find;
  // The penalty has a kink at each limit, so one that is heavy enough has its minimum on the limit, not beyond it.
  for (const double weight : {10.0, 300.0, 1e4}) {
    const auto cost = [&](const Coordinates& trial) {
      const Series days = tour.daysAt(trial);
      const TourPrice price = pricer.price(days);
      if (price.shortfallKmS == 0 && price.burnsKmS < find.totalKmS) {
        find.days = days;
        find.totalKmS = price.burnsKmS;
      }
      return price.penalised(weight);
    };
    Descent descent = descendSimplex(cost, std::move(point), tour.box(), settings);
    find.evaluations += descent.evaluations;
    if (find.totalKmS <= descent.value + 1e-5) break;
    point = std::move(descent.at);
  }
  return find;
}

}  // namespace

TourFind polishTour(const Tour& tour, const Series& start) {
  const int budget = 3000 * static_cast<int>(start.size());
  return descendTour(tour, tour.pointOf(start),
                     {.step = 2, .tolerance = 1e-5, .costTolerance = 1e-8, .mostEvaluations = budget});
}

int tourIslandCount(const Tour& tour) {
  // Each flyby multiplies the local minima, and so does each further launch window.
  const int flybys = static_cast<int>(tour.stops.size()) - 2;
  const double spansOf40Years = std::ceil(tour.departureDays.width() / (40 * daysPerJulianYear));
  return std::max(16, 6 * flybys) * static_cast<int>(std::clamp(spansOf40Years, 1.0, 4.0));
}

Job<TourFind> searchTourIsland(Tour tour, std::uint64_t seed, int island) {
  SeededRandom random{seed, static_cast<std::uint64_t>(island)};
  TourPricer pricer{tour};
  const GenerationCost cost = [&](std::span<Trial> trials) { pricer.priceGeneration(trials, evolutionPenaltyWeight); };
  const SearchBox box = tour.box();
  Descent best{.at = box.low, .value = infinity};
  double evaluations = 0;
  const auto [exploringRuns, runs] = island == 0 ? scoutEffort : fullEffort;
  for (int run = 0; run < runs; ++run) {
    const SearchBox nursery = run == 0              ? box
                              : run < exploringRuns ? randomPart(tour, random)
                                                    : randomNeighbourhood(tour, best.at, random);
    Descent descent = evolve(cost, box, nursery, {.costTolerance = 1e-3, .rivalCost = best.value}, random);
    evaluations += descent.evaluations;
    if (descent.value < best.value) best = std::move(descent);
    co_yield (run + 1.0) / (runs + 1);
  }
  const int budget = 500 * static_cast<int>(best.at.size());
  TourFind find =
      descendTour(tour, best.at, {.step = 2, .tolerance = 1e-4, .costTolerance = 1e-6, .mostEvaluations = budget});
  find.evaluations += evaluations;
  co_return find;
}

}  // namespace osculate
