#pragma once

#include "osculate/orbit_design.hpp"

namespace osculate {

struct FrozenOrbitRequest {
  Spread<OrbitSize> size;
  std::optional<double> inclinationDeg;
  /// If not given, 0.25, 0.5, 0.75, 1.25 and 1.5 times the frozen eccentricity.
  std::optional<Series> portraitOffsets;
  DesignConstants constants;
};

/// One cycle of an orbit whose eccentricity vector starts `offset` away from the frozen one.
struct PortraitCurve {
  double offset = 0;
  Series timeDays;
  Series eccentricity;
  Series argumentOfPerigeeDeg;
};

struct FrozenOrbitResult {
  double semiMajorAxisKm = 0;
  double eccentricity = 0;
  double argumentOfPerigeeDeg = 0;
  double perigeeAltitudeKm = 0;
  double apogeeAltitudeKm = 0;
  /// The real roots of the cubic in e sin ω, ascending.
  Series roots;
  double cycleDays = 0;
  std::vector<PortraitCurve> portrait;
  DesignConstants constants;
  Warnings warnings;
};

/// The mean eccentricity and perigee that J2 and J3 together leave still.
[[nodiscard]] FrozenOrbitResult frozenOrbit(const FrozenOrbitRequest& request);

}  // namespace osculate
