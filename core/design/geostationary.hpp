#pragma once

#include <vector>

#include "forces/gravity_field.hpp"
#include "frames/central_body.hpp"
#include "orbits/elements.hpp"
#include "time/instant.hpp"

namespace osculate {

/// A satellite at rest over the equator.
struct SynchronousPoint {
  double radiusKm = 0;
  /// λ″, east-positive.
  double accelerationRadS2 = 0;

  /// The Δv per unit of time that east-west station keeping takes there.
  [[nodiscard]] double stationKeepingKmS2() const { return radiusKm * std::abs(accelerationRadS2) / 3; }
};

/// A satellite leaves one edge of a deadband against the acceleration, just fast enough to reverse at the other.
struct DriftCycle {
  double durationS = 0;
  /// Just after the manoeuvre, as are the two offsets.
  double driftRateRadS = 0;
  double semiMajorAxisOffsetKm = 0;
  double longitudeOffsetRad = 0;
  double accelerationRadS2 = 0;
  double deltaVKmS = 0;
  /// Of the ellipse between the two burns of the manoeuvre.
  double transferEccentricity = 0;

  /// East of the deadband's centre.
  [[nodiscard]] double offsetRad(double timeS) const {
    return longitudeOffsetRad + driftRateRadS * timeS + accelerationRadS2 * timeS * timeS / 2;
  }
};

/// The acceleration is taken as constant across the full width of the deadband.
[[nodiscard]] DriftCycle driftCycle(const SynchronousPoint& centre, double widthRad, double rotationRateRadS);

/// The state, on the equator of date, of a satellite at rest above a longitude.
[[nodiscard]] State stateAtRest(double radiusKm, double longitudeRad, Instant when, double rotationRateRadS);

/// The east longitude about which a nearly geostationary satellite moves in a day.
[[nodiscard]] double meanEastLongitudeRad(const Elements& elements, Instant when);

/// Of small librations about an equilibrium with this dλ″/dλ; NaN if it is unstable.
[[nodiscard]] double librationPeriodS(double accelerationSlope);

/// The geostationary ring in a gravity field of equal degree and order.
class GeostationaryRing {
 public:
  GeostationaryRing(const CentralBody& body, int degree, const DataContext& data = {});

  /// Throws `NoSolutionError` if the constants put the ring inside the planet.
  [[nodiscard]] SynchronousPoint at(double longitudeRad) const;
  /// dλ″/dλ, in 1/s²: negative where a displaced satellite librates.
  [[nodiscard]] double accelerationSlope(double longitudeRad) const;
  /// The zeros of λ″ from −π to π, ascending.
  [[nodiscard]] std::vector<double> equilibriaRad() const;

 private:
  CentralBody body_;
  GravityField field_;
};

}  // namespace osculate
