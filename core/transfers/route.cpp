#include "transfers/route.hpp"

namespace osculate {

double RouteArc::declinationRad() const {
  const Vec3 equatorial = eclipticToEquator() * departureVInfKmS;
  return std::atan2(equatorial.z(), equatorial.head<2>().norm());
}

double RouteArc::rightAscensionRad() const {
  const Vec3 equatorial = eclipticToEquator() * departureVInfKmS;
  return wrapTwoPi(std::atan2(equatorial.y(), equatorial.x()));
}

DatedRoute::DatedRoute(const Route& route, const ArcDays& days)
    : burns_{route.burns},
      days_{days},
      from_{route.from.onDay(days.departure)},
      to_{route.to.onDay(days.arrival)},
      problem_{from_.positionKm, to_.positionKm, route.sunMuKm3S2} {}

std::optional<RouteArc> DatedRoute::arc(int revolutions, LambertBranch branch) const {
  const std::optional<LambertArc> solved = problem_.solve(days_.flightDays() * secondsPerDay, revolutions, branch);
  if (!solved) return std::nullopt;
  const Vec3 leaving = solved->velocity1KmS - from_.velocityKmS;
  const Vec3 arriving = solved->velocity2KmS - to_.velocityKmS;
  return RouteArc{.days = days_,
                  .revolutions = revolutions,
                  .branch = branch,
                  .transferAngleRad = problem_.transferAngleRad(),
                  .start = {.positionKm = from_.positionKm, .velocityKmS = solved->velocity1KmS},
                  .departureVInfKmS = leaving,
                  .arrivalVInfKmS = arriving,
                  .departureDeltaVKmS = burns_.departure.deltaVKmS(leaving.norm()),
                  .arrivalDeltaVKmS = burns_.arrival.deltaVKmS(arriving.norm())};
}

}  // namespace osculate
