#pragma once

#include <cmath>

#include "numerics/angles.hpp"
#include "orbits/state.hpp"

namespace osculate {

/// Below this, an eccentricity or the sine of an inclination counts as zero.
inline constexpr double singularElement = 1e-11;

/// Classical elements of any conic. The size is p, which unlike a stays finite on a parabola.
struct Elements {
  double semiLatusRectumKm = 0;
  double eccentricity = 0;
  double inclinationRad = 0;
  double raanRad = 0;
  double argumentOfPeriapsisRad = 0;
  double trueAnomalyRad = 0;

  /// Negative on a hyperbola, infinite on a parabola.
  [[nodiscard]] double semiMajorAxisKm() const { return semiLatusRectumKm / ((1 - eccentricity) * (1 + eccentricity)); }
  [[nodiscard]] double periapsisKm() const { return semiLatusRectumKm / (1 + eccentricity); }
};

constexpr double semiLatusRectumKm(double semiMajorAxisKm, double eccentricity) {
  return semiMajorAxisKm * (1 - eccentricity) * (1 + eccentricity);
}
inline double meanMotionRadS(double semiMajorAxisKm, double muKm3S2) {
  return std::sqrt(muKm3S2 / cube(semiMajorAxisKm));
}
inline double keplerianPeriodS(double semiMajorAxisKm, double muKm3S2) {
  return twoPi / meanMotionRadS(semiMajorAxisKm, muKm3S2);
}

/// From the energy, so that it holds on a rectilinear path too. Negative on a hyperbola. NaN on a parabola, which is
/// any conic whose eccentricity differs from 1 by no more than rounding and integration leave.
[[nodiscard]] double semiMajorAxisKm(const State& state, double muKm3S2);
/// NaN on an open orbit.
[[nodiscard]] double keplerianPeriodS(const State& state, double muKm3S2);

/// False if the motion is so nearly rectilinear that its eccentricity cannot be told from 1, or its plane is lost in
/// rounding.
[[nodiscard]] bool hasOrbitalPlane(const State& state, double muKm3S2);

/// From perifocal axes (x to periapsis, z along r × v) to those that the elements refer to.
[[nodiscard]] Mat3 fromPerifocal(const Elements& elements);

/// [Vallado2013] algorithm 10.
[[nodiscard]] State stateFromElements(const Elements& elements, double muKm3S2);

/// [Vallado2013] algorithm 9, with arc tangents for its arc cosines, which lose digits near 0 and π.
/// Angles are in 0..2π. On an equatorial orbit Ω = 0 and the node line is the x axis; on a circular one ω = 0 and ν
/// counts from the node. The motion must not be along a straight line.
[[nodiscard]] Elements elementsFromState(const State& state, double muKm3S2);

}  // namespace osculate
