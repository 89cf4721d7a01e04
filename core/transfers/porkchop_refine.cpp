#include "transfers/porkchop_refine.hpp"

#include <algorithm>

#include "numerics/simplex.hpp"

namespace osculate {
namespace {

/// A plane to search: the departure, and the arrival or the flight time.
struct DatePlane {
  bool byFlightTime;
  SearchBox box;

  [[nodiscard]] ArcDays daysAt(const Coordinates& at) const {
    return byFlightTime ? ArcDays::lasting(at[0], at[1]) : ArcDays{.departure = at[0], .arrival = at[1]};
  }
  [[nodiscard]] Coordinates placeOf(const ArcDays& days) const {
    return {std::clamp(days.departure, box.low[0], box.high[0]),
            std::clamp(byFlightTime ? days.flightDays() : days.arrival, box.low[1], box.high[1])};
  }
};

DatePlane planeOfAxes(const PorkchopPlan& plan) {
  return {plan.byFlightTime, {.low = {plan.rows.start, plan.columns.start}, .high = {plan.rows.end, plan.columns.end}}};
}

/// Limits on the flight time become sides of the box where they can, since they may leave only a line to search.
DatePlane planeWithinLimits(const PorkchopPlan& plan) {
  const ArcLimits& limits = plan.limits;
  DatePlane plane = planeOfAxes(plan);
  if (plan.byFlightTime) {
    plane.box.low[1] = std::clamp(limits.shortestDays, plan.columns.start, plan.columns.end);
    plane.box.high[1] = std::clamp(limits.longestDays, plan.columns.start, plan.columns.end);
  } else if (limits.longestDays - limits.shortestDays < 1e-3) {
    plane.byFlightTime = true;
    plane.box.low = {std::max(plan.rows.start, plan.columns.start - limits.shortestDays), limits.shortestDays};
    plane.box.high = {std::min(plan.rows.end, plan.columns.end - limits.longestDays), limits.longestDays};
    plane.box.high[0] = std::max(plane.box.high[0], plane.box.low[0]);
  }
  return plane;
}

/// About a cell, but small enough to stay in the valley where it starts.
double firstStrideDays(const PorkchopPlan& plan) {
  return std::clamp(std::max(plan.rows.stepDays, plan.columns.stepDays) / 2, 0.25, 2.0);
}

/// −Σ ln(room to each limit): it rises without bound towards a limit, and is infinite beyond it.
double limitBarrier(const RouteArc& arc, const ArcLimits& limits, bool flightTimeIsBoxed) {
  double sum = 0;
  const auto add = [&sum](double room) {
    if (room < infinity) sum += room >= 0 ? -std::log(room + 1e-12) : infinity;
  };
  add(limits.c3Km2S2 - arc.departureVInfKmS.squaredNorm());
  add(limits.arrivalVInfKmS - arc.arrivalVInfKmS.norm());
  if (limits.declinationDeg < 90) {
    const double declinationDeg = degrees(arc.declinationRad());
    add(limits.declinationDeg - declinationDeg);
    add(limits.declinationDeg + declinationDeg);
  }
  if (!flightTimeIsBoxed) {
    if (limits.shortestDays > 0) add(arc.days.flightDays() - limits.shortestDays);
    add(limits.longestDays - arc.days.flightDays());
  }
  return sum;
}

RouteArc lowerArc(const PorkchopPlan& plan, const RouteArc& start, const ArcDays& found) {
  const std::optional<RouteArc> arc = cheapestArc(plan, found);
  return arc && objectiveOf(*arc, plan.objective) < objectiveOf(start, plan.objective) ? *arc : start;
}

}  // namespace

double objectiveOf(const RouteArc& arc, PorkchopObjective objective) {
  if (objective == PorkchopObjective::C3) return arc.departureVInfKmS.squaredNorm();
  return objective == PorkchopObjective::ArrivalVInf ? arc.arrivalVInfKmS.norm() : arc.totalDeltaVKmS();
}

std::optional<RouteArc> cheapestArc(const PorkchopPlan& plan, const ArcDays& days) {
  const DatedRoute dated{plan.route, days};
  std::optional<RouteArc> cheapest = dated.arc();
  for (int revolutions = 1; cheapest && revolutions <= plan.maxRevolutions; ++revolutions) {
    for (const LambertBranch branch : {LambertBranch::ShortPeriod, LambertBranch::LongPeriod}) {
      const std::optional<RouteArc> arc = dated.arc(revolutions, branch);
      if (!arc) return cheapest;
      if (objectiveOf(*arc, plan.objective) < objectiveOf(*cheapest, plan.objective)) cheapest = arc;
    }
  }
  return cheapest;
}

RouteArc descendFreely(const PorkchopPlan& plan, const RouteArc& start) {
  const DatePlane plane = planeOfAxes(plan);
  const auto cost = [&](const Coordinates& at) {
    const std::optional<RouteArc> arc = cheapestArc(plan, plane.daysAt(at));
    return arc ? objectiveOf(*arc, plan.objective) : infinity;
  };
  const SimplexSettings settings{
      .step = firstStrideDays(plan), .tolerance = 1e-4, .costTolerance = 1e-8, .mostEvaluations = 2000};
  return lowerArc(plan, start, plane.daysAt(descendSimplex(cost, plane.placeOf(start.days), plane.box, settings).at));
}

RouteArc descendWithinLimits(const PorkchopPlan& plan, const RouteArc& start) {
  // A simplex that meets a curved wall stalls against it. A barrier that fades by stages lets it slide along instead.
  const DatePlane plane = planeWithinLimits(plan);
  Coordinates at = plane.placeOf(start.days);
  SimplexSettings settings{.step = firstStrideDays(plan), .tolerance = 1e-2, .mostEvaluations = 1000};
  for (const double share : {1e-4, 1e-6, 1e-9}) {
    const double weight = share * (1 + objectiveOf(start, plan.objective));
    const auto cost = [&](const Coordinates& place) {
      const std::optional<RouteArc> arc = cheapestArc(plan, plane.daysAt(place));
      if (!arc) return infinity;
      return objectiveOf(*arc, plan.objective) + weight * limitBarrier(*arc, plan.limits, plane.byFlightTime);
    };
    settings.costTolerance = weight;
    const Descent descent = descendSimplex(cost, at, plane.box, settings);
    if (!(descent.value < infinity)) return start;
    at = descent.at;
    settings.step /= 10;
    settings.tolerance /= 100;
  }
  return lowerArc(plan, start, plane.daysAt(at));
}

}  // namespace osculate
