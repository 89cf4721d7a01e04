#pragma once

#include <functional>

#include "design/secular_rates.hpp"
#include "numerics/secant.hpp"
#include "osculate/base/job.hpp"
#include "propagation/propagator.hpp"

// Integrations that start at the ascending node. One that cannot be finished throws `NoSolutionError`.
namespace osculate {

struct NodeStart {
  /// In the fixed-pole frame. Its duration is the longest allowed, and its start is replaced by the elements here.
  PropagatorSetup plan;
  /// Osculating.
  DesignOrbit orbit;
  double raanRad = 0;
  double argumentOfPerigeeRad = 0;

  [[nodiscard]] NodeStart withAxis(double semiMajorAxisKm) const;
};

/// Places along a flight, the start first.
struct NodeHistory {
  Series timeS{0};
  /// The change in right ascension since the start, unwrapped.
  Series advanceRad{0};

  /// The change in east longitude from the start to mark `k`, unwrapped.
  [[nodiscard]] double eastwardRad(std::size_t k, double rotationRateRadS) const {
    return advanceRad[k] - rotationRateRadS * timeS[k];
  }
  [[nodiscard]] std::size_t last() const { return timeS.size() - 1; }
};

/// Marks the next `orbits` ascending nodes; fewer if one lies within `closingRad` of the starting longitude.
Job<NodeHistory> propagateToNodes(NodeStart launch, int orbits, std::optional<double> closingRad = {});

/// Marks where the satellite is after `durationS`.
Job<NodeHistory> propagateForTime(NodeStart launch, double durationS);

struct ShootingTrial {
  double unknown = 0;
  NodeHistory marks;
};

/// Varies one unknown by the secant method until the `residual` of its flight vanishes.
Job<ShootingTrial> shoot(SecantStart start, std::function<Job<NodeHistory>(double)> fly,
                         std::function<double(const ShootingTrial&)> residual);

}  // namespace osculate
