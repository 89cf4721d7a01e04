#include "tools/shared/orbit_input.hpp"

#include "frames/earth_orientation.hpp"
#include "numerics/text.hpp"
#include "orbits/anomalies.hpp"
#include "orbits/mean_elements.hpp"
#include "osculate/errors.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/element_set_input.hpp"

namespace osculate {
namespace {

constexpr double staleElementSetDays = 30;
constexpr double farthestKm = 1e12;

void checkSingleForm(const OrbitInput& orbit) {
  const bool elements = orbit.semiMajorAxisKm || orbit.eccentricity || orbit.perigeeAltitudeKm ||
                        orbit.apogeeAltitudeKm || orbit.inclinationDeg || orbit.raanDeg || orbit.argumentOfPerigeeDeg ||
                        orbit.trueAnomalyDeg || orbit.meanAnomalyDeg || orbit.kind;
  std::vector<std::string> forms;
  if (elements) forms.emplace_back("elements");
  if (orbit.positionKm || orbit.velocityKmS) forms.emplace_back("a state");
  if (orbit.tle) forms.emplace_back("a TLE");
  if (orbit.omm) forms.emplace_back("an OMM");
  if (forms.empty()) throw InputError{"orbit", "The orbit is empty. Give elements, a state, a TLE or an OMM."};
  if (forms.size() > 1) {
    throw InputError{"orbit", "The orbit is given both as " + forms[0] + " and as " + forms[1] + ". Keep one of them."};
  }
}

template <class Value>
Value requiredPart(const std::optional<Value>& value, const std::string& name, const std::string& message) {
  if (!value) throw InputError{"orbit." + name, message};
  return *value;
}

double checkedAngleRad(double angleDeg, const std::string& name, double lowDeg = -360, double highDeg = 360) {
  if (angleDeg >= lowDeg && angleDeg <= highDeg) return radians(angleDeg);
  throw InputError{"orbit." + name,
                   show(angleDeg) + "° is out of range. Use " + show(lowDeg) + "° to " + show(highDeg) + "°."};
}

Elements shapeFromAltitudes(const OrbitInput& orbit, const OrbitRules& rules) {
  if (orbit.semiMajorAxisKm || orbit.eccentricity) {
    throw InputError{"orbit", "Give the semi-major axis and the eccentricity, or the two altitudes, but not both."};
  }
  const std::string both = "Give the altitudes of both perigee and apogee; on a circle they are equal.";
  const double perigeeKm = rules.radiusKm + requiredPart(orbit.perigeeAltitudeKm, "perigeeAltitudeKm", both);
  const double apogeeKm = rules.radiusKm + requiredPart(orbit.apogeeAltitudeKm, "apogeeAltitudeKm", both);
  if (!(perigeeKm > 0)) {
    throw InputError{"orbit.perigeeAltitudeKm", show(*orbit.perigeeAltitudeKm) + " km is past the body's centre. Use " +
                                                    "an altitude above " + show(-rules.radiusKm) + " km."};
  }
  if (!(apogeeKm >= perigeeKm)) {
    throw InputError{"orbit.apogeeAltitudeKm", "The apogee, " + show(*orbit.apogeeAltitudeKm) +
                                                   " km, is below the perigee. Use at least " +
                                                   show(*orbit.perigeeAltitudeKm) + " km, or swap the two."};
  }
  const double a = (perigeeKm + apogeeKm) / 2;
  if (a > rules.largestSemiMajorAxisKm) {
    throw InputError{"orbit.apogeeAltitudeKm", "These altitudes make a semi-major axis of " + show(a) +
                                                   " km. The largest is " + show(rules.largestSemiMajorAxisKm) +
                                                   " km."};
  }
  return {.semiLatusRectumKm = perigeeKm * apogeeKm / a, .eccentricity = (apogeeKm - perigeeKm) / (2 * a)};
}

Elements shapeFromAxis(const OrbitInput& orbit, const OrbitRules& rules) {
  const double a = requiredPart(orbit.semiMajorAxisKm, "semiMajorAxisKm",
                                "Give the semi-major axis, or the altitudes of perigee and apogee.");
  const double e = orbit.eccentricity.value_or(0);
  const bool hyperbola = rules.allowsOpenOrbits && a < 0 && a >= -farthestKm && e > 1 && e <= 1e6;
  if (!hyperbola) {
    const std::string open = rules.allowsOpenOrbits ? " A hyperbola needs both a negative semi-major axis and an "
                                                      "eccentricity above 1; give a parabola as a state."
                                                    : "";
    if (!(a > 0 && a <= rules.largestSemiMajorAxisKm)) {
      throw InputError{"orbit.semiMajorAxisKm", show(a) + " km is out of range. Use a value above 0, up to " +
                                                    show(rules.largestSemiMajorAxisKm) + " km." + (a < 0 ? open : "")};
    }
    if (!(e >= 0 && e < 1)) {
      throw InputError{"orbit.eccentricity", show(e) + " is out of range. Use a value from 0 to below 1." + open};
    }
  }
  if (std::abs(a) < 1e-9)
    throw InputError{"orbit.semiMajorAxisKm", show(a) + " km is too small. Use at least 1e-9 km."};
  return {.semiLatusRectumKm = semiLatusRectumKm(a, e), .eccentricity = e};
}

double givenTrueAnomalyRad(const OrbitInput& orbit, double e) {
  if (orbit.trueAnomalyDeg && orbit.meanAnomalyDeg) {
    throw InputError{"orbit", "Give the true anomaly or the mean anomaly, but not both."};
  }
  if (orbit.meanAnomalyDeg) {
    if (e > 1) throw InputError{"orbit.meanAnomalyDeg", "On a hyperbola, give the true anomaly instead."};
    return trueFromMeanAnomaly(checkedAngleRad(*orbit.meanAnomalyDeg, "meanAnomalyDeg"), e);
  }
  const double nu = checkedAngleRad(orbit.trueAnomalyDeg.value_or(0), "trueAnomalyDeg");
  if (e > 1 && 1 + e * std::cos(nu) < 1e-12) {
    throw InputError{"orbit.trueAnomalyDeg", "This hyperbola never reaches " + show(degrees(nu)) +
                                                 "°. Use an angle inside its asymptotes, at ±" +
                                                 show(degrees(std::acos(-1 / e)), 5) + "°."};
  }
  return nu;
}

State stateFromGivenElements(const OrbitInput& orbit, const OrbitRules& rules) {
  const Elements elements = givenElements(orbit, rules);
  if (orbit.kind != ElementKind::Mean) return stateFromElements(elements, rules.muKm3S2);
  if (elements.eccentricity > 1)
    throw InputError{"orbit.kind", "A hyperbola has no mean elements. Use osculating ones."};
  const double depthKm = rules.radiusKm - elements.periapsisKm();
  if (depthKm > undergroundKm) {
    throw InputError{"orbit", "Mean elements need a perigee above the surface, and this one is " + show(depthKm) +
                                  " km under it." + altitudeMixUpHint(orbit.semiMajorAxisKm, rules.radiusKm)};
  }
  const auto state = stateFromMeanElements(elements, {rules.muKm3S2, rules.radiusKm, rules.j2});
  if (!state) {
    throw NoSolutionError{
        "No osculating orbit was found with these mean elements: J2 changes this orbit too much "
        "within one revolution. Give osculating elements or a state."};
  }
  return *state;
}

State givenState(const OrbitInput& orbit, const OrbitRules& rules) {
  const std::string both = "A state needs both a position and a velocity.";
  const Vec3 position = toVec3(requiredPart(orbit.positionKm, "positionKm", both));
  const Vec3 velocity = toVec3(requiredPart(orbit.velocityKmS, "velocityKmS", both));
  const double r = position.norm();
  const double v = velocity.norm();
  if (!(r >= 1e-9 && r <= farthestKm)) {
    throw InputError{"orbit.positionKm", "The position is " + show(r) + " km from the centre. Use 1e-9 to 1e12 km."};
  }
  if (!(v <= 1e6)) throw InputError{"orbit.velocityKmS", "The speed is " + show(v) + " km/s. Use at most 1e6 km/s."};
  const double escapeKmS = std::sqrt(2 * rules.muKm3S2 / r);
  if (!rules.allowsOpenOrbits && v >= escapeKmS) {
    throw InputError{"orbit", "This orbit is not bound: its speed is " + show(v) + " km/s. Use less than the escape " +
                                  "speed there, " + show(escapeKmS) + " km/s."};
  }
  // With any less sideways speed, the eccentricity cannot be told from 1.
  if (position.cross(velocity).norm() / r <= 1e-7 * std::max(v, escapeKmS)) {
    throw InputError{"orbit",
                     "This state moves along a straight line through the centre, so it has no orbital plane. "
                     "Give the velocity a part across the position."};
  }
  return {.positionKm = position, .velocityKmS = velocity};
}

std::string daysFromSetEpoch(double elapsedS) {
  return show(std::round(10 * std::abs(elapsedS) / secondsPerDay) / 10) + " days " +
         (elapsedS < 0 ? "before" : "after") + " the element set's epoch";
}

StartingOrbit startFromElementSet(const OrbitInput& orbit, const OrbitRules& rules, Warnings& warnings) {
  const ElementSet& set = orbit.tle ? *orbit.tle : *orbit.omm;
  const std::string field = orbit.tle ? "orbit.tle" : "orbit.omm";
  if (!rules.aboutEarth) {
    throw InputError{field,
                     "An element set describes an orbit about the Earth. For this body, give elements or a state."};
  }
  const Sgp4 sgp4 = checkedSgp4(set, field);
  warnings.insert(warnings.end(), set.warnings.begin(), set.warnings.end());

  const Instant epoch = Instant::fromUtc(orbit.epoch.value_or(set.epoch));
  if (const auto failure = sgp4.firstFailure(sgp4.epoch(), epoch)) {
    const double elapsedS = secondsBetween(sgp4.epoch(), *failure);
    const std::string what = sgp4.at(*failure).status == Sgp4Status::failed ? "SGP4 breaks down for this satellite "
                                                                            : "SGP4 reports this satellite as decayed ";
    if (elapsedS == 0) throw NoSolutionError{what + "at the element set's own epoch. Check the set."};
    throw NoSolutionError{what + daysFromSetEpoch(elapsedS) + ", on " + toIso(failure->toUtc()).substr(0, 10) +
                          ". Choose a date nearer to " + toIso(set.epoch).substr(0, 10) + ", or another set."};
  }
  const double ageS = secondsBetween(sgp4.epoch(), epoch);
  if (std::abs(ageS) > staleElementSetDays * secondsPerDay) {
    warnings.push_back("The start is " + daysFromSetEpoch(ageS) +
                       ". SGP4's error grows by kilometres a day, so use a set from nearer that date.");
  }
  const State teme = sgp4.at(epoch).teme;
  const double leastMuKm3S2 = teme.velocityKmS.squaredNorm() * teme.positionKm.norm() / 2;
  if (!rules.allowsOpenOrbits && rules.muKm3S2 <= leastMuKm3S2) {
    throw InputError{"constants.muKm3S2", "With μ = " + show(rules.muKm3S2) +
                                              " km³/s² this satellite would escape. Use more than " +
                                              show(leastMuKm3S2) + " km³/s²."};
  }
  return {
      .epoch = epoch, .state = rules.fixedPole ? teme : rotated(temeFromGcrf(epoch).transpose(), teme), .sgp4 = sgp4};
}

}  // namespace

OrbitRules orbitRulesFor(const CentralBody& body, std::optional<OrbitFrame> frame) {
  return {.muKm3S2 = body.muKm3S2,
          .radiusKm = body.radiusKm,
          .j2 = body.j2,
          .fixedPole = !body.isEarth() || frame == OrbitFrame::fixedPole,
          .aboutEarth = body.isEarth(),
          .largestSemiMajorAxisKm = body.largestSemiMajorAxisKm};
}

Elements givenElements(const OrbitInput& orbit, const OrbitRules& rules) {
  const bool byAltitudes = orbit.perigeeAltitudeKm || orbit.apogeeAltitudeKm;
  Elements elements = byAltitudes ? shapeFromAltitudes(orbit, rules) : shapeFromAxis(orbit, rules);
  const double inclinationDeg =
      requiredPart(orbit.inclinationDeg, "inclinationDeg", "Give the inclination, 0° to 180°.");
  elements.inclinationRad = checkedAngleRad(inclinationDeg, "inclinationDeg", 0, 180);
  elements.raanRad = checkedAngleRad(orbit.raanDeg.value_or(0), "raanDeg");
  elements.argumentOfPeriapsisRad = checkedAngleRad(orbit.argumentOfPerigeeDeg.value_or(0), "argumentOfPerigeeDeg");
  elements.trueAnomalyRad = givenTrueAnomalyRad(orbit, elements.eccentricity);
  return elements;
}

EarthOrbitElements elementsOfEarthOrbit(const OrbitInput& orbit, ElementKind wanted, const CentralBody& earth,
                                        Warnings& warnings) {
  const OrbitRules rules = orbitRulesFor(earth, OrbitFrame::fixedPole);
  const StartingOrbit start = resolveOrbit(orbit, rules, warnings);
  const Elements osculating = elementsFromState(start.state, earth.muKm3S2);
  if (wanted == ElementKind::Osculating || osculating.periapsisKm() <= earth.radiusKm) return {start.epoch, osculating};
  if (orbit.kind == ElementKind::Mean) return {start.epoch, givenElements(orbit, rules)};
  return {start.epoch, meanElementsOf(start.state, {earth.muKm3S2, earth.radiusKm, earth.j2}).value_or(osculating)};
}

void warnIfUnderground(const OrbitInput& orbit, const State& state, const OrbitRules& rules, Warnings& warnings) {
  const double depthKm = rules.radiusKm - elementsFromState(state, rules.muKm3S2).periapsisKm();
  if (depthKm <= undergroundKm) return;
  const std::string too =
      state.positionKm.norm() < rules.radiusKm - undergroundKm ? ", and the position is inside it too." : ".";
  warnings.push_back("The perigee is underground, " + show(depthKm) + " km inside the equatorial radius" + too +
                     altitudeMixUpHint(orbit.semiMajorAxisKm, rules.radiusKm));
}

StartingOrbit resolveOrbit(const OrbitInput& orbit, const OrbitRules& rules, Warnings& warnings) {
  checkSingleForm(orbit);
  if (orbit.epoch) checkDate(*orbit.epoch, "orbit.epoch", 1900, 2100);
  if (orbit.tle || orbit.omm) return startFromElementSet(orbit, rules, warnings);
  return {
      .epoch = Instant::fromUtc(orbit.epoch.value_or(UtcDate{.hour = 12})),
      .state = orbit.positionKm || orbit.velocityKmS ? givenState(orbit, rules) : stateFromGivenElements(orbit, rules)};
}

}  // namespace osculate
