#include "osculate/hohmann.hpp"

#include <algorithm>

#include "tools/shared/checks.hpp"
#include "tools/transfers/bodies.hpp"
#include "transfers/apsis_transfer.hpp"

namespace osculate {
namespace {

Elements closedOrbitOf(const TransferBody& body, const char* field) {
  if (body.orbit.eccentricity < 1) return body.orbit;
  throw InputError{field, "A Hohmann transfer joins closed orbits, but the eccentricity of " + body.title + " is " +
                              show(body.orbit.eccentricity) + ". Choose a body with one below 1."};
}

HohmannWithTurn hohmannBetweenCircles(double a1, double a2, double tiltRad, double mu) {
  const std::vector<ApsisBurn> burns = apsisTransfer({a1, a1}, {a2, a2, tiltRad}, true, {}, mu);
  const double timeS = keplerianPeriodS((a1 + a2) / 2, mu) / 2;
  const double lapRateRadS = std::abs(meanMotionRadS(a1, mu) - meanMotionRadS(a2, mu));
  const HohmannBetweenCircles transfer{
      .departureDeltaVKmS = burns.front().deltaVKmS(),
      .arrivalDeltaVKmS = burns.back().deltaVKmS(),
      .totalDeltaVKmS = totalDeltaVKmS(burns),
      .timeOfFlightDays = timeS / secondsPerDay,
      .phaseAngleDeg = degrees(wrapPi(pi - meanMotionRadS(a2, mu) * timeS)),
      .synodicPeriodDays = lapRateRadS == 0 ? notANumber : twoPi / lapRateRadS / secondsPerDay};
  return {.transfer = transfer, .departurePlaneChangeDeg = degrees(burns.front().planeChangeRad)};
}

/// The cheaper half ellipse between the two, once they share a plane and their perihelia point the same way.
double resizeKmS(const Elements& first, const Elements& second, double mu) {
  const auto coaxial = [](const Elements& orbit) {
    return CoaxialOrbit{.plusXKm = orbit.periapsisKm(), .minusXKm = orbit.semiLatusRectumKm / (1 - orbit.eccentricity)};
  };
  const auto cost = [&](bool fromPerihelion) {
    return totalDeltaVKmS(apsisTransfer(coaxial(first), coaxial(second), fromPerihelion, {}, mu));
  };
  return std::min(cost(true), cost(false));
}

/// The angle between two orbits' planes, and each perihelion's angle from the line where they cross.
struct MutualAngles {
  double tiltRad, firstRad, secondRad;
};

MutualAngles mutualAngles(const Elements& first, const Elements& second) {
  const Mat3 axes1 = fromPerifocal(first);
  const Mat3 axes2 = fromPerifocal(second);
  Vec3 node = axes1.col(2).cross(axes2.col(2));
  if (node.norm() < singularElement) node = axes1.col(0);
  const auto fromNodeRad = [&node](const Mat3& axes) {
    return std::atan2(-node.dot(axes.col(1)), node.dot(axes.col(0)));
  };
  // A circle has no perihelion, so it takes the other's.
  return {.tiltRad = angleBetweenRad(axes1.col(2), axes2.col(2)),
          .firstRad = fromNodeRad(first.eccentricity > 0 ? axes1 : axes2),
          .secondRad = fromNodeRad(second.eccentricity > 0 ? axes2 : axes1)};
}

}  // namespace

HohmannResult hohmann(const HohmannRequest& request) {
  BodyFinder finder{request.constants, {request.from, request.to}};
  const Elements first = closedOrbitOf(finder.find(request.from, "from"), "from");
  const Elements second = closedOrbitOf(finder.find(request.to, "to"), "to");
  const double mu = request.constants.sunMuKm3S2;
  const double a1 = first.semiMajorAxisKm();
  const double a2 = second.semiMajorAxisKm();
  const MutualAngles angles = mutualAngles(first, second);

  // The plane turns at the slower node, and the apse line where the old and the new ellipse cross.
  const auto planeKmS = [&](const Elements& orbit, double perihelionRad) {
    return 2 * std::sqrt(mu / orbit.semiLatusRectumKm) * (1 - orbit.eccentricity * std::abs(std::cos(perihelionRad))) *
           std::sin(angles.tiltRad / 2);
  };
  const auto apseKmS = [&](const Elements& orbit) {
    return 2 * std::sqrt(mu / orbit.semiLatusRectumKm) * orbit.eccentricity *
           std::abs(std::sin((angles.secondRad - angles.firstRad) / 2));
  };
  const auto inSteps = [resize = resizeKmS(first, second, mu)](double plane, double apse) {
    return HohmannInSteps{resize, plane, apse, resize + plane + apse};
  };
  return {.relativeInclinationDeg = degrees(angles.tiltRad),
          .circular = hohmannBetweenCircles(a1, a2, 0, mu).transfer,
          .combined = hohmannBetweenCircles(a1, a2, angles.tiltRad, mu),
          .resizeLast = inSteps(planeKmS(first, angles.firstRad), apseKmS(first)),
          .resizeFirst = inSteps(planeKmS(second, angles.firstRad), apseKmS(second)),
          .planeLast = inSteps(planeKmS(second, angles.secondRad), apseKmS(first)),
          .fromSemiMajorAxisAu = a1 / request.constants.auKm,
          .toSemiMajorAxisAu = a2 / request.constants.auKm,
          .constants = finder.constants()};
}

}  // namespace osculate
