#pragma once

#include "design/node_propagation.hpp"
#include "design/repeat.hpp"

// Designs in osculating elements, by single shooting on one of them. `theory` gives the initial guess and its slope.
// Each throws `NoSolutionError` if there is no such orbit.
namespace osculate {

/// How far east node `k` lies of where it would be among evenly spaced nodes that close after `days`. That of the
/// last node is the closure error.
[[nodiscard]] double trackDriftRad(const NodeHistory& nodes, std::size_t k, int days, double rotationRateRadS);

/// The node after the first that is nearest to it in longitude.
[[nodiscard]] std::size_t nearestReturn(const NodeHistory& nodes, double rotationRateRadS);

struct ShootingIteration {
  double semiMajorAxisKm = 0;
  /// In east longitude.
  double residualRad = 0;
  NodeHistory history;
};

/// The last is the solution.
using ShootingIterations = std::vector<ShootingIteration>;

/// Solves for the semi-major axis. That of `start` is the initial guess if it is near the mean design's.
Job<ShootingIterations> shootRepeatOrbit(NodeStart start, RepeatPattern pattern, SecularTheory theory);

/// Solves for the semi-major axis with which the satellite is back at its longitude after some sidereal days.
Job<ShootingIterations> shootGeosynchronousOrbit(NodeStart start, int siderealDays, SecularTheory theory);

struct SunSynchronousDesign {
  DesignOrbit orbit;
  SecularRates rates;
  DesignIterations iterations;
};

/// Solves for whichever of the semi-major axis and the inclination is NaN. The rates are averages over `orbits`.
Job<SunSynchronousDesign> shootSunSynchronousOrbit(NodeStart start, int orbits, SecularTheory theory);

}  // namespace osculate
