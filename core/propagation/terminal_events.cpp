#include "propagation/terminal_events.hpp"

#include "osculate/base/sun_and_moon.hpp"

namespace osculate {

// Between two samples of a step, the distance from the centre strays less than 1% below theirs, and 10% above.

TerminalEvent reentryEvent(const CentralBody& body, double altitudeKm) {
  // So that a start exactly at the limit is not ended by rounding.
  const double minAltitudeKm = altitudeKm - 1e-9;
  const auto margin = [minAltitudeKm](const Environment& environment, double timeS, const State& state) {
    return environment.altitudeKm(timeS, state.positionKm) - minAltitudeKm;
  };
  return {.reason = Termination::reentry, .margin = margin, .safeAboveKm = 1.01 * (body.radiusKm + minAltitudeKm)};
}

TerminalEvent escapeEvent(double radiusKm) {
  const auto margin = [radiusKm](const Environment& /*environment*/, double /*timeS*/, const State& state) {
    return radiusKm - state.positionKm.norm();
  };
  return {.reason = Termination::escape, .margin = margin, .safeAboveKm = 0, .safeBelowKm = 0.9 * radiusKm};
}

TerminalEvent moonImpactEvent() {
  constexpr double wellInsideMoonsOrbitKm = 300000;
  const auto margin = [](const Environment& environment, double timeS, const State& state) {
    const Vec3 moonKm = environment.pathOf(SolarBody::Moon).positionKm(timeS);
    return (state.positionKm - moonKm).squaredNorm() - square(moon::radiusKm);
  };
  return {.reason = Termination::moonImpact, .margin = margin, .safeAboveKm = 0, .safeBelowKm = wellInsideMoonsOrbitKm};
}

}  // namespace osculate
