#include "osculate/convert.hpp"

#include "orbits/anomalies.hpp"
#include "orbits/conic.hpp"
#include "orbits/equinoctial.hpp"
#include "orbits/mean_elements.hpp"
#include "tools/shared/central_body_input.hpp"
#include "tools/shared/orbit_input.hpp"

namespace osculate {
namespace {

/// In 0..360, where a rounding error short of a whole turn is 0.
double turnDeg(double angleRad) {
  const double angleDeg = wrap360(degrees(angleRad));
  return angleDeg > 360 - 1e-10 ? 0 : angleDeg;
}

ClassicalElements classicalElements(const Elements& elements, const CentralBody& body) {
  const double a = elements.semiMajorAxisKm();
  const double e = elements.eccentricity;
  const bool closed = e < 1;
  return {.semiMajorAxisKm = e == 1 ? notANumber : a,
          .eccentricity = e,
          .inclinationDeg = degrees(elements.inclinationRad),
          .raanDeg = turnDeg(elements.raanRad),
          .argumentOfPerigeeDeg = turnDeg(elements.argumentOfPeriapsisRad),
          .trueAnomalyDeg = turnDeg(elements.trueAnomalyRad),
          .meanAnomalyDeg = closed ? turnDeg(meanFromTrueAnomaly(elements.trueAnomalyRad, e)) : notANumber,
          .perigeeAltitudeKm = elements.periapsisKm() - body.radiusKm,
          .apogeeAltitudeKm = closed ? a * (1 + e) - body.radiusKm : notANumber,
          .periodMin = closed ? keplerianPeriodS(a, body.muKm3S2) / 60 : notANumber};
}

ClassicalElements meanElementsFor(const OrbitInput& orbit, const State& state, const OrbitRules& rules,
                                  const CentralBody& body, Warnings& warnings) {
  // The state was made to have these, and averaging it again would only add rounding, to which ω is very sensitive.
  if (orbit.kind == ElementKind::Mean) {
    const State unperturbed = stateFromElements(givenElements(orbit, rules), body.muKm3S2);
    return classicalElements(elementsFromState(unperturbed, body.muKm3S2), body);
  }
  const Elements osculating = elementsFromState(state, body.muKm3S2);
  if (osculating.eccentricity < 1) {
    const bool underground = osculating.periapsisKm() < body.radiusKm - undergroundKm;
    const auto mean = underground ? std::nullopt : meanElementsOf(state, {body.muKm3S2, body.radiusKm, body.j2});
    if (mean) return classicalElements(*mean, body);
    warnings.emplace_back(underground ? "An orbit that runs underground has no mean elements."
                                      : "This orbit has no mean elements: within a revolution J2 opens it.");
  }
  const double none = notANumber;
  return {none, none, none, none, none, none, none, none, none, none};
}

EquinoctialElements equinoctialElements(const State& state, double muKm3S2) {
  const auto [p, f, g, h, k, longitude, factor] = equinoctialFromState(state, muKm3S2, retrogradeFactorOf(state));
  return {p, f, g, h, k, turnDeg(longitude), factor};
}

double sincePeriapsisS(const State& state, const ClassicalElements& osculating, double muKm3S2) {
  const double periodS = 60 * osculating.periodMin;
  // The mean anomaly follows the conventions for a circle; the universal anomaly keeps its digits near a parabola.
  if (osculating.eccentricity < 0.99) return osculating.meanAnomalyDeg / 360 * periodS;
  if (osculating.trueAnomalyDeg == 0) return 0;
  const double sinceS = -Conic::through(state, muKm3S2).timeAtAnomalyS(0);
  return osculating.eccentricity < 1 && sinceS < 0 ? sinceS + periodS : sinceS;
}

void warnOfConventions(const Elements& elements, Warnings& warnings) {
  if (std::sin(elements.inclinationRad) < singularElement) {
    warnings.emplace_back(
        "An equatorial orbit has no node. By convention Ω is 0, and the next angle counts from the x axis.");
  }
  if (elements.eccentricity < singularElement) {
    warnings.emplace_back(
        "A circular orbit has no perigee. By convention ω is 0, and the anomalies count from the node.");
  }
  if (elements.eccentricity == 1) warnings.emplace_back("This is a parabola, which has no semi-major axis.");
}

}  // namespace

ConvertResult convert(const ConvertRequest& request) {
  ConvertResult result;
  const CentralBody body = resolveCentralBody(request.centralBody, request.constants);
  OrbitRules rules = orbitRulesFor(body, request.frame);
  rules.allowsOpenOrbits = true;
  const auto [epoch, state, sgp4] = resolveOrbit(request.orbit, rules, result.warnings);
  const RunFrame frame = resolveFrame(body, request.frame, epoch);
  const Elements osculating = elementsFromState(state, body.muKm3S2);
  warnIfUnderground(request.orbit, state, rules, result.warnings);
  warnOfConventions(osculating, result.warnings);

  if (const auto& set = request.orbit.tle ? request.orbit.tle : request.orbit.omm) {
    result.name = set->name.empty() && set->catalogNumber ? std::to_string(*set->catalogNumber) : set->name;
    if (set->catalogNumber) result.catalogNumber = *set->catalogNumber;
  }
  const GeodeticPoint below = body.shape().geodetic(frame.toBodyFixed(0) * state.positionKm);
  result.epoch = epoch.toUtc();
  result.positionKm = toVector3(state.positionKm);
  result.velocityKmS = toVector3(state.velocityKmS);
  result.altitudeKm = below.altitudeKm;
  result.latitudeDeg = degrees(below.latitudeRad);
  result.longitudeDeg = degrees(below.longitudeRad);
  result.osculating = classicalElements(osculating, body);
  result.mean = meanElementsFor(request.orbit, state, rules, body, result.warnings);
  result.equinoctial = equinoctialElements(state, body.muKm3S2);
  result.timeFromPeriapsisS = sincePeriapsisS(state, result.osculating, body.muKm3S2);
  result.constants = constantsUsed(body);
  return result;
}

}  // namespace osculate
