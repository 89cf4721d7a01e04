#pragma once

#include "orbits/elements.hpp"
#include "transfers/apsis_transfer.hpp"

// Transfers between two closed orbits about one centre, without regard to where the bodies are on them.
namespace osculate {

/// [Vallado2013] algorithm 36, with the phase angle and the synodic period.
struct CircularHohmann {
  CircularHohmann(double initialRadiusKm, double finalRadiusKm, double planeChangeRad, double muKm3S2);

  std::vector<ApsisBurn> burns;
  double timeOfFlightS;
  /// How far the target must lead at departure, from −π to π.
  double phaseAngleRad;
  /// NaN if the periods are equal.
  double synodicPeriodS;
};

/// The better of the two Hohmann transfers between coplanar ellipses whose periapses point the same way.
[[nodiscard]] double coaxialHohmannDeltaVKmS(const Elements& first, const Elements& second, double muKm3S2);

/// The angle between two orbits' planes, and each periapsis's angle from their mutual line of nodes.
struct RelativeOrientation {
  double inclinationRad, firstPeriapsisRad, secondPeriapsisRad;
};
[[nodiscard]] RelativeOrientation relativeOrientation(const Elements& first, const Elements& second);

/// A pure plane change at the slower node, on an orbit whose periapsis is `periapsisRad` from the line of nodes.
[[nodiscard]] double planeChangeDeltaVKmS(const Elements& orbit, double periapsisRad, double planeChangeRad,
                                          double muKm3S2);

/// One burn where the old and the new ellipse intersect.
[[nodiscard]] double apseRotationDeltaVKmS(const Elements& orbit, double rotationRad, double muKm3S2);

}  // namespace osculate
