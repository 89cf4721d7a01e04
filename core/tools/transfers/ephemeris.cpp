#include "osculate/ephemeris.hpp"

#include "bodies/series.hpp"
#include "tools/transfers/bodies.hpp"
#include "transfers/paths.hpp"

namespace osculate {

EphemerisResult ephemeris(const EphemerisRequest& request) {
  BodyFinder finder{request.constants, {request.body}};
  const TransferBody body = finder.findAny(request.body, "body");
  const TransferBody center = finder.find(request.center == EphemerisCenter::Sun ? SolarBody::Sun : SolarBody::Earth);
  const double day = transferDay(request.date, "date");
  const Instant when = Instant::fromUtc(request.date);

  // One state is worth the series themselves. A body on a conic is placed from the Sun.
  const State aboutPrimary = body.solarBody ? seriesState(*body.solarBody, when) : body.motion.at(when);
  State state = relativeState(body.solarBody.value_or(SolarBody::Sun), *center.solarBody, when, seriesState);
  if (!body.solarBody) {
    state.positionKm += aboutPrimary.positionKm;
    state.velocityKmS += aboutPrimary.velocityKmS;
  }

  const Mat3 axes = request.frame == EphemerisFrame::Equatorial ? eclipticToEquator() : Mat3::Identity();
  EphemerisResult result{.positionKm = toVector3(axes * state.positionKm),
                         .velocityKmS = toVector3(axes * state.velocityKmS),
                         .distanceAu = state.positionKm.norm() / request.constants.auKm};
  if (body.solarBody != SolarBody::Sun) {
    const double muKm3S2 = body.solarBody == SolarBody::Moon ? *finder.find(SolarBody::Earth).muKm3S2 + *body.muKm3S2
                                                             : request.constants.sunMuKm3S2;
    result.orbit = orbitPath(rotated(axes, aboutPrimary), muKm3S2);
  }
  for (const TransferBody* each : {&body, &center}) {
    if (each->solarBody != SolarBody::Sun) warnOfBodyDates(*each, day, day, result.warnings);
  }
  result.constants = finder.constants();
  return result;
}

}  // namespace osculate
