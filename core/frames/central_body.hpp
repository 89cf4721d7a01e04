#pragma once

#include "frames/geodetic.hpp"
#include "osculate/base/earth.hpp"
#include "osculate/base/sun_and_moon.hpp"
#include "osculate/central_body.hpp"

namespace osculate {

/// The body that is orbited, with the constants of what acts near it. `CentralBody{}` is the Earth.
struct CentralBody {
  CentralBodyName name = CentralBodyName::earth;
  double muKm3S2 = earth::muKm3S2;
  double radiusKm = earth::radiusKm;
  double flattening = earth::flattening;
  double rotationRateRadS = earth::rotationRateRadS;
  double j2 = earth::j2;
  double j3 = earth::j3;
  double j4 = earth::j4;
  double escapeRadiusKm = 1.5e6;
  double largestSemiMajorAxisKm = 1e6;

  double solarPressureNM2 = 4.56e-6;  ///< At 1 au.
  double sunMuKm3S2 = sun::muKm3S2;
  double moonMuKm3S2 = moon::muKm3S2;
  double earthMuKm3S2 = earth::muKm3S2;

  [[nodiscard]] bool isEarth() const { return name == CentralBodyName::earth; }
  [[nodiscard]] Ellipsoid shape() const { return {.radiusKm = radiusKm, .flattening = flattening}; }
};

}  // namespace osculate
