#pragma once

#include "osculate/transfer_values.hpp"

namespace osculate {

struct HohmannRequest {
  /// Both on closed orbits. A planet's is its mean orbit at J2000.
  BodyInput from;
  BodyInput to;
  TransferConstants constants;
};

/// Half an ellipse between circles whose radii are the semi-major axes.
struct HohmannBetweenCircles {
  double departureDeltaVKmS = 0;
  double arrivalDeltaVKmS = 0;
  double totalDeltaVKmS = 0;
  double timeOfFlightDays = 0;
  /// How far the target must lead at departure, from −180° to 180°.
  double phaseAngleDeg = 0;
  /// NaN if the periods are equal.
  double synodicPeriodDays = 0;
};

/// The same, with the plane change split between the burns for the minimum total.
struct HohmannWithTurn {
  Spread<HohmannBetweenCircles> transfer;
  double departurePlaneChangeDeg = 0;
};

/// Separate burns between the true ellipses.
struct HohmannInSteps {
  double resizeDeltaVKmS = 0;
  double planeChangeDeltaVKmS = 0;
  double apseRotationDeltaVKmS = 0;
  double totalDeltaVKmS = 0;
};

struct HohmannResult {
  double relativeInclinationDeg = 0;
  HohmannBetweenCircles circular;
  HohmannWithTurn combined;
  /// Plane and apse line rotated on the first orbit; on the second; the apse line on the first and the plane on the
  /// second.
  HohmannInSteps resizeLast;
  HohmannInSteps resizeFirst;
  HohmannInSteps planeLast;
  /// The radii of the circles.
  double fromSemiMajorAxisAu = 0;
  double toSemiMajorAxisAu = 0;
  Warnings warnings;
  TransferConstants constants;
  /// The transfer ellipse of `circular`: in the ecliptic, from the +x axis at the default epoch.
  std::optional<Orbit> orbit;
  PlottedPath path;
};

/// The Δv of Hohmann transfers, which ignore where the bodies are.
[[nodiscard]] HohmannResult hohmann(const HohmannRequest& request);

}  // namespace osculate
