#include "osculate/orbit_transfer.hpp"

#include <algorithm>
#include <cmath>

#include "tools/shared/checks.hpp"
#include "tools/transfers/arcs.hpp"
#include "transfers/apsis_transfer.hpp"

namespace osculate {
namespace {

constexpr double widestRadiusKm = 1e11;
constexpr double standardGravityKmS2 = 0.00980665;

struct TransferProblem {
  CoaxialOrbit from;
  CoaxialOrbit to;
  double muKm3S2;
};

CoaxialOrbit checkedOrbit(const EndOrbit& orbit, const TransferBody& body, const std::string& field) {
  const auto [periapsisKm, apoapsisKm] = apsisRadii(orbit, body, field);
  if (apoapsisKm > widestRadiusKm) {
    const char* cause = orbit.apoapsisAltitudeKm        ? ".apoapsisAltitudeKm"
                        : periapsisKm <= widestRadiusKm ? ".eccentricity"
                        : orbit.altitudeKm              ? ".altitudeKm"
                        : orbit.periapsisAltitudeKm     ? ".periapsisAltitudeKm"
                                                        : ".periapsisRadiusKm";
    throw InputError{field + cause, "The orbit reaches " + show(apoapsisKm, 12) +
                                        " km from the centre. Keep it within " + show(widestRadiusKm) + " km."};
  }
  return {.plusXKm = periapsisKm, .minusXKm = apoapsisKm};
}

void checkEngine(const OrbitTransferRequest& request) {
  if (!request.specificImpulseS && !request.massKg) return;
  constexpr const char* cure = "The propellant needs both the specific impulse and the starting mass.";
  requireWithin("specificImpulseS", requireGiven("specificImpulseS", request.specificImpulseS, cure), 1, 1e5);
  requirePositive("massKg", requireGiven("massKg", request.massKg, cure), 1e9);
}

/// Adds half an ellipse from one apsis, reached at `startS`, to the other. The path may already hold its first point.
void addHalfEllipse(OrbitTransferPath& path, const CoaxialOrbit& orbit, bool fromPlusX, double startS, double muKm3S2) {
  constexpr int steps = 240;
  const double startRad = fromPlusX ? 0 : pi;
  for (int step = path.timeS.empty() ? 0 : 1; step <= steps; ++step) {
    const double phaseRad = startRad + pi * step / steps;
    const Vec3 positionKm = orbit.positionKm(phaseRad);
    path.timeS.push_back(startS + (orbit.timeFromPlusXS(phaseRad, muKm3S2) - orbit.timeFromPlusXS(startRad, muKm3S2)));
    path.xKm.push_back(positionKm.x());
    path.yKm.push_back(positionKm.y());
    path.zKm.push_back(positionKm.z());
  }
}

OrbitTransferPath wholeOrbit(const CoaxialOrbit& orbit, bool periapsisOnPlusX, double muKm3S2) {
  OrbitTransferPath path;
  addHalfEllipse(path, orbit, periapsisOnPlusX, 0, muKm3S2);
  addHalfEllipse(path, orbit, !periapsisOnPlusX, path.timeS.back(), muKm3S2);
  return path;
}

OrbitTransferEllipse ellipseOf(const CoaxialOrbit& orbit, double muKm3S2) {
  const double a = (orbit.plusXKm + orbit.minusXKm) / 2;
  return {.semiMajorAxisKm = a,
          .eccentricity = std::abs(orbit.plusXKm - orbit.minusXKm) / (2 * a),
          .periodS = keplerianPeriodS(a, muKm3S2)};
}

std::vector<ApsisBurn> chosenBurns(const TransferProblem& problem, const std::optional<DepartureApsis>& departAt,
                                   const std::vector<double>& intermediateRadiiKm) {
  const auto leaving = [&](DepartureApsis apsis) {
    return apsisTransfer(problem.from, problem.to, apsis == DepartureApsis::Periapsis, intermediateRadiiKm,
                         problem.muKm3S2);
  };
  if (departAt) return leaving(*departAt);
  const std::vector<ApsisBurn> low = leaving(DepartureApsis::Periapsis);
  const std::vector<ApsisBurn> high = leaving(DepartureApsis::Apoapsis);
  const double roundingKmS = 1e-13 * problem.from.speedKmS(true, problem.muKm3S2);
  return totalDeltaVKmS(high) < totalDeltaVKmS(low) - roundingKmS ? high : low;
}

OrbitTransferPlan planTransfer(const OrbitTransferRequest& request, const TransferProblem& problem,
                               const std::vector<double>& intermediateRadiiKm) {
  const std::vector<ApsisBurn> burns = chosenBurns(problem, request.departAt, intermediateRadiiKm);
  OrbitTransferPlan plan{.departAt = burns.front().onPlusX ? DepartureApsis::Periapsis : DepartureApsis::Apoapsis,
                         .totalDeltaVKmS = totalDeltaVKmS(burns),
                         .timeOfFlightS = burns.back().timeS,
                         .propellantKg = notANumber};
  if (request.massKg) {
    const double exhaustSpeedKmS = standardGravityKmS2 * *request.specificImpulseS;
    plan.propellantKg = -*request.massKg * std::expm1(-plan.totalDeltaVKmS / exhaustSpeedKmS);
  }
  for (const ApsisBurn& burn : burns) {
    plan.burns.push_back({.timeS = burn.timeS,
                          .radiusKm = burn.radiusKm,
                          .speedBeforeKmS = burn.speedBeforeKmS,
                          .speedAfterKmS = burn.speedAfterKmS,
                          .planeChangeDeg = degrees(burn.planeChangeRad),
                          .deltaVKmS = burn.deltaVKmS(),
                          .deltaVRswKmS = toVector3(burn.deltaVRswKmS()),
                          .positionKm = {burn.onPlusX ? burn.radiusKm : -burn.radiusKm, 0, 0}});
    if (&burn != &burns.back()) addHalfEllipse(plan.path, burn.orbitAfter, burn.onPlusX, burn.timeS, problem.muKm3S2);
  }
  plan.path.timeS.back() = plan.timeOfFlightS;
  return plan;
}

}  // namespace

OrbitTransferResult orbitTransfer(const OrbitTransferRequest& request) {
  BodyFinder finder{request.constants};
  const TransferBody body = finder.find(request.centralBody);
  TransferProblem problem{.from = checkedOrbit(request.from, body, "from"),
                          .to = checkedOrbit(request.to, body, "to"),
                          .muKm3S2 = *body.muKm3S2};
  const double farthestKm =
      std::max({problem.from.minusXKm, problem.to.minusXKm, request.intermediateRadiusKm.value_or(0)});
  if (request.opposed) std::swap(problem.to.plusXKm, problem.to.minusXKm);
  problem.to.tiltRad = radians(requireWithin("planeChangeDeg", request.planeChangeDeg, 0, 180));
  checkEngine(request);

  OrbitTransferResult result{.hohmann = planTransfer(request, problem, {}),
                             .fromElements = ellipseOf(problem.from, problem.muKm3S2),
                             .toElements = ellipseOf(problem.to, problem.muKm3S2),
                             .fromOrbit = wholeOrbit(problem.from, true, problem.muKm3S2),
                             .toOrbit = wholeOrbit(problem.to, !request.opposed, problem.muKm3S2),
                             .constants = finder.constants()};
  if (request.intermediateRadiusKm) {
    const double radiusKm =
        requireWithin("intermediateRadiusKm", *request.intermediateRadiusKm, *body.radiusKm, widestRadiusKm);
    result.biElliptic = planTransfer(request, problem, {radiusKm});
  }
  if (farthestKm > body.sphereOfInfluenceKm.value_or(infinity)) {
    result.warnings.push_back("An orbit reaches " + show(farthestKm, 6) + " km, outside the sphere of influence of " +
                              body.title + " (" + show(*body.sphereOfInfluenceKm, 6) +
                              " km), where two-body motion is a poor model.");
  }
  return result;
}

}  // namespace osculate
