#include "osculate/integrated_repeat.hpp"

#include "design/local_time.hpp"
#include "tools/earth-orbits/integrated_model.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/design_inputs.hpp"

namespace osculate {
namespace {

double departureRaanRad(const NodeDeparture& departure, std::optional<double> localTimeHours, Instant epoch) {
  if (localTimeHours) {
    const char* reason = "The local time already places the node. Give only one of them.";
    refuseGiven("raanDeg", departure.raanDeg, reason);
    refuseGiven("nodeLongitudeDeg", departure.nodeLongitudeDeg, reason);
    return rightAscensionAtLocalTimeRad(*localTimeHours, epoch);
  }
  if (!departure.nodeLongitudeDeg) return checkedAngleRad("raanDeg", departure.raanDeg.value_or(0));
  refuseGiven("raanDeg", departure.raanDeg, "The node's longitude already sets the RAAN. Give only one.");
  return checkedAngleRad("nodeLongitudeDeg", *departure.nodeLongitudeDeg) + gmstRad(epoch);
}

/// Osculating at the ascending node. Flat elements come without their semi-major axis.
DatedElements checkedDeparture(const NodeDeparture& departure, const IntegratedModel& model, Warnings& warnings) {
  const auto hours =
      checkedLocalTimeHours(departure.localTimeOfAscendingNodeHours, departure.localTimeOfDescendingNodeHours);
  if (departure.orbit) {
    refuseBesideOrbit({{"epoch", departure.epoch.has_value()},
                       {"eccentricity", departure.eccentricity != 0},
                       {"inclinationDeg", departure.inclinationDeg.has_value()},
                       {"raanDeg", departure.raanDeg.has_value()},
                       {"nodeLongitudeDeg", departure.nodeLongitudeDeg.has_value()},
                       {"argumentOfPerigeeDeg", departure.argumentOfPerigeeDeg != 0},
                       {"the local time", hours.has_value()}});
    DatedElements atNode = model.elementsAtNodeOf(*departure.orbit, warnings);
    requireNode("inclination", atNode.orbit.inclinationRad);
    return atNode;
  }
  const Instant epoch = checkedEpoch(departure.epoch);
  const double inclinationDeg =
      requireGiven("inclinationDeg", departure.inclinationDeg, "Give an inclination from 0.1° to 179.9°.");
  return {.orbit = {.eccentricity = checkedEllipse(departure.eccentricity),
                    .inclinationRad = radians(checkedNodeInclinationDeg(inclinationDeg))},
          .raanRad = departureRaanRad(departure, hours, epoch),
          .argumentOfPerigeeRad = checkedAngleRad("argumentOfPerigeeDeg", departure.argumentOfPerigeeDeg),
          .epoch = epoch};
}

DatedElements checkedDeparture(const NodeDeparture& departure, const OrbitSize& size, const IntegratedModel& model,
                               Warnings& warnings) {
  if (departure.orbit) refuseBesideOrbit(size);
  DatedElements start = checkedDeparture(departure, model, warnings);
  double& axisKm = start.orbit.semiMajorAxisKm;
  if (departure.orbit) {
    requireElementWithin("semi-major axis", axisKm, 0, maxDesignAxisKm, " km");
  } else {
    axisKm = checkedAxisKm(size, departure.eccentricity, model.theory().body.radiusKm);
  }
  return start;
}

RepeatPattern departurePattern(const NodeDeparture& departure, int orbits, int days, Warnings& warnings) {
  const SecularTheory theory = checkedTheory(departure.constants.design, SecularMethod::J2J4);
  return checkedPattern(departure.orbit, orbits, days, theory, warnings);
}

NodeCrossings nodeCrossings(const DatedElements& start, const NodeHistory& history, int days,
                            const CentralBody& earth) {
  const double startRad = start.nodeLongitudeRad();
  NodeCrossings nodes{.timeS = history.timeS};
  for (std::size_t k = 0; k <= history.last(); ++k) {
    nodes.longitudeDeg.push_back(wrap180(degrees(startRad + history.eastwardRad(k, earth.rotationRateRadS))));
    nodes.driftKm.push_back(earth.radiusKm * trackDriftRad(history, k, days, earth.rotationRateRadS));
  }
  return nodes;
}

IntegratedCycle describeCycle(const DatedElements& start, const NodeHistory& history, int days,
                              const IntegratedModel& model, Warnings warnings) {
  const CentralBody& earth = model.theory().body;
  const int orbits = static_cast<int>(history.last());
  const double closureRad = std::abs(trackDriftRad(history, history.last(), days, earth.rotationRateRadS));
  warnOfLowPerigee(start.orbit.perigeeKm() - earth.radiusKm, warnings);
  return {.semiMajorAxisKm = start.orbit.semiMajorAxisKm,
          .raanDeg = wrap360(degrees(start.raanRad)),
          .orbits = orbits,
          .days = days,
          .repeatDays = history.timeS.back() / secondsPerDay,
          .nodalPeriodMin = history.timeS.back() / orbits / 60,
          .keplerianPeriodMin = keplerianPeriodS(start.orbit.semiMajorAxisKm, earth.muKm3S2) / 60,
          .closureDeg = degrees(closureRad),
          .closureKm = earth.radiusKm * closureRad,
          .nodes = nodeCrossings(start, history, days, earth),
          .constants = model.constants(),
          .warnings = std::move(warnings),
          .orbit = model.orbitOf(start),
          .presumedGravity = model.presumedGravity()};
}

}  // namespace

Job<IntegratedRepeatCycleResult> integratedRepeatCycle(IntegratedRepeatCycleRequest request) {
  Warnings warnings;
  const NodeDeparture& departure = request.departure;
  const IntegratedModel model{departure.forces, departure.constants, departure.orbit, warnings};
  const DatedElements start = checkedDeparture(departure, request.size, model, warnings);
  const double toleranceRad = radians(requireWithin("toleranceDeg", request.toleranceDeg, 1e-6, 10));
  requireWithin("maxOrbits", request.maxOrbits, 1, maxRepeatOrbits);

  Job<NodeHistory> run = model.withinDateLimit(propagateToNodes(model.startOf(start), request.maxOrbits, toleranceRad));
  while (run.advance()) co_yield run.progress();
  const NodeHistory history = run.finish();

  const std::size_t nearest = nearestReturn(history, departure.constants.design.rotationRateRadS);
  const double eastwardRad = history.eastwardRad(nearest, departure.constants.design.rotationRateRadS);
  if (const double closureRad = std::abs(wrapPi(eastwardRad)); closureRad > toleranceRad) {
    throw NoSolutionError{
        whyNoCycle(request.toleranceDeg, request.maxOrbits, degrees(closureRad), static_cast<int>(nearest))};
  }
  co_return describeCycle(start, history, static_cast<int>(std::lround(-eastwardRad / twoPi)), model, warnings);
}

Job<IntegratedRepeatOrbitResult> integratedRepeatOrbit(IntegratedRepeatOrbitRequest request) {
  Warnings warnings;
  const NodeDeparture& departure = request.departure;
  const RepeatPattern pattern = departurePattern(departure, request.orbits, request.days, warnings);
  const IntegratedModel model{departure.forces, departure.constants, departure.orbit, warnings};
  const DatedElements given = checkedDeparture(departure, model, warnings);

  Job<ShootingIterations> search =
      model.withinDateLimit(shootRepeatOrbit(model.startOf(given), pattern, model.theory()));
  while (search.advance()) co_yield search.progress();
  const ShootingIterations iterations = search.finish();
  const ShootingIteration& first = iterations.front();

  DatedElements solved = given;
  solved.orbit.semiMajorAxisKm = iterations.back().semiMajorAxisKm;
  const bool refinesOrbit = first.semiMajorAxisKm == given.orbit.semiMajorAxisKm;
  if (departure.orbit && !refinesOrbit) warnOfReplacedElements(*departure.orbit, given, solved, warnings);
  const CentralBody& earth = model.theory().body;
  co_return IntegratedRepeatOrbitResult{
      .cycle = describeCycle(solved, iterations.back().history, pattern.days, model, warnings),
      .iterations = iterationRows(iterations),
      .initialGuess = {.closureKm = earth.radiusKm * std::abs(first.residualRad),
                       .nodes = nodeCrossings(given, first.history, pattern.days, earth)},
      .correctionKm = solved.orbit.semiMajorAxisKm - first.semiMajorAxisKm};
}

Job<TrackClosureResult> trackClosure(TrackClosureRequest request) {
  Warnings warnings;
  const NodeDeparture& departure = request.departure;
  const RepeatPattern pattern = departurePattern(departure, request.orbits, request.days, warnings);
  const IntegratedModel model{departure.forces, departure.constants, departure.orbit, warnings};
  const DatedElements start = checkedDeparture(departure, request.size, model, warnings);

  Job<NodeHistory> run = model.withinDateLimit(propagateToNodes(model.startOf(start), pattern.orbits));
  while (run.advance()) co_yield run.progress();
  co_return describeCycle(start, run.finish(), pattern.days, model, warnings);
}

}  // namespace osculate
