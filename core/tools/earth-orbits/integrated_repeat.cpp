#include "osculate/integrated_repeat.hpp"

#include "design/short_period.hpp"
#include "frames/earth_orientation.hpp"
#include "orbits/elements.hpp"
#include "tools/earth-orbits/integrated_inputs.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/design_inputs.hpp"

namespace osculate {
namespace {

/// Without its semi-major axis.
NodeStart checkedDeparture(const NodeDeparture& departure) {
  const Instant epoch = checkedEpoch(departure.epoch);
  const double inclinationDeg =
      requireGiven("inclinationDeg", departure.inclinationDeg, "Give an inclination from 0.1° to 179.9°.");
  if (departure.nodeLongitudeDeg) {
    refuseGiven("raanDeg", departure.raanDeg, "The node's longitude already sets its right ascension. Give only one.");
  }
  return {.setup = checkedDesignSetup(epoch, departure.forces, departure.constants),
          .orbit = {.eccentricity = checkedEllipse(departure.eccentricity),
                    .inclinationRad = radians(requireWithin("inclinationDeg", inclinationDeg, 0.1, 179.9))},
          .raanRad = departure.nodeLongitudeDeg
                         ? checkedAngleRad("nodeLongitudeDeg", *departure.nodeLongitudeDeg) + gmstRad(epoch)
                         : checkedAngleRad("raanDeg", departure.raanDeg.value_or(0)),
          .argumentOfPerigeeRad = checkedAngleRad("argumentOfPerigeeDeg", departure.argumentOfPerigeeDeg)};
}

NodeStart checkedDeparture(const NodeDeparture& departure, const OrbitSize& size) {
  const NodeStart launch = checkedDeparture(departure);
  return launch.withAxis(checkedAxisKm(size, departure.eccentricity, launch.setup.environment.body.radiusKm));
}

/// How far east of its start the last node lies, if the Earth was to turn `days` times under the plane.
double closureRad(const NodeHistory& marks, int days, const CentralBody& earth) {
  return marks.eastwardRad(marks.last(), earth.rotationRateRadS) + twoPi * days;
}

IntegratedCycle describeCycle(const NodeStart& launch, const NodeHistory& marks, int days,
                              const IntegratedConstants& constants, Warnings warnings) {
  const CentralBody& earth = launch.setup.environment.body;
  const int orbits = static_cast<int>(marks.last());
  const double startRad = launch.raanRad - gmstRad(launch.setup.environment.frame.epoch());
  NodeCrossings nodes{.timeS = marks.timeS};
  for (int orbit = 0; orbit <= orbits; ++orbit) {
    const double eastwardRad = marks.eastwardRad(orbit, earth.rotationRateRadS);
    nodes.longitudeDeg.push_back(wrap180(degrees(startRad + eastwardRad)));
    nodes.driftKm.push_back(earth.radiusKm * (eastwardRad + twoPi * days * orbit / orbits));
  }
  warnOfLowPerigee(launch.orbit.perigeeKm() - earth.radiusKm, warnings);

  const double missRad = std::abs(closureRad(marks, days, earth));
  return {.semiMajorAxisKm = launch.orbit.semiMajorAxisKm,
          .raanDeg = wrap360(degrees(launch.raanRad)),
          .orbits = orbits,
          .days = days,
          .repeatDays = marks.timeS.back() / secondsPerDay,
          .nodalPeriodMin = marks.timeS.back() / orbits / 60,
          .keplerianPeriodMin = keplerianPeriodS(launch.orbit.semiMajorAxisKm, earth.muKm3S2) / 60,
          .closureDeg = degrees(missRad),
          .closureKm = earth.radiusKm * missRad,
          .nodes = std::move(nodes),
          .constants = constants,
          .warnings = std::move(warnings)};
}

/// The osculating axis of the mean design that has the launch's other elements; NaN if there is none.
double designedAxisKm(const NodeStart& launch, double orbitsPerDay, double roughAxisKm, const SecularTheory& theory) {
  OrbitAtNode mean = meanAtNode(roughAxisKm, {launch.orbit, launch.argumentOfPerigeeRad}, theory.body);
  mean.orbit.semiMajorAxisKm = repeatAxisKm(orbitsPerDay, mean.orbit.eccentricity, mean.orbit.inclinationRad, theory);
  return osculatingAtNode(mean, theory.body).orbit.semiMajorAxisKm;
}

/// The first guess and the first slope are those of the mean theory.
SecantStart repeatSearchStart(const NodeStart& launch, const RepeatPattern& pattern, const SecularTheory& theory) {
  const double e = launch.orbit.eccentricity;
  const double i = launch.orbit.inclinationRad;
  const double grazingKm = theory.grazingAxisKm(e);
  const auto turnsOfEarth = [&](double axisKm) { return pattern.orbits / orbitsPerNodalDay({axisKm, e, i}, theory); };

  const RepeatSolution rough = solveRepeatOrbit({.pattern = pattern, .inclinationRad = i, .eccentricity = e}, theory);
  // A mean orbit that is only just underground may yet clear the surface, so leave that to the integration.
  if (!rough.failure.empty() && !(turnsOfEarth(0.998 * grazingKm) < pattern.days)) throw NoSolutionError{rough.failure};

  const double a = std::max(rough.orbit.semiMajorAxisKm, grazingKm);
  return {.guess = std::fmax(designedAxisKm(launch, pattern.orbitsPerDay(), a, theory), 1.001 * grazingKm),
          .slope = -twoPi * (turnsOfEarth(1.0001 * a) - turnsOfEarth(a)) / (0.0001 * a),
          .low = grazingKm,
          .tolerance = 2e-6};
}

}  // namespace

Job<IntegratedRepeatCycleResult> integratedRepeatCycle(IntegratedRepeatCycleRequest request) {
  const NodeStart launch = checkedDeparture(request.departure, request.size);
  const double toleranceRad = radians(requireWithin("toleranceDeg", request.toleranceDeg, 1e-6, 10));
  requireWithin("maxOrbits", request.maxOrbits, 1, 10000);

  Job<NodeHistory> flight = withinDateLimit(propagateToNodes(launch, request.maxOrbits, toleranceRad));
  while (flight.advance()) co_yield flight.progress();
  const NodeHistory marks = flight.finish();

  const auto eastwardRad = [&](std::size_t k) {
    return marks.eastwardRad(k, launch.setup.environment.body.rotationRateRadS);
  };
  const auto missRad = [&](std::size_t k) { return std::abs(wrapPi(eastwardRad(k))); };
  if (missRad(marks.last()) > toleranceRad) {
    std::size_t nearest = 1;
    for (std::size_t k = 2; k <= marks.last(); ++k) nearest = missRad(k) < missRad(nearest) ? k : nearest;
    throw NoSolutionError{
        whyNoCycle(request.toleranceDeg, request.maxOrbits, degrees(missRad(nearest)), static_cast<int>(nearest))};
  }
  const int days = static_cast<int>(std::lround(-eastwardRad(marks.last()) / twoPi));
  co_return describeCycle(launch, marks, days, request.departure.constants, {});
}

Job<IntegratedRepeatOrbitResult> integratedRepeatOrbit(IntegratedRepeatOrbitRequest request) {
  Warnings warnings;
  const RepeatPattern pattern = checkedPattern(request.orbits, request.days, warnings);
  const NodeStart launch = checkedDeparture(request.departure);
  const IntegratedConstants& constants = request.departure.constants;

  std::vector<ShootingRound> iterations;
  const auto fly = [&](double axisKm) {
    return withinDateLimit(propagateToNodes(launch.withAxis(axisKm), pattern.orbits));
  };
  const auto residualRad = [&](const ShootingTrial& shot) {
    const double missRad = closureRad(shot.nodes, pattern.days, launch.setup.environment.body);
    iterations.push_back({.semiMajorAxisKm = shot.unknown, .residualDeg = degrees(missRad)});
    return missRad;
  };
  Job<ShootingTrial> search = shoot(
      repeatSearchStart(launch, pattern, theoryOfForces(request.departure.forces, constants.design)), fly, residualRad);
  while (search.advance()) co_yield search.progress();
  const ShootingTrial shot = search.finish();
  co_return IntegratedRepeatOrbitResult{
      .cycle = describeCycle(launch.withAxis(shot.unknown), shot.nodes, pattern.days, constants, warnings),
      .iterations = iterations};
}

Job<TrackClosureResult> trackClosure(TrackClosureRequest request) {
  Warnings warnings;
  const RepeatPattern pattern = checkedPattern(request.orbits, request.days, warnings);
  const NodeStart launch = checkedDeparture(request.departure, request.size);

  Job<NodeHistory> flight = withinDateLimit(propagateToNodes(launch, pattern.orbits));
  while (flight.advance()) co_yield flight.progress();
  co_return describeCycle(launch, flight.finish(), pattern.days, request.departure.constants, warnings);
}

}  // namespace osculate
