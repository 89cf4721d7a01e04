#pragma once

#include "transfers/gravity_assist.hpp"
#include "transfers/paths.hpp"

namespace osculate {

/// The two branches of a flyby, placed in space: about the body, in the axes of the v∞.
class FlybyGeometry {
 public:
  FlybyGeometry(const FlybyBranch& incoming, const FlybyBranch& outgoing, const BPlaneAxes& axes,
                double bPlaneAngleRad);

  [[nodiscard]] double bDotTKm() const { return incoming_.impactParameterKm() * std::cos(bPlaneAngleRad_); }
  [[nodiscard]] double bDotRKm() const { return incoming_.impactParameterKm() * std::sin(bPlaneAngleRad_); }

  /// At periapsis, just before and just after the burn.
  [[nodiscard]] State stateBeforeBurn() const { return periapsisState(incoming_); }
  [[nodiscard]] State stateAfterBurn() const { return periapsisState(outgoing_); }

  /// From `maxRadiusKm` in and out again. The middle point is periapsis, at time 0.
  [[nodiscard]] SampledPath path(double maxRadiusKm) const;

 private:
  [[nodiscard]] State periapsisState(const FlybyBranch& branch) const;

  FlybyBranch incoming_;
  FlybyBranch outgoing_;
  double bPlaneAngleRad_;
  // The perifocal axes.
  Vec3 p_;
  Vec3 q_;
};

}  // namespace osculate
