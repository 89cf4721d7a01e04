#pragma once

#include <functional>
#include <stdexcept>

#include "design/secular_rates.hpp"
#include "numerics/secant.hpp"
#include "osculate/base/job.hpp"
#include "osculate/base/series.hpp"
#include "propagation/propagator.hpp"

// Integrations that follow the east longitude, usually from the ascending node. One that cannot be finished throws
// `NoSolutionError`.
namespace osculate {

/// The run would last longer than its setup allows.
struct DurationExceeded : std::runtime_error {
  DurationExceeded() : std::runtime_error{"The run would last longer than allowed."} {}
};

struct NodeStart {
  /// In the fixed-pole frame. Its duration is the longest allowed, and its start is replaced by the elements here.
  PropagatorSetup setup;
  /// Osculating.
  DesignOrbit orbit;
  double raanRad = 0;
  double argumentOfPerigeeRad = 0;
  /// 0 at the ascending node.
  double argumentOfLatitudeRad = 0;

  [[nodiscard]] NodeStart withAxis(double semiMajorAxisKm) const;
};

/// Points along a run, the start first.
struct NodeHistory {
  Series timeS{0};
  /// The change in right ascension since the start, unwrapped.
  Series advanceRad{0};
  /// At the last node.
  State end;

  /// The change in east longitude from the start to point `k`, unwrapped.
  [[nodiscard]] double eastwardRad(std::size_t k, double rotationRateRadS) const {
    return advanceRad[k] - rotationRateRadS * timeS[k];
  }
  [[nodiscard]] std::size_t last() const { return timeS.size() - 1; }
};

/// Records the next `orbits` ascending nodes; fewer if one lies within `toleranceRad` of the starting longitude.
Job<NodeHistory> propagateToNodes(NodeStart start, int orbits, std::optional<double> toleranceRad = {});

/// Records where the satellite is after `durationS`.
Job<NodeHistory> propagateForTime(NodeStart start, double durationS);

struct ShootingTrial {
  double unknown = 0;
  NodeHistory nodes;
};

/// Varies one unknown by the secant method until the `residual` of its run vanishes.
Job<ShootingTrial> shoot(SecantStart start, std::function<Job<NodeHistory>(double)> propagate,
                         std::function<double(const ShootingTrial&)> residual);

}  // namespace osculate
