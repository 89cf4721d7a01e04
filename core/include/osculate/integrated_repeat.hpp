#pragma once

#include "osculate/integrated_design.hpp"

namespace osculate {

/// Osculating elements at the ascending node, all but the size. The node's longitude or a local time may replace
/// `raanDeg`, which is otherwise 0.
struct NodeDeparture {
  std::optional<UtcDate> epoch;
  double eccentricity = 0;
  std::optional<double> inclinationDeg;
  std::optional<double> raanDeg;
  std::optional<double> nodeLongitudeDeg;
  double argumentOfPerigeeDeg = 0;
  std::optional<Forces> forces;
  IntegratedConstants constants;
  std::optional<double> localTimeOfAscendingNodeHours;
  std::optional<double> localTimeOfDescendingNodeHours;
  /// It is propagated to its next ascending node. Elements with no anomaly count as at the node.
  std::optional<OrbitInput> orbit;
};

/// The start and every ascending crossing of the equator.
struct NodeCrossings {
  Series timeS;
  Series longitudeDeg;
  /// East of where the crossing would lie on a track of even steps that closed exactly.
  Series driftKm;
};

struct IntegratedCycle {
  /// Osculating at the start, as is `raanDeg`.
  double semiMajorAxisKm = 0;
  double raanDeg = 0;
  int orbits = 0;
  int days = 0;
  double repeatDays = 0;
  /// The average over the cycle.
  double nodalPeriodMin = 0;
  double keplerianPeriodMin = 0;
  /// The closure error at the last node, unsigned, in longitude and along the equator.
  double closureDeg = 0;
  double closureKm = 0;
  NodeCrossings nodes;
  IntegratedConstants constants;
  Warnings warnings;
  /// The state at the first node.
  std::optional<Orbit> orbit;
  /// The field that was switched on because the given orbit presumes J2.
  std::optional<GravityInput> presumedGravity;
};

struct IntegratedRepeatCycleRequest {
  Spread<NodeDeparture> departure;
  Spread<OrbitSize> size;
  double toleranceDeg = 0.1;
  int maxOrbits = 1000;
};
using IntegratedRepeatCycleResult = IntegratedCycle;

/// Integrates to the first ascending node that falls within the tolerance of the starting longitude.
Job<IntegratedRepeatCycleResult> integratedRepeatCycle(IntegratedRepeatCycleRequest request);

struct IntegratedRepeatOrbitRequest {
  Spread<NodeDeparture> departure;
  int orbits = 0;
  int days = 0;
};

/// The first integration of the search.
struct InitialGuessCycle {
  double closureKm = 0;
  NodeCrossings nodes;
};

struct IntegratedRepeatOrbitResult {
  Spread<IntegratedCycle> cycle;
  std::vector<ShootingRound> iterations;
  InitialGuessCycle initialGuess;
  /// The semi-major axis less that of the initial guess.
  double correctionKm = 0;
};

/// Solves for the initial semi-major axis with which the integrated track closes after `orbits` in `days`.
Job<IntegratedRepeatOrbitResult> integratedRepeatOrbit(IntegratedRepeatOrbitRequest request);

struct TrackClosureRequest {
  Spread<NodeDeparture> departure;
  Spread<OrbitSize> size;
  int orbits = 0;
  int days = 0;
};
using TrackClosureResult = IntegratedCycle;

/// Integrates a given orbit through one cycle of `orbits` in `days`, for the closure error of its ground track.
Job<TrackClosureResult> trackClosure(TrackClosureRequest request);

}  // namespace osculate
