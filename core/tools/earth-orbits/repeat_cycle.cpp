#include "osculate/repeat_cycle.hpp"

#include "design/ground_track.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/design_inputs.hpp"
#include "tools/shared/design_results.hpp"

namespace osculate {

RepeatCycleResult repeatCycle(const RepeatCycleRequest& request) {
  const DesignConstants& constants = request.constants;
  const SecularTheory theory = checkedTheory(constants, request.method);
  const double eccentricity = checkedEllipse(request.eccentricity);
  const DesignOrbit orbit{checkedAxisKm(request.size, eccentricity, constants.radiusKm), eccentricity,
                          checkedInclinationRad(request.inclinationDeg)};
  requireWithin("toleranceDeg", request.toleranceDeg, 1e-6, 10);
  requireWithin("maxOrbits", request.maxOrbits, 1, 1e7);
  if (request.method == SecularMethod::Wagner) {
    throw InputError{"method", "Wagner's equation only designs an orbit. Use \"kozai\", which has the same rates."};
  }

  const SecularRates rates = secularRates(orbit, theory);
  RepeatCycleResult result{.periods = designPeriods(orbit, rates, theory.body), .constants = constants};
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
