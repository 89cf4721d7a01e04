#pragma once

#include <vector>

#include "design/secular_rates.hpp"
#include "forces/atmosphere.hpp"
#include "frames/central_body.hpp"

// The decay of mean a and e under drag, averaged over each revolution. i stays fixed.
namespace osculate {

struct DragAverages {
  double axisRateKmS = 0;
  double eccentricityRatePerS = 0;
  /// The thrust that would cancel the drag.
  double dragKmS2 = 0;
};

struct AveragedDrag {
  CentralBody earth;
  /// Cd A/m.
  double ballisticM2Kg = 0;
  SolarFlux flux;
  Instant epoch;

  [[nodiscard]] DragAverages at(double timeS, const DesignOrbit& orbit) const;

  /// The cost of holding `orbit` between two times, which should be no more than about a year apart.
  [[nodiscard]] double holdingDeltaVKmS(const DesignOrbit& orbit, double fromS, double toS) const;
};

/// An orbit followed until its perigee is down to a radius, or until a time.
class OrbitDecay {
 public:
  OrbitDecay(const AveragedDrag& drag, const DesignOrbit& start, double lowestPerigeeKm, double longestS);

  [[nodiscard]] bool cameDown() const { return cameDown_; }
  [[nodiscard]] double endS() const { return endS_; }
  /// At a time from 0 to the end.
  [[nodiscard]] DesignOrbit orbitAt(double timeS) const;

 private:
  struct Knot {
    double timeS;
    DesignOrbit orbit;
    DragAverages rates;
  };
  [[nodiscard]] static Knot stepFrom(const Knot& knot, const AveragedDrag& drag, double longestS);

  std::vector<Knot> knots_;
  bool cameDown_ = false;
  double endS_ = 0;
};

}  // namespace osculate
