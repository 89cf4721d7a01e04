#pragma once

#include <vector>

#include "numerics/vectors.hpp"

// Transfers between orbits that share a line of apsides, the x axis. Every burn is at an apsis.
namespace osculate {

/// An ellipse or a circle, by the radii at which it crosses the x axis.
struct CoaxialOrbit {
  double plusXKm = 0;
  double minusXKm = 0;
  /// How far its plane is turned about +x from the x-y plane.
  double tiltRad = 0;

  [[nodiscard]] double radiusKm(bool onPlusX) const { return onPlusX ? plusXKm : minusXKm; }
  [[nodiscard]] double speedKmS(bool onPlusX, double muKm3S2) const;

  // The phase is the eccentric anomaly, counted from +x whichever apsis lies there.
  [[nodiscard]] Vec3 positionKm(double phaseRad) const;
  [[nodiscard]] double timeFromPlusXS(double phaseRad, double muKm3S2) const;
};

struct ApsisBurn {
  bool onPlusX = true;
  double timeS = 0;
  double radiusKm = 0;
  double speedBeforeKmS = 0;
  double speedAfterKmS = 0;
  double planeChangeRad = 0;
  CoaxialOrbit orbitAfter;

  [[nodiscard]] double deltaVKmS() const;
  /// Radial, along-track and cross-track, on the orbit before the burn.
  [[nodiscard]] Vec3 deltaVRswKmS() const;
};

/// The burns of a transfer through apsides of `intermediateRadiiKm`, half an ellipse apart: with none it is Hohmann's,
/// and with one bi-elliptic ([Vallado2013] section 6.3). They share the tilt of `to` so that their total is least.
[[nodiscard]] std::vector<ApsisBurn> apsisTransfer(const CoaxialOrbit& from, const CoaxialOrbit& to, bool startOnPlusX,
                                                   const std::vector<double>& intermediateRadiiKm, double muKm3S2);

[[nodiscard]] double totalDeltaVKmS(const std::vector<ApsisBurn>& burns);

}  // namespace osculate
