#pragma once

#include <vector>

#include "frames/run_frame.hpp"
#include "orbits/motion.hpp"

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

/// Finds the passes over a station as spans of a motion go by, forwards. Each extremum of the elevation is found first,
/// so that between two known moments it crosses the mask at most once, however short the pass.
class PassFinder {
 public:
  /// The motion is in `frame`.
  PassFinder(Motion motion, const CentralBody& body, RunFrame frame, const GeodeticPoint& station, double maskRad);

  [[nodiscard]] LineOfSight sightAt(double timeS) const;

  /// Each span starts where the one before it ended. The motion is asked only for times within it.
  void search(double startS, double endS, bool isLast);

  /// Complete once the last span has been searched.
  [[nodiscard]] const std::vector<FoundPass>& passes() const { return passes_; }

 private:
  [[nodiscard]] LineOfSight sightOf(double timeS, const State& state) const;
  [[nodiscard]] double safeSampleStepS(const LineOfSight& sight, const State& state) const;
  void sampleSpan(double startS, double endS);
  void addExtrema();
  void detectCrossing(const LineOfSight& from, const LineOfSight& to);

  Motion motion_;
  CentralBody body_;
  RunFrame frame_;
  Vec3 stationKm_;
  Mat3 toEastNorthUp_;
  double maskRad_;
  double sinMask_;
  /// The known moments of the current span, in order.
  std::vector<LineOfSight> sights_;
  std::vector<FoundPass> passes_;
  bool started_ = false;
  bool inPass_ = false;
};

}  // namespace osculate
