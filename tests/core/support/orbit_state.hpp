#pragma once

#include "orbits/state.hpp"
#include "osculate/orbit.hpp"

namespace osculate {

inline State stateOfOrbit(const Orbit& orbit) {
  return {toVec3(orbit.positionKm.value()), toVec3(orbit.velocityKmS.value())};
}

}  // namespace osculate
