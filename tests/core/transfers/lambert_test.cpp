#include <vector>

#include "orbits/conic.hpp"
#include "support/checks.hpp"
#include "transfers/lambert_kernel.hpp"

namespace osculate {
namespace {

enum class ArcKind { ordinary, hyperbolic, nearParabolic, nearOpposite, nearCollinear, nearMinimumTime };
constexpr int arcKindCount = 6;

double slightly(Dice& dice, double min, double max) { return (dice.whole(0, 1) * 2 - 1) * dice.logBetween(min, max); }

/// With μ = 1.
ArcEnds randomArc(Dice& dice, ArcKind kind, int revolutions) {
  double angle = dice.between(0, twoPi);
  if (kind == ArcKind::nearOpposite) angle = pi + slightly(dice, 1e-6, 0.1);
  if (kind == ArcKind::nearCollinear) angle = slightly(dice, 1e-5, 0.1);
  const double radius = dice.whole(0, 3) == 0 ? 1 + slightly(dice, 1e-6, 0.1) : dice.logBetween(0.03, 30);
  const Mat3 rotation = rotationAboutZ(dice.between(0, 6)) * rotationAboutX(dice.between(0, 1.5));
  ArcEnds arc{rotation * Vec3::UnitX(), rotation * Vec3{radius * std::cos(angle), radius * std::sin(angle), 0}};
  const LambertProblem problem{arc.position1Km, arc.position2Km, 1};
  arc.timeS = problem.minTimeS(std::max(revolutions, 1)) * dice.logBetween(revolutions > 0 ? 0.7 : 0.05, 5);
  if (kind == ArcKind::hyperbolic) arc.timeS = problem.parabolicTimeS() * dice.logBetween(0.02, 1);
  if (kind == ArcKind::nearParabolic) arc.timeS = problem.parabolicTimeS() * (1 + slightly(dice, 1e-15, 0.1));
  if (kind == ArcKind::nearMinimumTime) {
    arc.timeS = problem.minTimeS(std::max(revolutions, 1)) * (1 + slightly(dice, 1e-8, 0.1));
  }
  return arc;
}

const std::vector<ArcFamily> testedFamilies{{0, ArcBranch::single},
                                            {1, ArcBranch::shortPeriod},
                                            {1, ArcBranch::longPeriod},
                                            {7, ArcBranch::shortPeriod},
                                            {7, ArcBranch::longPeriod}};

}  // namespace

TEST_CASE("Lambert's problem matches Curtis2014 example 5.2", "[transfers][lambert]") {
  const auto arc = LambertProblem{{5000, 10000, 2100}, {-14600, 2500, 7000}, 398600}.solve(3600).value();
  CHECK((arc.velocity1KmS - Vec3{-5.9925, 1.9254, 3.2456}).norm() < 1e-4);
  CHECK((arc.velocity2KmS - Vec3{-3.3125, -4.1966, -0.38529}).norm() < 1e-4);
}

TEST_CASE("Every Lambert solution, propagated as a conic, arrives after its revolutions", "[transfers][lambert]") {
  Dice dice;
  for (int trial = 0; trial < 6000; ++trial) {
    const auto [revolutions, branch] = testedFamilies[trial % testedFamilies.size()];
    const ArcEnds ends = randomArc(dice, static_cast<ArcKind>(trial % arcKindCount), revolutions);
    const bool prograde = dice.whole(0, 3) > 0;
    const LambertProblem problem{ends.position1Km, ends.position2Km, 1, {.prograde = prograde}};
    const auto arc = problem.solve(ends.timeS, revolutions, branch);
    CAPTURE(trial, ends.timeS, problem.transferAngleRad());
    REQUIRE(arc.has_value() == (problem.feasibleRevolutions(ends.timeS) >= revolutions));
    if (!arc) continue;
    const Conic conic = Conic::through({ends.position1Km, arc->velocity1KmS}, 1);
    const State end = conic.stateAt(ends.timeS);
    const double reach = ends.position2Km.norm() + arc->velocity2KmS.norm() * ends.timeS;
    REQUIRE((end.positionKm - ends.position2Km).norm() < 1e-9 * reach);
    REQUIRE((end.velocityKmS - arc->velocity2KmS).norm() < 1e-6 * (1 + arc->velocity2KmS.norm()));
    REQUIRE((ends.position1Km.cross(arc->velocity1KmS).z() > 0) == prograde);
    REQUIRE(static_cast<int>(ends.timeS / conic.periodS()) == revolutions);
  }
}

TEST_CASE("The short-period branch has the smaller ellipse", "[transfers][lambert]") {
  Dice dice;
  for (int trial = 0; trial < 500; ++trial) {
    const ArcEnds ends = randomArc(dice, ArcKind::ordinary, 2);
    const LambertProblem problem{ends.position1Km, ends.position2Km, 1};
    const auto shorter = problem.solve(ends.timeS, 2, ArcBranch::shortPeriod);
    if (!shorter) continue;
    REQUIRE(shorter->semiMajorAxisKm < problem.solve(ends.timeS, 2, ArcBranch::longPeriod).value().semiMajorAxisKm);
  }
}

TEST_CASE("The SIMD kernel agrees with the scalar solver on every kind of arc", "[transfers][lambert]") {
  Dice dice;
  for (const ArcFamily& family : testedFamilies) {
    std::vector<ArcEnds> arcs(6001);
    for (ArcEnds& arc : arcs) {
      arc = randomArc(dice, static_cast<ArcKind>(dice.whole(0, arcKindCount - 1)), family.revolutions);
    }
    std::vector<ArcVelocities> solved(arcs.size());
    solveArcBatch(arcs, 1, solved, family);
    for (std::size_t k = 0; k < arcs.size(); ++k) {
      const LambertProblem problem{arcs[k].position1Km, arcs[k].position2Km, 1};
      const auto arc = problem.solve(arcs[k].timeS, family.revolutions, family.branch);
      CAPTURE(k, family.revolutions, arcs[k].timeS, problem.transferAngleRad(), arcs[k].position2Km.norm());
      REQUIRE(arc.has_value() == solved[k].velocity1KmS.allFinite());
      if (!arc) continue;
      const double speed = arc->velocity1KmS.norm() + arc->velocity2KmS.norm();
      REQUIRE((solved[k].velocity1KmS - arc->velocity1KmS).norm() < 1e-9 * speed);
      REQUIRE((solved[k].velocity2KmS - arc->velocity2KmS).norm() < 1e-9 * speed);
    }

    // An arc's answer does not depend on its neighbours, to the last bit.
    for (std::size_t k = 0; k < 500; ++k) {
      ArcVelocities alone;
      solveArcBatch({&arcs[k], 1}, 1, {&alone, 1}, family);
      REQUIRE((alone.velocity1KmS == solved[k].velocity1KmS || !solved[k].velocity1KmS.allFinite()));
    }
  }
}

TEST_CASE("The kernel gives NaN for positions in line and for flights that take no time", "[transfers][lambert]") {
  const std::vector<ArcEnds> arcs{{{1, 0, 0}, {-2, 0, 0}, 5},
                                  {{1, 0, 0}, {2, 0, 0}, 5},
                                  {{1, 0, 0}, {1, 0, 0}, 5},
                                  {{1, 0, 0}, {0, 1, 0}, 0},
                                  {{1, 0, 0}, {0, 1, 0}, -1}};
  std::vector<ArcVelocities> solved(arcs.size());
  solveArcBatch(arcs, 1, solved);
  for (const ArcVelocities& arc : solved) CHECK(std::isnan(arc.velocity1KmS.x()));
}

}  // namespace osculate
