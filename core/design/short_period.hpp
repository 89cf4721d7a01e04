#pragma once

#include "design/secular_rates.hpp"

// J2's first-order short-period terms, at the ascending node.
namespace osculate {

/// An orbit at its ascending node, where the true anomaly is −ω.
struct OrbitAtNode {
  DesignOrbit orbit;
  double argumentOfPerigeeRad = 0;
};

[[nodiscard]] OrbitAtNode osculatingAtNode(const OrbitAtNode& mean, const CentralBody& body);

/// The inverse, for a mean semi-major axis that is already known. That of `osculating` is not used.
[[nodiscard]] OrbitAtNode meanAtNode(double meanAxisKm, const OrbitAtNode& osculating, const CentralBody& body);

}  // namespace osculate
