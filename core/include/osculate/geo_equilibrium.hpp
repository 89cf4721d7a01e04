#pragma once

#include "osculate/orbit_design.hpp"

namespace osculate {

struct GeoEquilibriumRequest {
  /// The degree and the order of the gravity field.
  int degree = 8;
  DesignConstants constants;
};

struct EquilibriumPoint {
  double longitudeDeg = 0;
  double radiusKm = 0;
  bool stable = false;
  /// NaN at an unstable point.
  double librationPeriodDays = 0;
  /// The state of a satellite at rest there.
  std::optional<Orbit> orbit;
};

struct GeoDriftCurve {
  Series longitudeDeg;
  Series accelerationDegDay2;
  Series annualDeltaVKmS;
};

struct GeoEquilibriumResult {
  std::vector<EquilibriumPoint> points;
  GeoDriftCurve curve;
  DesignConstants constants;
  Warnings warnings;
  /// Among the longitudes of `curve`.
  double maximumAnnualDeltaVKmS = 0;
};

/// The longitudes at which a geostationary satellite does not drift, and its acceleration at all the others.
[[nodiscard]] GeoEquilibriumResult geoEquilibrium(const GeoEquilibriumRequest& request);

}  // namespace osculate
