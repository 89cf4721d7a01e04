#include "transfers/porkchop_refine.hpp"

#include <algorithm>

#include "numerics/simplex.hpp"

namespace osculate {
namespace {

/// A plane to search: the departure, and the arrival or the time of flight.
struct DatePlane {
  bool byFlightTime;
  SearchBox box;

  [[nodiscard]] LegDays daysAt(const Coordinates& at) const {
    return byFlightTime ? LegDays::lasting(at[0], at[1]) : LegDays{.departure = at[0], .arrival = at[1]};
  }
  [[nodiscard]] Coordinates coordinatesOf(const LegDays& days) const {
    return {std::clamp(days.departure, box.low[0], box.high[0]),
            std::clamp(byFlightTime ? days.flightDays() : days.arrival, box.low[1], box.high[1])};
  }
};

DatePlane planeOfAxes(const PorkchopProblem& problem) {
  return {problem.byFlightTime,
          {.low = {problem.rows.start, problem.columns.start}, .high = {problem.rows.end, problem.columns.end}}};
}

/// Constraints on the time of flight become bounds of the box where they can, since they may leave only a line to
/// search.
DatePlane planeWithinConstraints(const PorkchopProblem& problem) {
  const LegConstraints& constraints = problem.constraints;
  DatePlane plane = planeOfAxes(problem);
  if (problem.byFlightTime) {
    plane.box.low[1] = std::clamp(constraints.minFlightDays, problem.columns.start, problem.columns.end);
    plane.box.high[1] = std::clamp(constraints.maxFlightDays, problem.columns.start, problem.columns.end);
  } else if (constraints.maxFlightDays - constraints.minFlightDays < 1e-3) {
    plane.byFlightTime = true;
    plane.box.low = {std::max(problem.rows.start, problem.columns.start - constraints.minFlightDays),
                     constraints.minFlightDays};
    plane.box.high = {std::min(problem.rows.end, problem.columns.end - constraints.maxFlightDays),
                      constraints.maxFlightDays};
    plane.box.high[0] = std::max(plane.box.high[0], plane.box.low[0]);
  }
  return plane;
}

/// About a cell, but small enough to stay in the valley where it starts.
double initialStepDays(const PorkchopProblem& problem) {
  return std::clamp(std::max(problem.rows.stepDays, problem.columns.stepDays) / 2, 0.25, 2.0);
}

/// −Σ ln(slack of each constraint), which is infinite where one is violated.
double logBarrier(const Leg& leg, const LegConstraints& constraints, bool flightTimeIsBoxed) {
  double sum = 0;
  const auto add = [&sum](double slack) {
    if (slack < infinity) sum += slack >= 0 ? -std::log(slack + 1e-12) : infinity;
  };
  add(constraints.maxC3Km2S2 - leg.departureVInfKmS.squaredNorm());
  add(constraints.maxArrivalVInfKmS - leg.arrivalVInfKmS.norm());
  if (constraints.maxDeclinationDeg < 90) {
    const double declinationDeg = degrees(leg.declinationRad());
    add(constraints.maxDeclinationDeg - declinationDeg);
    add(constraints.maxDeclinationDeg + declinationDeg);
  }
  if (!flightTimeIsBoxed) {
    if (constraints.minFlightDays > 0) add(leg.days.flightDays() - constraints.minFlightDays);
    add(constraints.maxFlightDays - leg.days.flightDays());
  }
  return sum;
}

Leg betterLeg(const PorkchopProblem& problem, const Leg& start, const LegDays& found) {
  const std::optional<Leg> leg = bestLeg(problem, found);
  return leg && objectiveOf(*leg, problem.objective) < objectiveOf(start, problem.objective) ? *leg : start;
}

}  // namespace

double objectiveOf(const Leg& leg, LegObjective objective) {
  if (objective == LegObjective::c3) return leg.departureVInfKmS.squaredNorm();
  return objective == LegObjective::arrivalVInf ? leg.arrivalVInfKmS.norm() : leg.totalDeltaVKmS();
}

std::optional<Leg> bestLeg(const PorkchopProblem& problem, const LegDays& days) {
  const LegSolver solver{problem.legs, days};
  std::optional<Leg> best = solver.solve();
  for (int revolutions = 1; best && revolutions <= problem.maxRevolutions; ++revolutions) {
    for (const ArcBranch branch : {ArcBranch::shortPeriod, ArcBranch::longPeriod}) {
      const std::optional<Leg> leg = solver.solve(revolutions, branch);
      if (!leg) return best;
      if (objectiveOf(*leg, problem.objective) < objectiveOf(*best, problem.objective)) best = leg;
    }
  }
  return best;
}

Leg refineUnconstrained(const PorkchopProblem& problem, const Leg& start) {
  const DatePlane plane = planeOfAxes(problem);
  const auto objective = [&](const Coordinates& at) {
    const std::optional<Leg> leg = bestLeg(problem, plane.daysAt(at));
    return leg ? objectiveOf(*leg, problem.objective) : infinity;
  };
  const SimplexSettings settings{
      .step = initialStepDays(problem), .tolerance = 1e-4, .objectiveTolerance = 1e-8, .maxEvaluations = 2000};
  return betterLeg(problem, start,
                   plane.daysAt(nelderMead(objective, plane.coordinatesOf(start.days), plane.box, settings).at));
}

Leg refineConstrained(const PorkchopProblem& problem, const Leg& start) {
  // Nelder-Mead stalls against a curved constraint. A barrier whose weight is reduced in stages lets it follow one.
  const DatePlane plane = planeWithinConstraints(problem);
  Coordinates at = plane.coordinatesOf(start.days);
  SimplexSettings settings{.step = initialStepDays(problem), .tolerance = 1e-2, .maxEvaluations = 1000};
  for (const double fraction : {1e-4, 1e-6, 1e-9}) {
    const double weight = fraction * (1 + objectiveOf(start, problem.objective));
    const auto objective = [&](const Coordinates& point) {
      const std::optional<Leg> leg = bestLeg(problem, plane.daysAt(point));
      if (!leg) return infinity;
      return objectiveOf(*leg, problem.objective) + weight * logBarrier(*leg, problem.constraints, plane.byFlightTime);
    };
    settings.objectiveTolerance = weight;
    const SearchResult optimum = nelderMead(objective, at, plane.box, settings);
    if (!(optimum.value < infinity)) return start;
    at = optimum.at;
    settings.step /= 10;
    settings.tolerance /= 100;
  }
  return betterLeg(problem, start, plane.daysAt(at));
}

std::vector<Leg> distinctMinima(std::vector<Leg> minima, LegObjective objective) {
  constexpr std::size_t maxLaunchWindows = 20;
  constexpr double sameWindowDays = 2;
  std::vector<Leg> distinct;
  while (!minima.empty() && distinct.size() < maxLaunchWindows) {
    const Leg lowest =
        std::ranges::min(minima, {}, [objective](const Leg& leg) { return objectiveOf(leg, objective); });
    std::erase_if(minima, [&lowest](const Leg& leg) {
      return std::abs(leg.days.departure - lowest.days.departure) <= sameWindowDays &&
             std::abs(leg.days.arrival - lowest.days.arrival) <= sameWindowDays;
    });
    distinct.push_back(lowest);
  }
  return distinct;
}

}  // namespace osculate
