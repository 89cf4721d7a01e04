#include "tools/flybys/search_problem.hpp"

#include <algorithm>
#include <cmath>

#include "tools/flybys/pass.hpp"
#include "tools/shared/checks.hpp"
#include "tools/transfers/arcs.hpp"

namespace osculate {
namespace {

constexpr double longestLegDays = 3e6;
/// Dates are kept to the microsecond, and their doubles are coarser than that far from the present.
constexpr double dateRoundingDays = 1e-9;
/// How far inside the altitude and speed limits a search stays, as a share of each.
constexpr double limitMargin = 1e-7;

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
    throw InputError{"legs", "There is no usual flight time to or from " + body->title +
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
    requirePositive((entryField("legs", leg) + ".minDays").c_str(), range.minDays, longestLegDays);
    requireWithin((entryField("legs", leg) + ".maxDays").c_str(), range.maxDays, range.minDays, longestLegDays);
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

TourRange checkedDeparture(const FlybyDepartureRange& departure) {
  const TourRange days{transferDay(departure.start, "departure.start"), transferDay(departure.end, "departure.end")};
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

TourStop tourStop(const FlybyProblem& problem, std::size_t index) {
  const TransferBody& body = problem.bodies[index];
  TourStop stop{.motion = body.motion};
  if (index + 1 == problem.bodies.size()) return stop;
  if (isSameBody(body, problem.bodies[index + 1]) && body.orbit.eccentricity < 1) {
    stop.returnPeriodDays =
        keplerianPeriodS(body.orbit.semiMajorAxisKm(), problem.constants.sunMuKm3S2) / secondsPerDay;
  }
  if (index > 0) {
    stop.muKm3S2 = *body.muKm3S2;
    stop.lowestPeriapsisKm = (*body.radiusKm + problem.minAltitudesKm[index - 1]) * (1 + limitMargin);
  }
  return stop;
}

Tour tourOf(const FlybySearchRequest& request, const FlybyProblem& problem) {
  Tour tour{.sunMuKm3S2 = problem.constants.sunMuKm3S2,
            .burns = endBurns(request.endBurns, problem.bodies.front(), problem.bodies.back()),
            .departureDays = problem.departureDays};
  for (std::size_t stop = 0; stop < problem.bodies.size(); ++stop) tour.stops.push_back(tourStop(problem, stop));
  if (const auto& c3 = request.constraints.maxC3Km2S2) {
    tour.mostDepartureVInfKmS = std::sqrt(requireWithin("constraints.maxC3Km2S2", *c3, 0, 1e12)) * (1 - limitMargin);
  }
  if (const auto& speed = request.constraints.maxArrivalVInfKmS) {
    tour.mostArrivalVInfKmS = requireWithin("constraints.maxArrivalVInfKmS", *speed, 0, 1e6) * (1 - limitMargin);
  }

  for (const FlybyLegRange& range : problem.legRanges) tour.legDays.push_back({range.minDays, range.maxDays});
  tour.latestDay = checkedLatestDay(request, problem);
  const double slackDays = std::max(0.0, tour.lastUsefulDay(0) - tour.departureDays.low);
  const auto cut = [slackDays](TourRange& range) { range.high = std::min(range.high, range.low + slackDays); };
  cut(tour.departureDays);
  std::ranges::for_each(tour.legDays, cut);
  return tour;
}

Series checkedInitialDays(const std::vector<UtcDate>& dates, const FlybyProblem& problem) {
  requireCount("initialDates", dates.size(), problem.bodies.size(), "body");
  Series days;
  for (std::size_t stop = 0; stop < dates.size(); ++stop) {
    const std::string field = entryField("initialDates", stop);
    const double day = transferDay(dates[stop], field);
    TourRange allowed = problem.departureDays;
    if (stop > 0) {
      const FlybyLegRange& leg = problem.legRanges[stop - 1];
      allowed = {days.back() + leg.minDays, days.back() + leg.maxDays};
    }
    allowed.high = std::min(allowed.high, problem.tour.lastUsefulDay(stop));
    // A date typed to the second still counts as on a bound that lies between two seconds.
    constexpr double graceDays = 1 / secondsPerDay;
    if (day < allowed.low - graceDays || day > allowed.high + graceDays) {
      throw InputError{field, toIso(dates[stop]) + " is outside the bounds of the search. Use a date from " +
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
  if (request.stepDays) requirePositive("stepDays", *request.stepDays, longestLegDays);
  if (requireWithin("seed", request.seed, -0x1p53, 0x1p53) != std::floor(request.seed)) {
    throw InputError{"seed", show(request.seed) + " is no seed. Use a whole number."};
  }
  tour = tourOf(request, *this);
  if (request.initialDates) initialDays = checkedInitialDays(*request.initialDates, *this);
  if (const SearchBox box = tour.box(); box.low == box.high) fixedDays = tour.daysAt(box.low);

  const bool all = request.method == FlybySearchMethod::All;
  runsLocal = all || request.method == FlybySearchMethod::Local;
  runsGrid = all || request.method == FlybySearchMethod::Grid || (runsLocal && !initialDays);
  runsGlobal = all || request.method == FlybySearchMethod::Global;
}

TourLattice checkedLattice(const FlybySearchRequest& request, const Tour& tour) {
  if (!request.stepDays) return TourLattice::fitting(tour, {.arcs = 1e6, .flybys = 1e8});
  constexpr TourLattice::Work limit{.arcs = 4e6, .flybys = 1e9};
  constexpr double finestStepDays = 1e-6;
  const double stepDays = requireWithin("stepDays", *request.stepDays, finestStepDays, longestLegDays);
  if (TourLattice lattice{tour, stepDays}; lattice.within(limit)) return lattice;
  throw InputError{"stepDays",
                   "A step of " + show(stepDays) +
                       " days passes the limit of 4,000,000 arcs and 1e9 flybys. Narrow the ranges, or use " +
                       show(TourLattice::fitting(tour, limit).stepDays()) + " days or more."};
}

}  // namespace osculate
