#include "tools/flybys/search_problem.hpp"

#include <algorithm>
#include <cmath>

#include "tools/flybys/flyby_report.hpp"
#include "tools/shared/checks.hpp"
#include "tools/transfers/arcs.hpp"

namespace osculate {
namespace {

constexpr double maxLegDays = 3e6;
constexpr double maxSeed = 0x1p53 - 1;
/// Dates are kept to the microsecond, and their doubles are coarser than that far from the present.
constexpr double dateRoundingDays = 1e-9;
/// The relative margin that a search keeps from the altitude and speed constraints.
constexpr double constraintMargin = 1e-7;

std::string entryField(const char* list, std::size_t index) { return list + ("." + std::to_string(index)); }

void requireCount(const char* field, std::size_t count, std::size_t wanted, const char* each) {
  if (count == wanted) return;
  throw InputError{field, "The list has " + std::to_string(count) + (count == 1 ? " entry" : " entries") +
                              ", but this sequence needs " + std::to_string(wanted) + ": one for each " + each + "."};
}

bool isSameBody(const TransferBody& a, const TransferBody& b) {
  return a.solarBody == b.solarBody && a.motion.onDay(0).positionKm == b.motion.onDay(0).positionKm;
}

FlybyLegRange defaultLegRange(const TransferBody& from, const TransferBody& to, double sunMuKm3S2) {
  for (const TransferBody* body : {&from, &to}) {
    if (body->orbit.eccentricity < 1) continue;
    throw InputError{"legs", "There is no default time of flight to or from " + body->title +
                                 ", whose orbit is open. Give minDays and maxDays for each leg."};
  }
  const double meanAxisKm = (from.orbit.semiMajorAxisKm() + to.orbit.semiMajorAxisKm()) / 2;
  const double periodDays = keplerianPeriodS(meanAxisKm, sunMuKm3S2) / secondsPerDay;
  if (isSameBody(from, to)) return {.minDays = 0.4 * periodDays, .maxDays = 3.2 * periodDays};
  return {.minDays = 0.2 * periodDays / 2, .maxDays = 2.5 * periodDays / 2};
}

std::vector<FlybyLegRange> checkedLegRanges(const FlybySearchRequest& request, const FlybyProblem& problem) {
  const std::size_t count = problem.bodies.size() - 1;
  if (request.legs) requireCount("legs", request.legs->size(), count, "leg");
  std::vector<FlybyLegRange> ranges;
  for (std::size_t leg = 0; leg < count; ++leg) {
    if (!request.legs) {
      ranges.push_back(defaultLegRange(problem.bodies[leg], problem.bodies[leg + 1], problem.constants.sunMuKm3S2));
      continue;
    }
    const FlybyLegRange& range = ranges.emplace_back((*request.legs)[leg]);
    requirePositive((entryField("legs", leg) + ".minDays").c_str(), range.minDays, maxLegDays);
    requireWithin((entryField("legs", leg) + ".maxDays").c_str(), range.maxDays, range.minDays, maxLegDays);
  }
  return ranges;
}

Series checkedMinAltitudesKm(const FlybySearchRequest& request, const std::vector<TransferBody>& bodies) {
  const std::size_t count = bodies.size() - 2;
  if (request.minAltitudesKm) {
    refuseGiven("minAltitudeKm", request.minAltitudeKm, "Give one altitude for every flyby or one for each, not both.");
    requireCount("minAltitudeKm", request.minAltitudesKm->size(), count, "flyby");
  }
  Series altitudesKm;
  for (std::size_t pass = 0; pass < count; ++pass) {
    const TransferBody& body = bodies[pass + 1];
    checkFlybyBody(body, entryField("sequence", pass + 1));
    altitudesKm.push_back(request.minAltitudesKm ? minFlybyAltitudeKm(body, (*request.minAltitudesKm)[pass],
                                                                      entryField("minAltitudeKm", pass))
                                                 : minFlybyAltitudeKm(body, request.minAltitudeKm, "minAltitudeKm"));
  }
  return altitudesKm;
}

DayRange checkedDeparture(const FlybyDepartureRange& departure) {
  const DayRange days{transferDay(departure.start, "departure.start"), transferDay(departure.end, "departure.end")};
  if (days.width() >= 0) return days;
  throw InputError{"departure.end", "The range ends before it starts. Use " + toIso(departure.start) + " or later."};
}

/// The latest arrival as given, or else the end of the ephemeris.
double checkedLatestDay(const FlybySearchRequest& request, const FlybyProblem& problem) {
  double earliestDay = problem.departureDays.low;
  for (const FlybyLegRange& range : problem.legRanges) earliestDay += range.minDays;
  checkLastDay(earliestDay, "legs");
  if (!request.latestArrival) return std::max(earliestDay, utcDaysSinceJ2000({3000, 12, 31, 23, 59, 59}));

  const double latestDay = transferDay(*request.latestArrival, "latestArrival");
  const std::string earliest = toIso(dateFromUtcDaysSinceJ2000(earliestDay));
  if (latestDay <= problem.departureDays.low) {
    throw InputError{"latestArrival", "This is not after the first departure. Use " + earliest + " or later."};
  }
  if (latestDay < earliestDay - dateRoundingDays) {
    throw NoSolutionError{"Even the shortest legs from the first departure arrive on " + earliest +
                          ", after the latest arrival."};
  }
  return latestDay;
}

MgaEncounter mgaEncounter(const FlybyProblem& problem, std::size_t index) {
  const TransferBody& body = problem.bodies[index];
  MgaEncounter encounter{.motion = body.motion};
  if (index + 1 == problem.bodies.size()) return encounter;
  if (isSameBody(body, problem.bodies[index + 1]) && body.orbit.eccentricity < 1) {
    encounter.returnPeriodDays =
        keplerianPeriodS(body.orbit.semiMajorAxisKm(), problem.constants.sunMuKm3S2) / secondsPerDay;
  }
  if (index > 0) {
    encounter.muKm3S2 = *body.muKm3S2;
    encounter.minPeriapsisKm = (*body.radiusKm + problem.minAltitudesKm[index - 1]) * (1 + constraintMargin);
  }
  return encounter;
}

MgaProblem mgaProblemOf(const FlybySearchRequest& request, const FlybyProblem& problem) {
  MgaProblem mga{.sunMuKm3S2 = problem.constants.sunMuKm3S2,
                 .burns = endBurns(request.endBurns, problem.bodies.front(), problem.bodies.back()),
                 .departureDays = problem.departureDays};
  for (std::size_t encounter = 0; encounter < problem.bodies.size(); ++encounter)
    mga.encounters.push_back(mgaEncounter(problem, encounter));
  if (const auto& c3 = request.constraints.maxC3Km2S2) {
    mga.maxDepartureVInfKmS = std::sqrt(requireWithin("constraints.maxC3Km2S2", *c3, 0, 1e12)) * (1 - constraintMargin);
  }
  if (const auto& speed = request.constraints.maxArrivalVInfKmS) {
    mga.maxArrivalVInfKmS = requireWithin("constraints.maxArrivalVInfKmS", *speed, 0, 1e6) * (1 - constraintMargin);
  }

  for (const FlybyLegRange& range : problem.legRanges) mga.legDays.push_back({range.minDays, range.maxDays});
  mga.latestDay = checkedLatestDay(request, problem);
  const double slackDays = std::max(0.0, mga.lastFeasibleDay(0) - mga.departureDays.low);
  const auto cut = [slackDays](DayRange& range) { range.high = std::min(range.high, range.low + slackDays); };
  cut(mga.departureDays);
  std::ranges::for_each(mga.legDays, cut);
  return mga;
}

Series checkedInitialDays(const std::vector<UtcDate>& dates, const FlybyProblem& problem) {
  requireCount("initialDates", dates.size(), problem.bodies.size(), "body");
  Series days;
  for (std::size_t encounter = 0; encounter < dates.size(); ++encounter) {
    const std::string field = entryField("initialDates", encounter);
    const double day = transferDay(dates[encounter], field);
    DayRange allowed = problem.departureDays;
    if (encounter > 0) {
      const FlybyLegRange& leg = problem.legRanges[encounter - 1];
      allowed = {days.back() + leg.minDays, days.back() + leg.maxDays};
    }
    allowed.high = std::min(allowed.high, problem.mga.lastFeasibleDay(encounter));
    // A date typed to the second still counts as on a bound that lies between two seconds.
    constexpr double graceDays = 1 / secondsPerDay;
    if (day < allowed.low - graceDays || day > allowed.high + graceDays) {
      throw InputError{field, toIso(dates[encounter]) + " is outside the bounds of the search. Use a date from " +
                                  toIso(dateFromUtcDaysSinceJ2000(allowed.low)) + " to " +
                                  toIso(dateFromUtcDaysSinceJ2000(allowed.high)) + "."};
    }
    days.push_back(day);
  }
  return days;
}

}  // namespace

FlybyProblem::FlybyProblem(const FlybySearchRequest& request) {
  if (request.sequence.size() < 3 || request.sequence.size() > 8) {
    throw InputError{"sequence", "A sequence has from 3 to 8 bodies, not " + std::to_string(request.sequence.size()) +
                                     ". For two, use a porkchop."};
  }
  BodyFinder finder{request.constants, request.sequence};
  for (const BodyInput& body : request.sequence)
    bodies.push_back(finder.find(body, entryField("sequence", bodies.size())));
  constants = finder.constants();
  minAltitudesKm = checkedMinAltitudesKm(request, bodies);
  departureDays = checkedDeparture(request.departure);
  legRanges = checkedLegRanges(request, *this);
  if (request.stepDays) requirePositive("stepDays", *request.stepDays, maxLegDays);
  if (requireWithin("seed", request.seed, -maxSeed, maxSeed) != std::floor(request.seed)) {
    throw InputError{"seed", show(request.seed) + " is no seed. Use a whole number."};
  }
  mga = mgaProblemOf(request, *this);
  if (request.initialDates) initialDays = checkedInitialDays(*request.initialDates, *this);
  if (const SearchBox box = mga.box(); box.low == box.high) fixedDays = mga.daysAt(box.low);

  const bool all = request.method == FlybySearchMethod::All;
  runsLocal = all || request.method == FlybySearchMethod::Local;
  runsGrid = all || request.method == FlybySearchMethod::Grid || (runsLocal && !initialDays);
  runsGlobal = all || request.method == FlybySearchMethod::Global;
}

MgaGrid checkedGrid(const FlybySearchRequest& request, const MgaProblem& mga) {
  if (!request.stepDays) return MgaGrid::fitting(mga, {.arcs = 1e6, .flybys = 1e8});
  constexpr MgaGrid::Work limit{.arcs = 4e6, .flybys = 1e9};
  constexpr double finestStepDays = 1e-6;
  const double stepDays = requireWithin("stepDays", *request.stepDays, finestStepDays, maxLegDays);
  if (MgaGrid grid{mga, stepDays}; grid.within(limit)) return grid;
  throw InputError{"stepDays",
                   "A step of " + show(stepDays) +
                       " days passes the limit of 4,000,000 arcs and 1e9 flybys. Narrow the ranges, or use " +
                       show(MgaGrid::fitting(mga, limit).stepDays()) + " days or more."};
}

}  // namespace osculate
