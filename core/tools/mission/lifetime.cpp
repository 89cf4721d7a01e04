#include "osculate/lifetime.hpp"

#include "design/decay.hpp"
#include "tools/shared/central_body_input.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/design_orbit.hpp"
#include "tools/shared/force_input.hpp"
#include "tools/shared/orbit_input.hpp"

namespace osculate {
namespace {

constexpr double secondsPerYear = daysPerJulianYear * secondsPerDay;

struct DecayStart {
  Instant epoch;
  DesignOrbit orbit;
};

DecayStart checkedDecayStart(const LifetimeRequest& request, const CentralBody& earth, Warnings& warnings) {
  const auto [epoch, elements, name] = elementsOfEarthOrbit(request.orbit, ElementKind::Mean, earth, warnings);
  const DesignOrbit orbit{elements.semiMajorAxisKm(), elements.eccentricity, elements.inclinationRad};

  // The margin is for rounding: a perigee given as the re-entry altitude itself is not above it.
  constexpr double marginKm = 1e-9;
  if (orbit.perigeeKm() - earth.radiusKm <= request.reentryAltitudeKm + marginKm) {
    throw InputError{"orbit", "The mean perigee is at " + show(orbit.perigeeKm() - earth.radiusKm) +
                                  " km. Raise it above the re-entry altitude of " + show(request.reentryAltitudeKm) +
                                  " km." + altitudeMixUpHint(request.orbit.semiMajorAxisKm, earth.radiusKm)};
  }
  if (orbit.apogeeKm() - earth.radiusKm > 10000 + marginKm) {
    throw InputError{"orbit", "The mean apogee is at " + show(orbit.apogeeKm() - earth.radiusKm) +
                                  " km. Above 10,000 km the Sun and the Moon decide the lifetime, so propagate the "
                                  "orbit with them instead."};
  }
  return {epoch, orbit};
}

/// Low, mean and high.
std::array<double, 3> checkedFluxLevelsSfu(const LifetimeRequest& request) {
  const bool cycle = request.solarActivity == SolarActivity::cycle;
  const auto& [low, mean, high] = request.solarFluxSfu;
  return {requireWithin("solarFluxSfu.low", low.value_or(cycle ? 130 : 70), 60, 250),
          requireWithin("solarFluxSfu.mean", mean.value_or(meanSolarFluxSfu(request.solarActivity)), 60, 250),
          requireWithin("solarFluxSfu.high", high.value_or(cycle ? 230 : 200), 60, 250)};
}

void warnOfLifetimeLimits(const LifetimeRequest& request, Instant epoch, double apogeeAltitudeKm, Warnings& warnings) {
  if (apogeeAltitudeKm > 2000 + 1e-9) {
    warnings.emplace_back(
        "With the apogee above 2,000 km, the Sun and the Moon move the perigee, and they are left out here.");
  }
  if (request.areaM2 / request.massKg > 0.1) {
    warnings.emplace_back("Above 0.1 m²/kg, solar radiation pressure reshapes the orbit, and it is left out here.");
  }
  if (request.solarActivity == SolarActivity::cycle && hasDefaultEpoch(epoch)) {
    warnings.emplace_back(
        "The orbit has no epoch but the default, so it starts on 1 January 2000, near a solar maximum. Give the real "
        "date: the lifetime depends on it.");
  }
}

DecayHistory decayHistory(const OrbitDecay& decay, const AveragedDrag& drag) {
  constexpr int steps = 500;
  DecayHistory history;
  for (int step = 0; step <= steps; ++step) {
    const double timeS = decay.endS() * (static_cast<double>(step) / steps);
    const DesignOrbit orbit = decay.orbitAt(timeS);
    history.timeYears.push_back(timeS / secondsPerYear);
    history.perigeeAltitudeKm.push_back(orbit.perigeeKm() - drag.earth.radiusKm);
    history.apogeeAltitudeKm.push_back(orbit.apogeeKm() - drag.earth.radiusKm);
    history.solarFluxSfu.push_back(drag.flux.atSfu(drag.epoch.afterS(timeS)));
  }
  return history;
}

LifetimeEstimate lifetimeEstimate(const AveragedDrag& drag, const DesignOrbit& orbit, double reentryAltitudeKm) {
  const OrbitDecay decay{drag, orbit, drag.earth.radiusKm + reentryAltitudeKm, 200 * secondsPerYear};
  const double years = decay.reentered() ? decay.endS() / secondsPerYear : notANumber;
  LifetimeEstimate estimate{.lifetimeYears = years,
                            .within5Years = years <= 5,
                            .within25Years = years <= 25,
                            .history = decayHistory(decay, drag)};
  if (decay.reentered()) estimate.reentryDate = drag.epoch.afterS(std::round(decay.endS())).toUtc();
  for (int year = 0; year < 11; ++year) {
    estimate.annualDeltaVKmS.push_back(drag.makeUpDeltaVKmS(orbit, year * secondsPerYear, (year + 1) * secondsPerYear));
  }
  return estimate;
}

}  // namespace

Job<LifetimeResult> lifetime(LifetimeRequest request) {
  const CentralBody earth = resolveCentralBody(CentralBodyName::earth, request.constants);
  const double ballisticM2Kg = requirePositive("dragCoefficient", request.dragCoefficient, 10) *
                               requirePositive("areaM2", request.areaM2, 1e12) /
                               requirePositive("massKg", request.massKg, 1e15);
  requireWithin("reentryAltitudeKm", request.reentryAltitudeKm, 100, 1000);
  const std::array<double, 3> levelsSfu = checkedFluxLevelsSfu(request);

  LifetimeResult result{.constants = constantsUsed(earth)};
  const DecayStart start = checkedDecayStart(request, earth, result.warnings);
  warnOfLifetimeLimits(request, start.epoch, start.orbit.apogeeKm() - earth.radiusKm, result.warnings);

  const std::array estimates{&result.low, &result.mean, &result.high};
  for (std::size_t level = 0; level < estimates.size(); ++level) {
    const AveragedDrag drag{
        earth, ballisticM2Kg, {request.solarActivity == SolarActivity::cycle, levelsSfu[level]}, start.epoch};
    *estimates[level] = lifetimeEstimate(drag, start.orbit, request.reentryAltitudeKm);
    co_yield static_cast<double>(level + 1) / estimates.size();
  }
  co_return result;
}

}  // namespace osculate
