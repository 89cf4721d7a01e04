#include "tools/flybys/trajectory.hpp"

#include <cmath>

#include "numerics/text.hpp"
#include "osculate/errors.hpp"
#include "tools/flybys/flyby_report.hpp"
#include "tools/transfers/conic_report.hpp"

namespace osculate {
namespace {

std::string encounterName(const FlybyProblem& problem, std::size_t encounter) {
  const std::string& name = problem.bodies[encounter].name;
  return name.empty() ? "body " + std::to_string(encounter + 1) : name;
}

std::string legTitle(const FlybyProblem& problem, std::size_t leg) {
  return "leg " + std::to_string(leg + 1) + ", from " + problem.bodies[leg].title + " to " +
         problem.bodies[leg + 1].title + ",";
}

Leg solveLeg(const FlybyProblem& problem, std::size_t leg, const Series& days) {
  const LegModel model{.from = problem.bodies[leg].motion,
                       .to = problem.bodies[leg + 1].motion,
                       .sunMuKm3S2 = problem.mga.sunMuKm3S2,
                       .burns = problem.mga.burns};
  if (const auto arc = LegSolver{model, {days[leg], days[leg + 1]}}.solve()) return *arc;
  throw NoSolutionError{"The ends of " + legTitle(problem, leg) + " are collinear with the Sun, so no arc joins them."};
}

SequenceLeg reportLeg(const FlybyProblem& problem, std::size_t leg, const Leg& arc) {
  const double mu = problem.mga.sunMuKm3S2;
  return {.from = encounterName(problem, leg),
          .to = encounterName(problem, leg + 1),
          .departure = dateFromUtcDaysSinceJ2000(arc.days.departure),
          .arrival = dateFromUtcDaysSinceJ2000(arc.days.arrival),
          .timeOfFlightDays = arc.days.flightDays(),
          .transferAngleDeg = degrees(arc.transferAngleRad),
          .departureVInfKmS = arc.departureVInfKmS.norm(),
          .arrivalVInfKmS = arc.arrivalVInfKmS.norm(),
          .elements = heliocentricElements(arc.start, problem.constants),
          .path = reportPath(arcPath(arc.start, mu, arc.days.flightDays())),
          .fromOrbit = reportPath(orbitPath(problem.bodies[leg].motion.onDay(arc.days.departure), mu)),
          .toOrbit = reportPath(orbitPath(problem.bodies[leg + 1].motion.onDay(arc.days.departure), mu)),
          .orbit = eclipticOrbitOf(arc.start, SolarBody::Sun, arc.days.departure)};
}

SequenceFlyby reportEncounter(const FlybyProblem& problem, std::size_t encounter, const Leg& in, const Leg& out) {
  const TransferBody& body = problem.bodies[encounter];
  const CheckedFlyby checked =
      poweredFlyby(body, in.arrivalVInfKmS, out.departureVInfKmS, problem.minAltitudesKm[encounter - 1]);
  if (const auto reason = whyTooLow(body, checked)) throw NoSolutionError{*reason};
  FlybyResult result = reportFlyby(body, checked, in.days.arrival, problem.mga.sunMuKm3S2);
  result.constants = problem.constants;
  return {
      .body = encounterName(problem, encounter), .date = dateFromUtcDaysSinceJ2000(in.days.arrival), .pass = result};
}

void requireUnder(const char* what, double value, const std::optional<double>& limit, const char* unit) {
  if (value <= limit.value_or(infinity)) return;
  throw NoSolutionError{std::string{"On these dates "} + what + " is " + show(value) + unit + ", over the limit of " +
                        show(*limit) + unit + "."};
}

void warnOfBounds(const FlybyProblem& problem, const FlybyTrajectory& trajectory, Warnings& warnings) {
  const auto warnIfOn = [&](double days, double bound, const DayRange& range, const std::string& what) {
    constexpr double closeDays = 0.01;
    if (range.width() == 0 || std::abs(days - bound) > std::min(closeDays, range.width() / 4)) return;
    warnings.push_back("The best trajectory lies on a bound: " + what + ". A wider range may hold a better one.");
  };
  const DayRange& departure = problem.departureDays;
  const double departureDay = utcDaysSinceJ2000(trajectory.dates.front());
  warnIfOn(departureDay, departure.low, departure, "it leaves on the first day allowed");
  warnIfOn(departureDay, departure.high, departure, "it leaves on the last day allowed");

  DayRange arrival = departure;
  for (std::size_t leg = 0; leg < trajectory.legs.size(); ++leg) {
    const DayRange range{problem.legRanges[leg].minDays, problem.legRanges[leg].maxDays};
    const double days = trajectory.legs[leg].timeOfFlightDays;
    warnIfOn(days, range.low, range, legTitle(problem, leg) + " is as short as allowed");
    warnIfOn(days, range.high, range, legTitle(problem, leg) + " is as long as allowed");
    arrival = {arrival.low + range.low, arrival.high + range.high};
  }
  warnIfOn(utcDaysSinceJ2000(trajectory.dates.back()), problem.mga.latestDay, arrival,
           "it arrives on the latest day allowed");
}

}  // namespace

FlybyTrajectory reportTrajectory(const FlybyProblem& problem, const FlybySearchConstraints& constraints,
                                 const MgaSolution& solution) {
  std::vector<Leg> arcs;
  for (std::size_t leg = 0; leg + 1 < problem.bodies.size(); ++leg)
    arcs.push_back(solveLeg(problem, leg, solution.days));

  FlybyTrajectory trajectory{.timeOfFlightDays = solution.days.back() - solution.days.front(),
                             .totalDeltaVKmS = arcs.front().departureDeltaVKmS + arcs.back().arrivalDeltaVKmS,
                             .departureVInfKmS = arcs.front().departureVInfKmS.norm(),
                             .c3Km2S2 = arcs.front().departureVInfKmS.squaredNorm(),
                             .arrivalVInfKmS = arcs.back().arrivalVInfKmS.norm(),
                             .departureDeltaVKmS = arcs.front().departureDeltaVKmS,
                             .arrivalDeltaVKmS = arcs.back().arrivalDeltaVKmS,
                             .evaluations = solution.evaluations};
  requireUnder("C3", trajectory.c3Km2S2, constraints.maxC3Km2S2, " km²/s²");
  requireUnder("the arrival v∞", trajectory.arrivalVInfKmS, constraints.maxArrivalVInfKmS, " km/s");
  for (const double day : solution.days) trajectory.dates.push_back(dateFromUtcDaysSinceJ2000(day));
  for (std::size_t encounter = 1; encounter < arcs.size(); ++encounter) {
    trajectory.flybys.push_back(reportEncounter(problem, encounter, arcs[encounter - 1], arcs[encounter]));
    const double deltaVKmS = trajectory.flybys.back().pass.deltaVKmS;
    trajectory.flybyDeltaVKmS += deltaVKmS;
    trajectory.totalDeltaVKmS += deltaVKmS;
  }
  for (std::size_t leg = 0; leg < arcs.size(); ++leg) trajectory.legs.push_back(reportLeg(problem, leg, arcs[leg]));
  return trajectory;
}

void warnOfTrajectory(const FlybyProblem& problem, const FlybyTrajectory& trajectory, Warnings& warnings) {
  warnOfBounds(problem, trajectory, warnings);
  for (const SequenceFlyby& flyby : trajectory.flybys) {
    warnings.insert(warnings.end(), flyby.pass.warnings.begin(), flyby.pass.warnings.end());
  }
  for (std::size_t encounter = 0; encounter < problem.bodies.size(); ++encounter) {
    const double day = utcDaysSinceJ2000(trajectory.dates[encounter]);
    warnOfBodyDates(problem.bodies[encounter], day, day, warnings);
  }
}

}  // namespace osculate
