#pragma once

#include <vector>

#include "forces/gravity_field.hpp"
#include "osculate/orbit_design.hpp"

namespace osculate {

/// The Earth of these constants, as the forces take it.
[[nodiscard]] CentralBody centralBodyOf(const DesignConstants& constants);

/// A satellite at rest over the equator.
struct SynchronousPoint {
  double radiusKm = 0;
  /// λ″, east-positive.
  double accelerationRadS2 = 0;

  /// What it costs to stay there.
  [[nodiscard]] double holdingKmS2() const { return radiusKm * std::abs(accelerationRadS2) / 3; }
};

/// The geostationary ring in a gravity field of equal degree and order.
class GeostationaryRing {
 public:
  GeostationaryRing(const DesignConstants& constants, int degree);

  /// Throws `NoSolutionError` if the constants put the ring inside the planet.
  [[nodiscard]] SynchronousPoint at(double longitudeRad) const;
  /// dλ″/dλ, in 1/s²: negative where a displaced satellite is drawn back.
  [[nodiscard]] double accelerationSlope(double longitudeRad) const;
  /// The zeros of λ″ from −π to π, rising.
  [[nodiscard]] std::vector<double> equilibriaRad() const;

 private:
  DesignConstants constants_;
  GravityField field_;
};

}  // namespace osculate
