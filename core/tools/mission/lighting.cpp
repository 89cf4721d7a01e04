#include "osculate/lighting.hpp"

#include <algorithm>

#include "design/eclipse.hpp"
#include "design/local_time.hpp"
#include "design/sun_synchronism.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/design_inputs.hpp"

namespace osculate {
namespace {

Series lightingTimesDays(const LightingRequest& request, Instant epoch) {
  const double durationDays = requirePositive("durationDays", request.durationDays, 3660);
  const double stepDays = requirePositive("stepDays", request.stepDays, 1e6);
  if (durationDays / stepDays > 100000 * (1 + 1e-12)) {
    throw InputError{"stepDays", "Steps of " + show(stepDays) + " days would be more than 100,000. Use at least " +
                                     show(durationDays / 100000) + " days, or a shorter run."};
  }
  if (epoch.afterS(durationDays * secondsPerDay).toUtc().year > 2100) {
    throw InputError{"durationDays", show(durationDays) + " days would end after 2100. Use a shorter run."};
  }
  Series timesDays;
  const int steps = static_cast<int>(durationDays / stepDays);
  for (int step = 0; step <= steps; ++step) timesDays.push_back(step * stepDays);
  if (durationDays - timesDays.back() > 1e-9) timesDays.push_back(durationDays);
  return timesDays;
}

double checkedRaanRad(const LightingRequest& request, Instant epoch) {
  if (!request.localTimeOfAscendingNodeHours) return checkedAngleRad("raanDeg", request.raanDeg.value_or(0));
  refuseGiven("raanDeg", request.raanDeg, "The node's local time already sets the RAAN. Give only one.");
  const double hours = requireWithin("localTimeOfAscendingNodeHours", *request.localTimeOfAscendingNodeHours, 0, 24);
  return rightAscensionAtLocalTimeRad(hours, epoch);
}

PrecessingOrbit checkedPrecessingOrbit(const LightingRequest& request, Instant epoch) {
  const SecularTheory theory = checkedTheory(request.constants, request.method);
  if (request.method != SecularMethod::SecularJ2 && request.method != SecularMethod::Kozai &&
      request.method != SecularMethod::J2J4) {
    throw InputError{"method", "Choose from secular-j2, kozai and j2-j4."};
  }
  const double e = checkedEllipse(request.eccentricity);
  const double a = checkedAxisKm(request.size, e, request.constants.radiusKm);
  const double raanRad = checkedRaanRad(request, epoch);
  const double perigeeRad = checkedAngleRad("argumentOfPerigeeDeg", request.argumentOfPerigeeDeg);

  if (request.sunSynchronous) refuseSolvedInclination(request.inclinationDeg);
  const double i = request.sunSynchronous ? sunSynchronousInclinationRad(a, e, theory)
                                          : checkedInclinationRad(request.inclinationDeg);
  if (std::isnan(i)) throw NoSolutionError{whyNotSunSynchronous(a, e, theory)};
  return {{a, e, i}, secularRates({a, e, i}, theory), epoch, raanRad, perigeeRad, request.constants.radiusKm};
}

/// The season that holds the samples from `first` to `last`.
EclipseFreeSeason eclipseFreeSeason(const PrecessingOrbit& orbit, const Series& days, std::size_t first,
                                    std::size_t last) {
  const auto boundaryDays = [&](std::size_t sunlit, std::size_t eclipsed) {
    return orbit.seasonBoundaryS(days[sunlit] * secondsPerDay, days[eclipsed] * secondsPerDay) / secondsPerDay;
  };
  const double startDays = first == 0 ? 0 : boundaryDays(first, first - 1);
  const double endDays = last + 1 == days.size() ? days[last] : boundaryDays(last, last + 1);
  const auto dateOf = [&](double timeDays) { return orbit.epoch.afterS(std::round(timeDays * secondsPerDay)).toUtc(); };
  return {.startDate = dateOf(startDays), .endDate = dateOf(endDays), .durationDays = endDays - startDays};
}

}  // namespace

Job<LightingResult> lighting(LightingRequest request) {
  const Instant epoch = checkedEpoch(request.epoch);
  const Series days = lightingTimesDays(request, epoch);
  const PrecessingOrbit orbit = checkedPrecessingOrbit(request, epoch);

  LightingResult result{.inclinationDeg = request.inclinationDeg.value_or(degrees(orbit.orbit.inclinationRad)),
                        .history = {.timeDays = days},
                        .constants = request.constants};
  warnOfMeanOrbit(orbit.orbit, request.constants.radiusKm, result.warnings);

  LightingHistory& history = result.history;
  std::size_t firstSunlit = 0;
  for (std::size_t k = 0; k < days.size(); ++k) {
    const OrbitLighting now = orbit.lightingAt(days[k] * secondsPerDay);
    history.betaDeg.push_back(degrees(now.betaRad));
    history.eclipseFraction.push_back(now.eclipseFraction);
    history.eclipseDurationMin.push_back(now.eclipseFraction * orbit.rates.nodalPeriodS() / 60);
    history.localTimeOfAscendingNodeHours.push_back(now.nodeLocalTimeHours);
    if (now.eclipseFraction > 0) {
      if (firstSunlit < k) result.eclipseFreeSeasons.push_back(eclipseFreeSeason(orbit, days, firstSunlit, k - 1));
      firstSunlit = k + 1;
    }
    if (k % 2000 == 1999) co_yield static_cast<double>(k) / static_cast<double>(days.size());
  }
  if (firstSunlit < days.size()) {
    result.eclipseFreeSeasons.push_back(eclipseFreeSeason(orbit, days, firstSunlit, days.size() - 1));
  }

  result.minimumBetaDeg = std::ranges::min(history.betaDeg);
  result.maximumBetaDeg = std::ranges::max(history.betaDeg);
  result.maximumEclipseFraction = std::ranges::max(history.eclipseFraction);
  result.maximumEclipseDurationMin = std::ranges::max(history.eclipseDurationMin);
  co_return result;
}

}  // namespace osculate
