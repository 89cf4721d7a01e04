#pragma once

#include <array>

#include "frames/run_frame.hpp"
#include "orbits/state.hpp"
#include "osculate/base/solar_body.hpp"

namespace osculate {

[[nodiscard]] SolarBody solarBodyOf(CentralBodyName name);

/// The path of the Sun, the Moon or the Earth as seen from the central body, in the run's frame and time.
///
/// It joins states of the ephemeris by cubics, to under a metre. That is quicker, and smooth where a date is not: a
/// date's rounding would shake the Moon by 0.1 mm, which an integrator feels in a close flyby.
class ThirdBodyPath {
 public:
  ThirdBodyPath(SolarBody body, const CentralBody& center, const RunFrame& frame);

  [[nodiscard]] Vec3 positionKm(double timeS) const;
  /// Straight from the ephemeris.
  [[nodiscard]] State state(double timeS) const;

 private:
  /// Hermite's, across the interval of that number, in powers of the time from its start.
  struct Cubic {
    double number = notANumber;
    std::array<Vec3, 4> terms;
  };
  [[nodiscard]] Cubic fitCubic(double number) const;

  SolarBody body_;
  SolarBody center_;
  Instant epoch_;
  Mat3 fromGcrf_;
  mutable std::array<Cubic, 32> recentCubics_;
};

/// A body's pull on the satellite less its pull on the central body, [Montenbruck2000] eq. 3.37.
inline Vec3 thirdBodyAccelerationKmS2(const Vec3& positionKm, const Vec3& bodyKm, double muKm3S2) {
  const Vec3 toBodyKm = bodyKm - positionKm;
  return muKm3S2 / cube(toBodyKm.norm()) * toBodyKm - muKm3S2 / cube(bodyKm.norm()) * bodyKm;
}

}  // namespace osculate
