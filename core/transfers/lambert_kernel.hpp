#pragma once

#include <span>

#include "numerics/angles.hpp"
#include "numerics/lanes.hpp"
#include "transfers/lambert_problem.hpp"

// `LambertProblem` for prograde arcs, several at a time. It comes in three stages, each over many arcs, since the
// processor overlaps short independent pieces of work better than long ones. Whatever the lanes cannot solve to about
// 1e-11 goes to the scalar solver. Nothing here throws: NaN means no arc. A lane's answer never depends on another's.
namespace osculate {

inline Vec3 vectorInLane(const LaneVector& vectors, std::size_t lane) {
  return {vectors.x[lane], vectors.y[lane], vectors.z[lane]};
}
template <class VectorIn>
LaneVector gatherVectors(const VectorIn& vectorIn) {
  return {gatherLanes([&](std::size_t lane) { return vectorIn(lane).x(); }),
          gatherLanes([&](std::size_t lane) { return vectorIn(lane).y(); }),
          gatherLanes([&](std::size_t lane) { return vectorIn(lane).z(); })};
}

/// A position, prepared once for all the arcs that start or end there.
struct LanePosition {
  LaneVector direction;
  Lanes radiusKm;
  Lanes inverseRadius;

  LanePosition() = default;
  explicit LanePosition(const LaneVector& positionKm) : radiusKm{squareRoot(squaredLength(positionKm))} {
    inverseRadius = 1 / radiusKm;
    direction = inverseRadius * positionKm;
  }
};

/// The triangle of the centre and the two positions, and the time, as [Izzo2015] scales them.
struct LaneTriangle {
  Lanes lambda, chordShare;
  /// NaN if the flight takes no time, or if the triangle is `thin`.
  Lanes time;
  Lanes gamma, rho;
  /// cos θ, and γσ/(r₁r₂ sin θ).
  Lanes cosine, across;
  Lanes timeS;
  /// Within 1e-4 rad of 180°, in line at 0°, or with a short chord: only the scalar solver keeps its digits there.
  LaneMask thin;
};

struct LaneVelocities {
  LaneVector firstKmS, secondKmS;
};

[[gnu::always_inline]] inline LaneTriangle laneTriangle(const LanePosition& from, const LanePosition& to,
                                                        const Lanes& timeS, double muKm3S2) {
  // |û₁ + û₂|² = 2 + 2 cos θ keeps its digits near 180°, and gives both the chord and λs = √(r₁r₂) cos(θ/2).
  const Lanes bisectorSquared = squaredLength(from.direction + to.direction);
  const Lanes radii = from.radiusKm + to.radiusKm;
  const Lanes product = from.radiusKm * to.radiusKm * bisectorSquared;
  const Lanes c = squareRoot(radii * radii - product);
  const Lanes s = 0.5 * (radii + c);
  const LaneMask longWay = from.direction.x * to.direction.y < from.direction.y * to.direction.x;
  const Lanes lambdaS = choose(longWay, -0.5, 0.5) * squareRoot(product);
  const Lanes gamma = squareRoot(muKm3S2 / 2 * s);

  // One division serves for 1/s, 1/c and 1/(cλs).
  const Lanes inverseAll = 1 / (s * c * lambdaS);
  const Lanes inverseS = inverseAll * c * lambdaS;
  const Lanes chordShare = c * inverseS;
  const LaneMask sound = (bisectorSquared > 1e-8) & (bisectorSquared < 4 - 1e-12) & (chordShare > 0.01);
  const LaneMask flies = timeS > 0;
  return {.lambda = lambdaS * inverseS,
          .chordShare = chordShare,
          .time = choose(flies & sound, (timeS + timeS) * gamma * (inverseS * inverseS), notANumber),
          .gamma = gamma,
          .rho = (from.radiusKm - to.radiusKm) * (inverseAll * s) * lambdaS,
          .cosine = 0.5 * bisectorSquared - 1,
          .across = gamma * (inverseAll * s),
          .timeS = timeS,
          .thin = flies & !sound};
}

struct ArcFamily {
  int revolutions = 0;
  LambertBranch branch = LambertBranch::Single;
};

/// Solves T(x) = T for each triangle. On entry `roots` holds guesses, or NaN for none: a close one saves most of the
/// work, and a bad one costs only time.
void solveLaneEquations(std::span<const LaneTriangle> triangles, const ArcFamily& family, std::span<Lanes> roots);

/// `velocities` with the `thin` lanes filled in.
[[nodiscard]] LaneVelocities withThinLanes(const LanePosition& from, const LanePosition& to,
                                           const LaneTriangle& triangle, double muKm3S2, const ArcFamily& family,
                                           LaneVelocities velocities);

[[gnu::always_inline]] inline LaneVelocities laneVelocities(const LanePosition& from, const LanePosition& to,
                                                            const LaneTriangle& triangle, const Lanes& x) {
  const Lanes lambdaX = triangle.lambda * x;
  const Lanes y = squareRoot(triangle.chordShare + lambdaX * lambdaX);
  const Lanes difference = triangle.gamma * (triangle.lambda * y - x);
  const Lanes sum = triangle.gamma * triangle.rho * (triangle.lambda * y + x);
  // [Izzo2015] algorithm 1. The transverse direction at r₁ is (û₂ − û₁ cos θ)/sin θ, so no cross product is needed.
  const Lanes sideways = triangle.across * (y + lambdaX);
  const Lanes sideways1 = sideways * to.radiusKm;
  const Lanes sideways2 = sideways * from.radiusKm;
  const Lanes along1 = (difference - sum) * from.inverseRadius - sideways1 * triangle.cosine;
  const Lanes along2 = sideways2 * triangle.cosine - (difference + sum) * to.inverseRadius;
  return {.firstKmS = along1 * from.direction + sideways1 * to.direction,
          .secondKmS = along2 * to.direction - sideways2 * from.direction};
}

struct ArcEnds {
  Vec3 position1Km;
  Vec3 position2Km;
  double timeS = 0;
};

struct ArcVelocities {
  Vec3 velocity1KmS;
  Vec3 velocity2KmS;
};

/// All three stages, for unrelated arcs. `velocities` is as long as `arcs`.
void solveArcBatch(std::span<const ArcEnds> arcs, double muKm3S2, std::span<ArcVelocities> velocities,
                   const ArcFamily& family = {});

}  // namespace osculate
