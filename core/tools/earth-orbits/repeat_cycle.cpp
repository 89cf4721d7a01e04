#include "osculate/repeat_cycle.hpp"

#include "tools/earth-orbits/design_inputs.hpp"
#include "tools/shared/checks.hpp"

namespace osculate {

RepeatCycleResult repeatCycle(const RepeatCycleRequest& request) {
  const DesignConstants& constants = request.constants;
  checkDesignConstants(constants);
  const double eccentricity = checkedEllipse(request.eccentricity);
  const DesignOrbit orbit{checkedAxisKm(request.size, eccentricity, constants.radiusKm), eccentricity,
                          checkedInclinationRad(request.inclinationDeg)};
  requireWithin("toleranceDeg", request.toleranceDeg, 1e-6, 10);
  requireWithin("maxOrbits", request.maxOrbits, 1, 1e7);
  if (request.method == SecularMethod::Wagner) {
    throw InputError{"method", "Wagner's equation only designs an orbit. Use \"kozai\", which has the same rates."};
  }

  const SecularRates rates = secularRates(orbit, {constants, request.method});
  RepeatCycleResult result{.periods = designPeriods(orbit, rates, constants), .constants = constants};
  warnOfMeanOrbit(orbit, constants.radiusKm, result.warnings);

  const double turnsPerOrbit = result.periods.fundamentalIntervalDeg / 360;
  NearReturn nearest{.closureDeg = infinity};
  for (int orbits = 1; orbits <= request.maxOrbits && nearest.closureDeg > request.toleranceDeg; ++orbits) {
    const double days = std::nearbyint(orbits * turnsPerOrbit);
    const double closureDeg = 360 * std::abs(orbits * turnsPerOrbit - days);
    if (closureDeg < nearest.closureDeg)
      nearest = result.nearReturns.emplace_back(NearReturn{orbits, days, closureDeg});
  }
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
