#include "osculate/repeat_cycle.hpp"

#include "design/ground_track.hpp"
#include "design/local_time.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/design_inputs.hpp"
#include "tools/shared/design_orbit.hpp"
#include "tools/shared/design_results.hpp"

namespace osculate {
namespace {

DatedElements cycleElements(const RepeatCycleRequest& request, const SecularTheory& theory, Warnings& warnings) {
  const auto hours =
      checkedLocalTimeHours(request.localTimeOfAscendingNodeHours, request.localTimeOfDescendingNodeHours);
  if (request.orbit) {
    refuseBesideOrbit(request.size);
    refuseBesideOrbit({{"eccentricity", request.eccentricity != 0},
                       {"inclinationDeg", request.inclinationDeg.has_value()},
                       {"epoch", request.epoch.has_value()},
                       {"the local time", hours.has_value()}});
    return checkedElementsInRange(*request.orbit, ElementKind::Mean, theory, warnings);
  }
  const double e = checkedEllipse(request.eccentricity);
  DatedElements given{.orbit = {checkedAxisKm(request.size, e, theory.body.radiusKm), e,
                                checkedInclinationRad(request.inclinationDeg)}};
  if (request.epoch) given.epoch = checkedEpoch(request.epoch);
  if (hours) given.raanRad = rightAscensionAtLocalTimeRad(*hours, given.epoch);
  return given;
}

}  // namespace

RepeatCycleResult repeatCycle(const RepeatCycleRequest& request) {
  const DesignConstants& constants = request.constants;
  const SecularTheory theory = checkedTheory(constants, request.method);
  Warnings warnings;
  const DatedElements given = cycleElements(request, theory, warnings);
  const DesignOrbit& orbit = given.orbit;
  requireWithin("toleranceDeg", request.toleranceDeg, 1e-6, 10);
  requireWithin("maxOrbits", request.maxOrbits, 1, 1e7);
  if (request.method == SecularMethod::Wagner) {
    throw InputError{"method", "Wagner's equation only designs an orbit. Use \"kozai\", which has the same rates."};
  }

  const SecularRates rates = secularRates(orbit, theory);
  RepeatCycleResult result{.periods = designPeriods(orbit, rates, theory.body),
                           .constants = constants,
                           .warnings = std::move(warnings),
                           .orbit = meanOrbitOf(given)};
  warnOfMeanOrbit(orbit, constants.radiusKm, result.warnings);

  const double daysPerOrbit = result.periods.fundamentalIntervalDeg / 360;
  for (const auto& [orbits, days, closureRad] :
       nearRepeats(daysPerOrbit, radians(request.toleranceDeg), request.maxOrbits)) {
    result.nearReturns.push_back({orbits, days, degrees(closureRad)});
  }
  const NearReturn nearest = result.nearReturns.back();
  if (nearest.closureDeg > request.toleranceDeg) {
    throw NoSolutionError{whyNoCycle(request.toleranceDeg, request.maxOrbits, nearest.closureDeg, nearest.orbits)};
  }
  result.orbits = nearest.orbits;
  result.days = nearest.days;
  result.repeatDays = nearest.orbits * rates.nodalPeriodS() / secondsPerDay;
  result.closureDeg = nearest.closureDeg;
  return result;
}

}  // namespace osculate
