#include "osculate/repeat_orbit.hpp"

#include "design/ground_track.hpp"
#include "tools/earth-orbits/design_inputs.hpp"
#include "tools/shared/checks.hpp"

namespace osculate {
namespace {

void checkTrackSize(const RepeatOrbitRequest& request) {
  constexpr int mostPoints = 1000000;
  requireWithin("pointsPerOrbit", request.pointsPerOrbit, 1, 3600);
  const int orbits = request.design.orbits;
  if (request.pointsPerOrbit * orbits <= mostPoints) return;
  const int mostPerOrbit = mostPoints / orbits;
  throw InputError{"pointsPerOrbit", show(request.pointsPerOrbit) + " points on each of " + show(orbits) +
                                         " orbits are more than 1,000,000. Use at most " + show(mostPerOrbit) + "."};
}

std::vector<MethodAnswer> answersByMethod(const RepeatConditions& conditions, const DesignConstants& constants,
                                          double chosenAxisKm) {
  std::vector<MethodAnswer> answers;
  for (std::size_t index = 0; index < choiceNames(SecularMethod{}).size(); ++index) {
    const auto method = static_cast<SecularMethod>(index);
    const RepeatSolution solution = solveRepeatOrbit(conditions, {constants, method});
    const DesignOrbit orbit = solution.failure.empty() ? solution.orbit : DesignOrbit{notANumber, 0, notANumber};
    answers.push_back({.method = method,
                       .semiMajorAxisKm = orbit.semiMajorAxisKm,
                       .altitudeKm = orbit.semiMajorAxisKm - constants.radiusKm,
                       .inclinationDeg = degrees(orbit.inclinationRad),
                       .differenceKm = orbit.semiMajorAxisKm - chosenAxisKm});
  }
  return answers;
}

}  // namespace

RepeatOrbitResult repeatOrbit(const RepeatOrbitRequest& request) {
  const DesignConstants& constants = request.constants;
  checkDesignConstants(constants);
  Warnings warnings;
  const RepeatConditions conditions = checkedConditions(request.design, warnings);
  if (conditions.frozen) {
    refuseGiven("argumentOfPerigeeDeg", request.argumentOfPerigeeDeg,
                "The perigee of a frozen orbit is solved for. Leave it out, or turn frozen off.");
  }
  const double givenPerigeeRad = checkedAngleRad("argumentOfPerigeeDeg", request.argumentOfPerigeeDeg.value_or(0));
  const double nodeLongitudeRad = checkedAngleRad("nodeLongitudeDeg", request.nodeLongitudeDeg);
  checkTrackSize(request);

  const SecularTheory theory{constants, request.design.method};
  DesignRounds iterations;
  const RepeatSolution solution = designRepeatOrbit(conditions, theory, warnings, &iterations);
  const DesignOrbit& orbit = solution.orbit;
  const double perigeeRad = conditions.frozen ? solution.frozenPerigeeRad : givenPerigeeRad;
  const SecularRates rates = secularRates(orbit, theory);

  TrackStart start{orbit, rates, perigeeRad, nodeLongitudeRad};
  if (conditions.frozen) start.rates = {rates.meanAnomalyRadS + rates.argumentOfPerigeeRadS, 0, rates.raanRadS};

  const NodeElements osculating = osculatingAtNode(orbit, perigeeRad, constants);
  if (osculating.eccentricity >= 1) {
    warnings.emplace_back("This orbit is so eccentric that its osculating elements at the node are not an ellipse.");
  }

  const auto [orbits, days] = conditions.pattern;
  return {.orbits = orbits,
          .days = days,
          .semiMajorAxisKm = orbit.semiMajorAxisKm,
          .eccentricity = orbit.eccentricity,
          .inclinationDeg = request.design.inclinationDeg.value_or(degrees(orbit.inclinationRad)),
          .argumentOfPerigeeDeg = wrap360(request.argumentOfPerigeeDeg.value_or(degrees(perigeeRad))),
          .altitudeKm = orbit.semiMajorAxisKm - constants.radiusKm,
          .perigeeAltitudeKm = orbit.perigeeKm() - constants.radiusKm,
          .apogeeAltitudeKm = orbit.apogeeKm() - constants.radiusKm,
          .periods = designPeriods(orbit, rates, constants),
          .repeatDays = orbits * rates.nodalPeriodS() / secondsPerDay,
          .trackSpacingDeg = 360.0 / orbits,
          .trackSpacingKm = twoPi * constants.radiusKm / orbits,
          .subCycles = subCycles(conditions.pattern),
          .groundTrack = meanGroundTrack(start, constants.rotationRateRadS, orbits, request.pointsPerOrbit),
          .osculating = osculating,
          .byMethod = answersByMethod(conditions, constants, orbit.semiMajorAxisKm),
          .iterations = std::move(iterations),
          .constants = constants,
          .warnings = std::move(warnings)};
}

}  // namespace osculate
