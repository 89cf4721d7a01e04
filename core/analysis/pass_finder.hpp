#pragma once

#include <vector>

#include "frames/geodetic.hpp"
#include "propagation/propagator.hpp"

namespace osculate {

/// From a station to the satellite at one moment.
struct LineOfSight {
  double timeS = 0;
  Vec3 eastNorthUpKm = Vec3::Zero();

  /// Unlike the elevation itself, it is smooth through the zenith.
  [[nodiscard]] double sinElevation() const { return eastNorthUpKm.normalized().z(); }
};

struct FoundPass {
  LineOfSight rise;
  LineOfSight culmination;
  LineOfSight set;
  bool partial = false;
};

/// Finds the passes over a station as a run goes by. Each highest and lowest point of the elevation is found first, so
/// that between two known moments it crosses the mask at most once, however short the pass.
class PassFinder {
 public:
  /// The trajectory must outlive it.
  PassFinder(const Propagator& trajectory, const GeodeticPoint& station, double maskRad);

  /// At a time within the current step.
  [[nodiscard]] LineOfSight sightAt(double timeS) const;

  /// Call it after each `advance`.
  void lookAtStep();

  /// Complete once the last step has been looked at.
  [[nodiscard]] const std::vector<FoundPass>& passes() const { return passes_; }

 private:
  [[nodiscard]] LineOfSight sightOf(double timeS, const State& state) const;
  [[nodiscard]] double safeStrideS(const LineOfSight& sight, const State& state) const;
  void sampleStep();
  void addTurningPoints();
  void follow(const LineOfSight& from, const LineOfSight& to);

  const Propagator& trajectory_;
  Vec3 stationKm_;
  Mat3 toEastNorthUp_;
  double maskRad_;
  double sinMask_;
  /// The known moments of the current step, in order.
  std::vector<LineOfSight> sights_;
  std::vector<FoundPass> passes_;
  bool started_ = false;
  bool inPass_ = false;
};

}  // namespace osculate
