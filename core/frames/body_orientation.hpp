#pragma once

#include "osculate/base/solar_body.hpp"
#include "time/instant.hpp"

namespace osculate {

/// A body's north pole in the GCRF, and its prime meridian from the ascending node of its equator.
struct BodyOrientation {
  double rightAscensionRad;
  double declinationRad;
  double meridianRad;
  double rotationRateRadS;
};

/// By [Archinal2011] with the pole of J2000, except that the Moon's follows its node. From 1900 to 2100 that is within
/// 0.13° of the whole model (Neptune: 0.5°). For the Moon, and any planet but the Earth and Pluto.
[[nodiscard]] BodyOrientation bodyOrientation(SolarBody body, Instant when);

}  // namespace osculate
