#pragma once

#include "osculate/job.hpp"
#include "osculate/orbit_design.hpp"

namespace osculate {

enum class PassDirection { Both, Ascending, Descending };
constexpr auto choiceNames(PassDirection /*direction*/) { return std::array{"both", "ascending", "descending"}; }

/// Give one of `swathKm` and `halfAngleDeg`.
struct RevisitRequest {
  Spread<RepeatDesign> design;
  std::optional<double> swathKm;
  std::optional<double> halfAngleDeg;
  /// Evenly spaced in one plane.
  int satellites = 1;
  PassDirection direction = PassDirection::Both;
  /// If not given, each degree from −89 to 89.
  std::optional<Series> latitudesDeg;
  DesignConstants constants;
};

/// The gaps are NaN where nothing is covered.
struct RevisitByLatitude {
  Series latitudeDeg;
  Series coveredFraction;
  Series meanGapDays;
  Series longestGapDays;
};

struct RevisitResult {
  double semiMajorAxisKm = 0;
  double inclinationDeg = 0;
  double repeatDays = 0;
  double swathKm = 0;
  RevisitByLatitude byLatitude;
  DesignConstants constants;
  Warnings warnings;
};

/// How much of each latitude the swath of a repeat orbit covers in a cycle, and how long a place waits for a look.
Job<RevisitResult> revisit(RevisitRequest request);

}  // namespace osculate
