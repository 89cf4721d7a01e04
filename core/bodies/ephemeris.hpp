#pragma once

#include "bodies/solar_system.hpp"
#include "numerics/lanes.hpp"
#include "orbits/state.hpp"

// Geometric states, with no light time.
namespace osculate {

/// The obliquity of J2000, 84381.448″.
inline constexpr double obliquityJ2000Rad = radians(84381.448 / 3600);

/// From the ecliptic to the Earth's equator, both of J2000. The latter stands for the GCRF.
[[nodiscard]] const Mat3& eclipticToEquator();

/// `seriesState` at a hundredth of its cost, and within 0.1 km and 0.1 mm/s of it: in the ecliptic of J2000, and
/// heliocentric, but geocentric for the Moon. Polynomials are fitted to fixed spans of time when first needed, and
/// kept. The state is continuous and depends on `when` alone, not on what was asked before.
[[nodiscard]] State interpolatedState(SolarBody body, Instant when);

struct LaneState {
  LaneVector positionKm, velocityKmS;
};

template <class StateIn>
LaneState gatherStates(const StateIn& stateIn) {
  const std::array<State, laneCount> states{stateIn(0), stateIn(1), stateIn(2), stateIn(3)};
  return {gatherVectors([&](std::size_t lane) -> const Vec3& { return states[lane].positionKm; }),
          gatherVectors([&](std::size_t lane) -> const Vec3& { return states[lane].velocityKmS; })};
}

/// `interpolatedState` in each lane. Times are seconds of TT from J2000, and ascend.
[[nodiscard]] LaneState interpolatedStates(SolarBody body, const Lanes& ttS);

/// `body` as seen from `center`, in the equator of J2000, from `interpolatedState`.
[[nodiscard]] State equatorialState(SolarBody body, SolarBody center, Instant when);

/// `body` as seen from `center` in the ecliptic of J2000, by `seriesState` or `interpolatedState`.
[[nodiscard]] State relativeState(SolarBody body, SolarBody center, Instant when, State (*stateOf)(SolarBody, Instant));

}  // namespace osculate
