#include "transfers/gravity_assist.hpp"

#include <cmath>

#include "numerics/angles.hpp"

namespace osculate {
namespace {

struct BranchTerms {
  explicit BranchTerms(double eMinusOne) : x{eMinusOne}, w{std::sqrt(x * (x + 2))} {}

  /// How fast asin(1/e) falls with the logarithm of the periapsis radius.
  [[nodiscard]] double halfTurnSlopeRad() const { return x / ((1 + x) * w); }

  double x;  // e − 1
  double w;  // √(e² − 1)
};

double cotangentOfBranches(const BranchTerms& in, const BranchTerms& out) {
  const double p1 = in.x + in.w;  // q − 1
  const double p2 = out.x + out.w;
  return (p1 + p2 + p1 * p2) / (2 + p1 + p2);
}

/// 1/sin(δ/2) − 1, from cot(δ/2).
double eccentricityMinusOne(double cotangent) { return square(cotangent) / (1 + std::sqrt(1 + square(cotangent))); }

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
  return cotangentOfBranches(BranchTerms{radius * square(vInfInKmS)}, BranchTerms{radius * square(vInfOutKmS)});
}

// The single hyperbola with the same turn angle has eccentricity 1/sin(δ/2). That is nearly linear in the radius, so
// Newton's method on it needs few iterations.
double sharedPeriapsisKm(double halfTurnCotangent, double vInfInKmS, double vInfOutKmS, double muKm3S2) {
  const double target = eccentricityMinusOne(halfTurnCotangent);
  if (target == 0) return 0;

  // This is r/μ. It starts at the root for a grazing flyby, which is never above the true one.
  double radius = target / square((vInfInKmS + vInfOutKmS) / 2);
  constexpr int maxIterations = 60;
  for (int iteration = 0; iteration < maxIterations; ++iteration) {
    const BranchTerms in{radius * square(vInfInKmS)};
    const BranchTerms out{radius * square(vInfOutKmS)};
    const double cotangent = cotangentOfBranches(in, out);
    const double reached = eccentricityMinusOne(cotangent);
    const double slope = (1 + reached) * cotangent / 2 * (in.halfTurnSlopeRad() + out.halfTurnSlopeRad());
    const double growth = (target - reached) / slope;
    radius *= 1 + growth;
    if (std::abs(growth) < 1e-6) return radius * muKm3S2;  // The error left is about the square of that.
  }
  return notANumber;
}

double sharedPeriapsisKm(const Vec3& incomingKmS, const Vec3& outgoingKmS, double muKm3S2) {
  constexpr double minTurnAngleRad = 1e-15;
  if (!(angleBetweenRad(incomingKmS, outgoingKmS) >= minTurnAngleRad)) return notANumber;
  return sharedPeriapsisKm(halfTurnCotangent(incomingKmS, outgoingKmS), incomingKmS.norm(), outgoingKmS.norm(),
                           muKm3S2);
}

BPlaneAxes::BPlaneAxes(const Vec3& incomingKmS) : s{incomingKmS.normalized()} {
  const Vec3 horizontal = s.cross(Vec3::UnitZ());
  t = horizontal.squaredNorm() > 0 ? horizontal.normalized() : Vec3::UnitX().eval();
  r = s.cross(t);
}

Vec3 unpoweredOutgoingKmS(const Vec3& incomingKmS, double periapsisKm, double bPlaneAngleRad, double muKm3S2) {
  const double speedKmS = incomingKmS.norm();
  const double turnRad = turnAngleAtRad(periapsisKm, speedKmS, speedKmS, muKm3S2);
  return speedKmS * BPlaneAxes{incomingKmS}.directionAfter(turnRad, bPlaneAngleRad);
}

}  // namespace osculate
