#include "osculate/transfer.hpp"

#include "tools/shared/checks.hpp"
#include "tools/transfers/arcs.hpp"
#include "transfers/paths.hpp"

namespace osculate {
namespace {

ArcDays daysOfTransfer(const TransferRequest& request) {
  const double departure = transferDay(request.departure, "departure");
  if (request.timeOfFlightDays && !request.arrival) {
    checkFlightDays(departure, *request.timeOfFlightDays, "timeOfFlightDays");
    return ArcDays::lasting(departure, *request.timeOfFlightDays);
  }
  refuseGiven("timeOfFlightDays", request.timeOfFlightDays, "Give the arrival or the time of flight, not both.");
  const double arrival =
      transferDay(requireGiven("arrival", request.arrival, "Give arrival or timeOfFlightDays."), "arrival");
  if (arrival <= departure) {
    throw InputError{"arrival", "The arrival must be later than the departure, " + toIso(request.departure) + "."};
  }
  return {.departure = departure, .arrival = arrival};
}

std::vector<LambertBranch> branchesToTry(const TransferRequest& request) {
  const bool single = requireWithin("revolutions", request.revolutions, 0, 20) == 0;
  if (!request.branch && !single) return {LambertBranch::ShortPeriod, LambertBranch::LongPeriod};
  const LambertBranch branch = request.branch.value_or(LambertBranch::Single);
  if (single == (branch == LambertBranch::Single)) return {branch};
  throw InputError{"branch", single ? "With no whole revolution there is only one arc. Leave the branch out."
                                    : "With whole revolutions there are two arcs. Choose short-period or long-period."};
}

RouteArc cheaperBranch(const DatedRoute& dated, int revolutions, const std::vector<LambertBranch>& branches) {
  if (!dated.problem().hasPlane()) {
    throw NoSolutionError{
        "On these dates the two positions are in line with the Sun, which fixes no plane. Shift a date."};
  }
  std::optional<RouteArc> cheaper;
  for (const LambertBranch branch : branches) {
    const std::optional<RouteArc> arc = dated.arc(revolutions, branch);
    if (arc && (!cheaper || arc->totalDeltaVKmS() < cheaper->totalDeltaVKmS())) cheaper = arc;
  }
  if (cheaper && std::isfinite(cheaper->departureVInfKmS.squaredNorm())) return *cheaper;
  throw NoSolutionError{revolutions > 0 ? tooFewRevolutions(dated.problem(), revolutions, secondsPerDay, "days")
                                        : "No arc could be found for so short a flight."};
}

}  // namespace

TransferResult transfer(const TransferRequest& request) {
  BodyFinder finder{request.constants, {request.from, request.to}};
  const TransferBody from = finder.find(request.from, "from");
  const TransferBody to = finder.find(request.to, "to");
  const ArcDays days = daysOfTransfer(request);
  const double mu = request.constants.sunMuKm3S2;
  const DatedRoute dated{{from.motion, to.motion, mu, endBurns(request.burns, from, to)}, days};
  const RouteArc arc = cheaperBranch(dated, request.revolutions, branchesToTry(request));

  TransferResult result{.arc = reportArc(arc),
                        .elements = heliocentricElements(arc.start, request.constants),
                        .departureVInfVectorKmS = toVector3(arc.departureVInfKmS),
                        .arrivalVInfVectorKmS = toVector3(arc.arrivalVInfKmS),
                        .path = arcPath(arc.start, mu, days.flightDays()),
                        .fromPath = bodyPath(from.motion, mu, days.departure, days.flightDays()),
                        .toPath = bodyPath(to.motion, mu, days.departure, days.flightDays()),
                        .fromOrbit = orbitPath(from.motion.onDay(days.departure), mu),
                        .toOrbit = orbitPath(to.motion.onDay(days.departure), mu),
                        .constants = finder.constants()};
  warnOfBodyDates(from, days.departure, days.departure, result.warnings);
  warnOfBodyDates(to, days.arrival, days.arrival, result.warnings);
  return result;
}

}  // namespace osculate
