#pragma once

#include <array>
#include <optional>
#include <vector>

#include "sgp4/mean_elements.hpp"

namespace osculate::sgp4 {

/// One tesseral harmonic's effect on the mean motion: amplitude × sin(perigeeMultiple ω + angleMultiple λ − phase).
struct ResonantTerm {
  double amplitude, perigeeMultiple, angleMultiple, phase;
};

/// An orbit of one day, or an eccentric one of half a day, is in resonance with tesseral harmonics.
/// Its mean motion and its slow resonant angle λ are integrated in steps of 12 hours, [Hoots2004].
class Resonance {
 public:
  /// Empty for any other orbit. `zonal` and `lunisolar` are the secular rates from those two causes.
  static std::optional<Resonance> of(const MeanElements& atEpoch, const SecularRates& zonal,
                                     const SecularRates& lunisolar, double siderealAngleAtEpoch);

  /// Replaces the mean motion and the mean anomaly. It remembers its steps, so two threads must not share one.
  void apply(MeanElements& elements, double minutes) const;

 private:
  /// λ and n at one moment, with the derivatives that carry them on.
  struct Knot {
    double angle, meanMotion, angleRate, meanMotionRate, meanMotionCurvature;

    [[nodiscard]] double angleAfter(double t) const { return angle + t * (angleRate + t / 2 * meanMotionRate); }
    [[nodiscard]] double meanMotionAfter(double t) const {
      return meanMotion + t * (meanMotionRate + t / 2 * meanMotionCurvature);
    }
  };

  [[nodiscard]] Knot knotAt(double minutes, double angle, double meanMotion) const;
  /// λ − M. Being linear, it also gives its own rate from those three rates.
  [[nodiscard]] double angleBeyondAnomaly(double node, double perigee, double siderealAngle) const;

  bool synchronous_ = false;
  std::vector<ResonantTerm> terms_;
  double siderealAngleAtEpoch_ = 0;
  double perigeeAtEpoch_ = 0;
  double perigeeRate_ = 0;
  double angleRateBeyondMeanMotion_ = 0;
  /// The knots reached so far, after and before the epoch.
  mutable std::array<std::vector<Knot>, 2> knots_;
};

}  // namespace osculate::sgp4
