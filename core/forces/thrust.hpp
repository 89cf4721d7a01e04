#pragma once

#include "forces/force.hpp"
#include "frames/local_axes.hpp"

namespace osculate {

/// An acceleration that is constant in its axes. The mass does not change.
struct ConstantThrust {
  static constexpr bool isStrong = true;

  LocalAxes axes = LocalAxes::rsw;
  Vec3 accelerationMS2 = Vec3::Zero();

  [[nodiscard]] Vec3 accelerationKmS2(const Environment& /*environment*/, double /*timeS*/, const State& state) const {
    return fromLocalAxes(axes, state, accelerationMS2) / metresPerKm;
  }
};

}  // namespace osculate
