#pragma once

// Lambert's problem reduced to one equation, T(x) = T, as in [Izzo2015]. The unknown x has x² = 1 − s/2a, with s the
// semiperimeter of the triangle of the two positions: −1 < x < 1 is an ellipse, 1 the parabola, and more a hyperbola.
// The time is T = t √(2μ/s³).
namespace osculate {

/// With complete revolutions, two ellipses have the same time of flight.
enum class ArcBranch { single, shortPeriod, longPeriod };

/// All that the equation knows of the geometry.
struct LambertShape {
  /// ±√(1 − c/s) for the chord c; negative past 180°.
  double lambda;
  /// c/s = 1 − λ², kept apart so that a short chord keeps its digits.
  double chordRatio;
};

/// y = √(1 − λ²(1 − x²)), with its sum and difference with λx, all free of cancellation.
struct LambertY {
  double y, plusLambdaX, minusLambdaX;
};
[[nodiscard]] LambertY lambertY(const LambertShape& shape, double x);

[[nodiscard]] double lambertTime(const LambertShape& shape, double x, int revolutions);

/// With complete revolutions T(x) has one minimum. The short-period branch lies to its left.
struct MinimumTimePoint {
  double x, time;
};
[[nodiscard]] MinimumTimePoint minimumTimePoint(const LambertShape& shape, int revolutions);

/// The root on one branch, or NaN if `time` is too short for so many revolutions.
[[nodiscard]] double solveLambertEquation(const LambertShape& shape, double time, int revolutions, ArcBranch branch);

}  // namespace osculate
