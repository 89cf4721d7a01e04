#include "tools/flybys/pass.hpp"

#include <cmath>

#include "tools/shared/checks.hpp"
#include "transfers/gravity_assist.hpp"
#include "transfers/paths.hpp"

namespace osculate {
namespace {

/// Below this, the angle between two v∞ is the rounding of vectors that were meant to be parallel.
constexpr double leastTurnRad = 1e-15;

FlybyHyperbola reportBranch(const FlybyBranch& branch, double sphereKm) {
  const double halfTurnDeg = degrees(branch.halfTurnRad());
  const double timeS =
      branch.periapsisKm < sphereKm ? branch.timeFromPeriapsisS(branch.anomalyAtRadius(sphereKm)) : notANumber;
  return {.vInfKmS = branch.vInfKmS,
          .eccentricity = branch.eccentricity(),
          .semiMajorAxisKm = branch.semiMajorAxisKm(),
          .periapsisSpeedKmS = branch.periapsisSpeedKmS(),
          .impactParameterKm = branch.impactParameterKm(),
          .turnAngleDeg = 2 * halfTurnDeg,
          .asymptoteAnomalyDeg = 90 + halfTurnDeg,
          .apseAngleDeg = 90 - halfTurnDeg,
          .timeInSphereDays = timeS / secondsPerDay};
}

PlottedPath passPath(const FlybyBranch& in, const FlybyBranch& out, const BPlaneAxes& axes, double aimRad,
                     double sphereKm) {
  const Vec3 towardsPeriapsis = axes.headingAfter(in.halfTurnRad() - pi / 2, aimRad);
  const Vec3 alongPeriapsis = axes.headingAfter(in.halfTurnRad(), aimRad);
  const double edgeKm = in.periapsisKm < sphereKm ? sphereKm : 10 * in.periapsisKm;

  constexpr int stepsEachSide = 200;
  PlottedPath path;
  for (int step = -stepsEachSide; step <= stepsEachSide; ++step) {
    const FlybyBranch& branch = step < 0 ? in : out;
    // The points crowd towards periapsis, which may be a thousand times smaller than the sphere.
    const double share = static_cast<double>(step) / stepsEachSide;
    const double anomaly = branch.anomalyAtRadius(edgeKm) * share * (1 + 3 * std::abs(share)) / 4;
    const Vec3 perifocalKm = branch.perifocalPositionKm(anomaly);
    const Vec3 positionKm = perifocalKm.x() * towardsPeriapsis + perifocalKm.y() * alongPeriapsis;
    path.timeDays.push_back(branch.timeFromPeriapsisS(anomaly) / secondsPerDay);
    path.xKm.push_back(positionKm.x());
    path.yKm.push_back(positionKm.y());
    path.zKm.push_back(positionKm.z());
  }
  return path;
}

FlybyOrbit orbitAtPass(const State& body, const Vec3& vInfKmS, double primaryMuKm3S2) {
  const State craft{.positionKm = body.positionKm, .velocityKmS = body.velocityKmS + vInfKmS};
  const HeliocentricElements inKm = heliocentricElements(craft, {.sunMuKm3S2 = primaryMuKm3S2, .auKm = 1});
  const double e = inKm.eccentricity;
  return {.positionKm = toVector3(craft.positionKm),
          .velocityKmS = toVector3(craft.velocityKmS),
          .semiMajorAxisKm = inKm.semiMajorAxisAu,
          .eccentricity = e,
          .inclinationDeg = inKm.inclinationDeg,
          .raanDeg = inKm.raanDeg,
          .argumentOfPeriapsisDeg = inKm.argumentOfPeriapsisDeg,
          .trueAnomalyDeg = inKm.trueAnomalyDeg,
          .periapsisKm = inKm.periapsisAu,
          .apoapsisKm = e < 1 ? inKm.semiMajorAxisAu * (1 + e) : notANumber,
          .path = orbitPath(craft, primaryMuKm3S2)};
}

void warnOfPass(const TransferBody& body, double periapsisKm, Warnings& warnings) {
  if (std::isnan(periapsisKm)) {
    warnings.push_back("The v∞ does not turn at " + body.title +
                       ", so there is no periapsis, and the burn is the difference of the two speeds.");
  } else if (!body.sphereOfInfluenceKm) {
    warnings.push_back("On its open orbit " + body.title +
                       " has no sphere of influence, so there is no time inside it. Give one in the constants.");
  } else if (periapsisKm >= *body.sphereOfInfluenceKm) {
    warnings.push_back("The periapsis, " + show(periapsisKm, 6) + " km from the centre of " + body.title +
                       ", is outside its sphere of influence (" + show(*body.sphereOfInfluenceKm, 6) +
                       " km), where patched conics do not hold.");
  }
}

}  // namespace

void checkFlybyBody(const TransferBody& body, const std::string& field) {
  if (body.solarBody == SolarBody::Sun) {
    throw InputError{field, "There is no flyby of the Sun. Choose a planet or the Moon."};
  }
  if (body.muKm3S2 && body.radiusKm) return;
  throw InputError{field, "A flyby of " + body.title +
                              " needs its muKm3S2 and radiusKm. Give them in constants.bodies or with its elements, "
                              "or choose a planet."};
}

double minFlybyAltitudeKm(const TransferBody& body, const std::optional<double>& given, const std::string& field) {
  return given ? requireWithin(field.c_str(), *given, 0, 1e12) : 0.05 * *body.radiusKm;
}

FlybyPass joiningPass(const TransferBody& body, const Vec3& incomingKmS, const Vec3& outgoingKmS,
                      double minAltitudeKm) {
  FlybyPass pass{incomingKmS, outgoingKmS, notANumber, minAltitudeKm};
  if (angleBetweenRad(incomingKmS, outgoingKmS) >= leastTurnRad) {
    pass.periapsisKm = sharedPeriapsisKm(halfTurnCotangent(incomingKmS, outgoingKmS), incomingKmS.norm(),
                                         outgoingKmS.norm(), *body.muKm3S2);
  }
  return pass;
}

std::optional<std::string> whyTooLow(const TransferBody& body, const FlybyPass& pass) {
  const double lowestKm = *body.radiusKm + pass.minAltitudeKm;
  // The margin lets a pass at exactly the minimum altitude be asked for again by its two v∞.
  if (!(pass.periapsisKm < lowestKm * (1 - 1e-11))) return std::nullopt;
  const double sharpest =
      halfTurnCotangentAt(lowestKm, pass.incomingKmS.norm(), pass.outgoingKmS.norm(), *body.muKm3S2);
  return "The flyby needs a turn of " + show(degrees(angleBetweenRad(pass.incomingKmS, pass.outgoingKmS)), 5) +
         "°, but at these speeds " + body.title + " gives at most " + show(degrees(2 * std::atan2(1, sharpest)), 5) +
         "°, at the minimum altitude of " + show(pass.minAltitudeKm, 6) + " km. The periapsis altitude would be " +
         show(pass.periapsisKm - *body.radiusKm, 6) + " km.";
}

FlybyResult reportPass(const TransferBody& body, const FlybyPass& pass, std::optional<double> day,
                       double primaryMuKm3S2) {
  const FlybyBranch in{*body.muKm3S2, pass.periapsisKm, pass.incomingKmS.norm()};
  const FlybyBranch out{*body.muKm3S2, pass.periapsisKm, pass.unpoweredAimDeg ? in.vInfKmS : pass.outgoingKmS.norm()};
  const FlybyBranch lowest{*body.muKm3S2, *body.radiusKm + pass.minAltitudeKm, in.vInfKmS};
  const double sphereKm = body.sphereOfInfluenceKm.value_or(notANumber);
  const bool turns = !std::isnan(pass.periapsisKm);
  const BPlaneAxes axes{pass.incomingKmS};
  const double aimDeg =
      turns ? pass.unpoweredAimDeg.value_or(wrap360(degrees(axes.aimAngleRad(pass.outgoingKmS)))) : notANumber;
  const double aimRad = radians(aimDeg);

  FlybyResult result{
      .periapsisRadiusKm = pass.periapsisKm,
      .periapsisAltitudeKm = pass.periapsisKm - *body.radiusKm,
      .minAltitudeKm = pass.minAltitudeKm,
      .deltaVKmS = periapsisBurnKmS(in.vInfKmS, out.vInfKmS, turns ? pass.periapsisKm : infinity, in.muKm3S2),
      .turnAngleDeg = turns ? degrees(angleBetweenRad(pass.incomingKmS, pass.outgoingKmS)) : 0,
      .velocityChangeKmS = (pass.outgoingKmS - pass.incomingKmS).norm(),
      .incomingVInfKmS = toVector3(pass.incomingKmS),
      .outgoingVInfKmS = toVector3(pass.outgoingKmS),
      .sphereOfInfluenceKm = sphereKm,
      .bPlaneAngleDeg = aimDeg,
      .bDotTKm = in.impactParameterKm() * std::cos(aimRad),
      .bDotRKm = in.impactParameterKm() * std::sin(aimRad),
      .minImpactParameterKm = lowest.impactParameterKm(),
      .incoming = reportBranch(in, sphereKm),
      .outgoing = reportBranch(out, sphereKm)};
  result.timeInSphereDays = result.incoming.timeInSphereDays + result.outgoing.timeInSphereDays;
  if (turns) result.path = passPath(in, out, axes, aimRad, sphereKm);
  warnOfPass(body, pass.periapsisKm, result.warnings);

  if (day) {
    const State state = body.solarBody == SolarBody::Moon
                            ? interpolatedState(SolarBody::Moon, Instant::fromUtcDaysSinceJ2000(*day))
                            : body.motion.onDay(*day);
    result.orbitBefore = orbitAtPass(state, pass.incomingKmS, primaryMuKm3S2);
    result.orbitAfter = orbitAtPass(state, pass.outgoingKmS, primaryMuKm3S2);
  }
  return result;
}

}  // namespace osculate
