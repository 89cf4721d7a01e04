#pragma once

#include <span>

#include "numerics/lanes.hpp"
#include "transfers/lambert_lanes.hpp"
#include "transfers/lambert_problem.hpp"

// `LambertProblem` for prograde arcs, many at a time. Whatever the lanes cannot solve to about 1e-11 goes to the scalar
// solver. Nothing here throws: NaN means no arc.
namespace osculate {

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

struct LaneVelocities {
  LaneVector firstKmS, secondKmS;
};

/// Up to `groupsPerBlock` groups of arcs. Call `setGeometry`, then `solve` for each family, and read its `velocities`.
class LambertBlock {
 public:
  explicit LambertBlock(double muKm3S2) : muKm3S2_{muKm3S2} {}

  /// There is one group for each time. The positions must last as long as the block is used.
  void setGeometry(const LanePosition* from, const LanePosition* to, std::span<const Lanes> timesS);

  /// On entry `roots` holds guesses at Lancaster's x, or NaN for none: a close one saves most of the work, and a bad
  /// one costs only time. Returns the groups that may hold an arc.
  const GroupList& solve(const ArcFamily& family, GuessQuality guesses, Lanes* roots);

  [[gnu::always_inline]] [[nodiscard]] LaneVelocities velocities(std::size_t group) const {
    const LanePosition& from = from_[group];
    const LanePosition& to = to_[group];
    const Triangle& triangle = triangles_[group];
    const Lanes& lambda = equations_[group].lambda;
    const Lanes& x = roots_[group];
    const Lanes& y = y_[group];
    // [Izzo2015] algorithm 1. The transverse direction at r₁ is (û₂ − û₁ cos θ)/sin θ, so no cross product is needed.
    const Lanes difference = triangle.gamma * (lambda * y - x);
    const Lanes sum = triangle.gammaRho * (lambda * y + x);
    const Lanes transverse = triangle.across * (y + lambda * x);
    const Lanes transverse1 = transverse * to.radiusKm;
    const Lanes transverse2 = transverse * from.radiusKm;
    const Lanes along1 = (difference - sum) * from.inverseRadius - transverse1 * triangle.cosine;
    const Lanes along2 = transverse2 * triangle.cosine - (difference + sum) * to.inverseRadius;
    return {.firstKmS = along1 * from.direction + transverse1 * to.direction,
            .secondKmS = along2 * to.direction - transverse2 * from.direction};
  }

  /// The groups with a nearly degenerate triangle: within 1e-4 rad of 180° or 0°, or with a short chord. Only the
  /// scalar solver keeps its digits there, so `velocities` leaves those lanes NaN and `allVelocities` fills them in.
  [[nodiscard]] const GroupList& degenerateGroups() const { return degenerateGroups_; }
  [[nodiscard]] LaneVelocities allVelocities(std::size_t group) const;

 private:
  /// The triangle of the centre and the two positions.
  struct Triangle {
    Lanes cosine, chordKm, lambdaSKm;
    /// 1/(s c λs): one division serves for 1/s, 1/c and 1/(c λs).
    Lanes inverseAll;
    /// γ and γρ of [Izzo2015], and γσ/(r₁r₂ sin θ).
    Lanes gamma, gammaRho, across;
    Lanes timeS;
    LaneMask degenerate;
  };

  double muKm3S2_;
  std::size_t groups_ = 0;
  const LanePosition* from_ = nullptr;
  const LanePosition* to_ = nullptr;
  const Lanes* roots_ = nullptr;
  ArcFamily family_;
  GroupList degenerateGroups_;
  GroupList solvedGroups_;
  std::array<Triangle, groupsPerBlock> triangles_;
  std::array<LaneEquation, groupsPerBlock> equations_;
  std::array<Lanes, groupsPerBlock> y_;
};

struct ArcEnds {
  Vec3 position1Km;
  Vec3 position2Km;
  double timeS = 0;
};

struct ArcVelocities {
  Vec3 velocity1KmS;
  Vec3 velocity2KmS;
};

/// For unrelated arcs, none of whose answers depends on the others. `velocities` is as long as `arcs`.
void solveArcBatch(std::span<const ArcEnds> arcs, double muKm3S2, std::span<ArcVelocities> velocities,
                   const ArcFamily& family = {});

}  // namespace osculate
