#include "tools/flybys/trajectory.hpp"

#include <cmath>

#include "numerics/text.hpp"
#include "osculate/errors.hpp"
#include "tools/flybys/pass.hpp"
#include "transfers/paths.hpp"

namespace osculate {
namespace {

std::string stopName(const FlybyProblem& problem, std::size_t stop) {
  const std::string& name = problem.bodies[stop].name;
  return name.empty() ? "body " + std::to_string(stop + 1) : name;
}

std::string legTitle(const FlybyProblem& problem, std::size_t leg) {
  return "leg " + std::to_string(leg + 1) + ", from " + problem.bodies[leg].title + " to " +
         problem.bodies[leg + 1].title + ",";
}

RouteArc flyLeg(const FlybyProblem& problem, std::size_t leg, const Series& days) {
  const Route route{.from = problem.bodies[leg].motion,
                    .to = problem.bodies[leg + 1].motion,
                    .sunMuKm3S2 = problem.tour.sunMuKm3S2,
                    .burns = problem.tour.burns};
  if (const auto arc = DatedRoute{route, {days[leg], days[leg + 1]}}.arc()) return *arc;
  throw NoSolutionError{"The ends of " + legTitle(problem, leg) + " are in line with the Sun, so no arc joins them."};
}

SequenceLeg reportLeg(const FlybyProblem& problem, std::size_t leg, const RouteArc& arc) {
  const double mu = problem.tour.sunMuKm3S2;
  return {.from = stopName(problem, leg),
          .to = stopName(problem, leg + 1),
          .departure = dateFromUtcDaysSinceJ2000(arc.days.departure),
          .arrival = dateFromUtcDaysSinceJ2000(arc.days.arrival),
          .timeOfFlightDays = arc.days.flightDays(),
          .transferAngleDeg = degrees(arc.transferAngleRad),
          .departureVInfKmS = arc.departureVInfKmS.norm(),
          .arrivalVInfKmS = arc.arrivalVInfKmS.norm(),
          .elements = heliocentricElements(arc.start, problem.constants),
          .path = arcPath(arc.start, mu, arc.days.flightDays()),
          .fromOrbit = orbitPath(problem.bodies[leg].motion.onDay(arc.days.departure), mu),
          .toOrbit = orbitPath(problem.bodies[leg + 1].motion.onDay(arc.days.departure), mu)};
}

SequenceFlyby flyPast(const FlybyProblem& problem, std::size_t stop, const RouteArc& in, const RouteArc& out) {
  const TransferBody& body = problem.bodies[stop];
  const FlybyPass pass = joiningPass(body, in.arrivalVInfKmS, out.departureVInfKmS, problem.minAltitudesKm[stop - 1]);
  if (const auto reason = whyTooLow(body, pass)) throw NoSolutionError{*reason};
  FlybyResult result = reportPass(body, pass, in.days.arrival, problem.tour.sunMuKm3S2);
  result.constants = problem.constants;
  return {.body = stopName(problem, stop), .date = dateFromUtcDaysSinceJ2000(in.days.arrival), .pass = result};
}

void requireUnder(const char* what, double value, const std::optional<double>& limit, const char* unit) {
  if (value <= limit.value_or(infinity)) return;
  throw NoSolutionError{std::string{"On these dates "} + what + " is " + show(value) + unit + ", over the limit of " +
                        show(*limit) + unit + "."};
}

void warnOfBounds(const FlybyProblem& problem, const FlybyTrajectory& trajectory, Warnings& warnings) {
  const auto warnIfOn = [&](double days, double bound, const TourRange& range, const std::string& what) {
    constexpr double closeDays = 0.01;
    if (range.width() == 0 || std::abs(days - bound) > std::min(closeDays, range.width() / 4)) return;
    warnings.push_back("The best trajectory lies on a bound: " + what + ". A wider range may hold a cheaper one.");
  };
  const TourRange& departure = problem.departureDays;
  const double departureDay = utcDaysSinceJ2000(trajectory.dates.front());
  warnIfOn(departureDay, departure.low, departure, "it leaves on the first day allowed");
  warnIfOn(departureDay, departure.high, departure, "it leaves on the last day allowed");

  TourRange arrival = departure;
  for (std::size_t leg = 0; leg < trajectory.legs.size(); ++leg) {
    const TourRange range{problem.legRanges[leg].minDays, problem.legRanges[leg].maxDays};
    const double days = trajectory.legs[leg].timeOfFlightDays;
    warnIfOn(days, range.low, range, legTitle(problem, leg) + " is as short as allowed");
    warnIfOn(days, range.high, range, legTitle(problem, leg) + " is as long as allowed");
    arrival = {arrival.low + range.low, arrival.high + range.high};
  }
  warnIfOn(utcDaysSinceJ2000(trajectory.dates.back()), problem.tour.latestDay, arrival,
           "it arrives on the latest day allowed");
}

}  // namespace

FlybyTrajectory flyTrajectory(const FlybyProblem& problem, const FlybySearchConstraints& constraints,
                              const TourFind& find) {
  std::vector<RouteArc> arcs;
  for (std::size_t leg = 0; leg + 1 < problem.bodies.size(); ++leg) arcs.push_back(flyLeg(problem, leg, find.days));

  FlybyTrajectory trajectory{.timeOfFlightDays = find.days.back() - find.days.front(),
                             .totalDeltaVKmS = arcs.front().departureDeltaVKmS + arcs.back().arrivalDeltaVKmS,
                             .departureVInfKmS = arcs.front().departureVInfKmS.norm(),
                             .c3Km2S2 = arcs.front().departureVInfKmS.squaredNorm(),
                             .arrivalVInfKmS = arcs.back().arrivalVInfKmS.norm(),
                             .departureDeltaVKmS = arcs.front().departureDeltaVKmS,
                             .arrivalDeltaVKmS = arcs.back().arrivalDeltaVKmS,
                             .evaluations = find.evaluations};
  requireUnder("C3", trajectory.c3Km2S2, constraints.maxC3Km2S2, " km²/s²");
  requireUnder("the arrival v∞", trajectory.arrivalVInfKmS, constraints.maxArrivalVInfKmS, " km/s");
  for (const double day : find.days) trajectory.dates.push_back(dateFromUtcDaysSinceJ2000(day));
  for (std::size_t stop = 1; stop < arcs.size(); ++stop) {
    trajectory.flybys.push_back(flyPast(problem, stop, arcs[stop - 1], arcs[stop]));
    trajectory.totalDeltaVKmS += trajectory.flybys.back().pass.deltaVKmS;
  }
  for (std::size_t leg = 0; leg < arcs.size(); ++leg) trajectory.legs.push_back(reportLeg(problem, leg, arcs[leg]));
  return trajectory;
}

void warnOfTrajectory(const FlybyProblem& problem, const FlybyTrajectory& trajectory, Warnings& warnings) {
  warnOfBounds(problem, trajectory, warnings);
  for (const SequenceFlyby& flyby : trajectory.flybys) {
    warnings.insert(warnings.end(), flyby.pass.warnings.begin(), flyby.pass.warnings.end());
  }
  for (std::size_t stop = 0; stop < problem.bodies.size(); ++stop) {
    const double day = utcDaysSinceJ2000(trajectory.dates[stop]);
    warnOfBodyDates(problem.bodies[stop], day, day, warnings);
  }
}

}  // namespace osculate
