#include "transfers/gravity_assist.hpp"

#include <cmath>

#include "numerics/angles.hpp"

namespace osculate {
namespace {

struct TurnSide {
  explicit TurnSide(double eLessOne) : x{eLessOne}, w{std::sqrt(x * (x + 2))} {}

  /// How fast asin(1/e) falls with the logarithm of the periapsis radius.
  [[nodiscard]] double turnLostRad() const { return x / ((1 + x) * w); }

  double x;  // e − 1
  double w;  // √(e² − 1)
};

double cotangentOfSides(const TurnSide& in, const TurnSide& out) {
  const double p1 = in.x + in.w;  // q − 1
  const double p2 = out.x + out.w;
  return (p1 + p2 + p1 * p2) / (2 + p1 + p2);
}

/// 1/sin(δ/2) − 1, from cot(δ/2).
double eccentricityLessOne(double cotangent) { return square(cotangent) / (1 + std::sqrt(1 + square(cotangent))); }

}  // namespace

double FlybyBranch::anomalyAtRadius(double radiusKm) const {
  // cosh F = (1 − r/a)/e, as a half angle to keep its digits near the parabola.
  return 2 * std::asinh(std::sqrt((radiusKm - periapsisKm) / (2 * (periapsisKm - semiMajorAxisKm()))));
}

double FlybyBranch::timeFromPeriapsisS(double anomaly) const {
  // Kepler's equation, with e sinh F − F split into (e − 1) sinh F and sinh F − F, which cancels for small F.
  const double excess =
      std::abs(anomaly) < 0.01 ? cube(anomaly) / 6 * (1 + square(anomaly) / 20) : std::sinh(anomaly) - anomaly;
  return (periapsisKm * std::sinh(anomaly) - semiMajorAxisKm() * excess) / vInfKmS;
}

Vec3 FlybyBranch::perifocalPositionKm(double anomaly) const {
  return {periapsisKm + 2 * semiMajorAxisKm() * square(std::sinh(anomaly / 2)),
          impactParameterKm() * std::sinh(anomaly), 0};
}

double halfTurnCotangent(const Vec3& incomingKmS, const Vec3& outgoingKmS) {
  // The diagonals of the rhombus on the two directions.
  const Vec3 in = incomingKmS * outgoingKmS.norm();
  const Vec3 out = outgoingKmS * incomingKmS.norm();
  return std::sqrt((in + out).squaredNorm() / (in - out).squaredNorm());
}

// The textbook equation is asin(1/e₁) + asin(1/e₂) = δ. A search solves it millions of times, so it is recast without
// trigonometry. With w = √(e² − 1) and q = e + w on each side, cot(δ/2) = (q₁q₂ − 1)/(q₁ + q₂).
double halfTurnCotangentAt(double periapsisKm, double vInfInKmS, double vInfOutKmS, double muKm3S2) {
  const double radius = periapsisKm / muKm3S2;
  return cotangentOfSides(TurnSide{radius * square(vInfInKmS)}, TurnSide{radius * square(vInfOutKmS)});
}

// The one hyperbola that turns as far has eccentricity 1/sin(δ/2). That is nearly linear in the radius, so Newton's
// method on it needs few steps.
double sharedPeriapsisKm(double halfTurnCotangent, double vInfInKmS, double vInfOutKmS, double muKm3S2) {
  const double wanted = eccentricityLessOne(halfTurnCotangent);
  if (wanted == 0) return 0;

  // This is r/μ. It starts at the root for a grazing pass, which is never above the true one.
  double radius = wanted / square((vInfInKmS + vInfOutKmS) / 2);
  constexpr int mostSteps = 60;
  for (int step = 0; step < mostSteps; ++step) {
    const TurnSide in{radius * square(vInfInKmS)};
    const TurnSide out{radius * square(vInfOutKmS)};
    const double cotangent = cotangentOfSides(in, out);
    const double reached = eccentricityLessOne(cotangent);
    const double slope = (1 + reached) * cotangent / 2 * (in.turnLostRad() + out.turnLostRad());
    const double growth = (wanted - reached) / slope;
    radius *= 1 + growth;
    if (std::abs(growth) < 1e-6) return radius * muKm3S2;  // The error left is about the square of that.
  }
  return notANumber;
}

BPlaneAxes::BPlaneAxes(const Vec3& incomingKmS) : s{incomingKmS.normalized()} {
  const Vec3 level = s.cross(Vec3::UnitZ());
  t = level.squaredNorm() > 0 ? level.normalized() : Vec3::UnitX().eval();
  r = s.cross(t);
}

}  // namespace osculate
