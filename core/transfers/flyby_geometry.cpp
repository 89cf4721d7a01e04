#include "transfers/flyby_geometry.hpp"

namespace osculate {

FlybyGeometry::FlybyGeometry(const FlybyBranch& incoming, const FlybyBranch& outgoing, const BPlaneAxes& axes,
                             double bPlaneAngleRad)
    : incoming_{incoming},
      outgoing_{outgoing},
      bPlaneAngleRad_{bPlaneAngleRad},
      p_{axes.directionAfter(incoming.halfTurnRad() - pi / 2, bPlaneAngleRad)},
      q_{axes.directionAfter(incoming.halfTurnRad(), bPlaneAngleRad)} {}

State FlybyGeometry::periapsisState(const FlybyBranch& branch) const {
  return {.positionKm = branch.periapsisKm * p_, .velocityKmS = branch.periapsisSpeedKmS() * q_};
}

SampledPath FlybyGeometry::path(double maxRadiusKm) const {
  constexpr int stepsEachSide = 200;
  SampledPath sampled;
  for (int step = -stepsEachSide; step <= stepsEachSide; ++step) {
    const FlybyBranch& branch = step < 0 ? incoming_ : outgoing_;
    // The points crowd towards periapsis, which may be a thousand times smaller than the sphere of influence.
    const double fraction = static_cast<double>(step) / stepsEachSide;
    const double anomaly = branch.anomalyAtRadius(maxRadiusKm) * fraction * (1 + 3 * std::abs(fraction)) / 4;
    const Vec3 perifocalKm = branch.perifocalPositionKm(anomaly);
    sampled.add(branch.timeFromPeriapsisS(anomaly) / secondsPerDay, perifocalKm.x() * p_ + perifocalKm.y() * q_);
  }
  return sampled;
}

}  // namespace osculate
