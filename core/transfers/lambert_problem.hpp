#pragma once

#include <optional>

#include "numerics/vectors.hpp"
#include "transfers/lambert_equation.hpp"

namespace osculate {

/// Which way round an arc goes.
struct LambertSense {
  /// Prograde means h · normal > 0. In a plane that holds the normal, it means the short way.
  Vec3 normal = Vec3::UnitZ();
  bool prograde = true;
  /// Opposite positions fix no plane. This lets the normal choose one.
  bool normalFixesPlane = false;
};

struct LambertArc {
  Vec3 velocity1KmS;
  Vec3 velocity2KmS;
  /// Negative on a hyperbola, NaN on the parabola.
  double semiMajorAxisKm;
};

/// The conics that join two positions, by [Izzo2015]. This is the reference for the SIMD kernel.
class LambertProblem {
 public:
  LambertProblem(const Vec3& position1Km, const Vec3& position2Km, double muKm3S2, const LambertSense& sense = {});

  /// False if the positions are in line with the centre, to 1e-12 rad, and nothing fixes a plane. No arc exists then.
  [[nodiscard]] bool hasPlane() const { return hasPlane_; }
  /// From 0 to 2π, in the direction flown.
  [[nodiscard]] double transferAngleRad() const { return transferAngleRad_; }
  [[nodiscard]] double parabolicTimeS() const;
  /// The least time in which the arc can make one or more whole revolutions.
  [[nodiscard]] double shortestTimeS(int revolutions) const;
  /// The most whole revolutions that the time allows, up to a billion.
  [[nodiscard]] int feasibleRevolutions(double timeS) const;

  /// Empty if there is no such arc. `branch` matters only with whole revolutions.
  [[nodiscard]] std::optional<LambertArc> solve(double timeS, int revolutions = 0,
                                                LambertBranch branch = LambertBranch::Single) const;

 private:
  Vec3 radial1_, radial2_;
  Vec3 pole_ = Vec3::Zero();
  double r1_, r2_;
  double semiperimeterKm_;
  double muKm3S2_;
  double timeUnitS_;
  double transferAngleRad_;
  double rho_, sigma_;  // (r₁ − r₂)/c and √(1 − ρ²).
  LambertShape shape_{};
  bool hasPlane_;
};

}  // namespace osculate
