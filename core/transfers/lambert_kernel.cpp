#include "transfers/lambert_kernel.hpp"

#include <algorithm>

#include "numerics/lane_functions.hpp"

namespace osculate {
namespace {

/// T(x) and its three derivatives.
struct LaneTime {
  Lanes time, d1, d2, d3;
  Lanes inverseY;
  /// False beside the parabola and close to a whole turn, where these formulas lose their digits.
  LaneMask accurate;
};

/// [Izzo2015] eq. 18 and 22. Since sin ψ = η√(1 − x²), writing ψ as (ψ/sin ψ) sin ψ serves hyperbolas too.
[[gnu::always_inline]] inline LaneTime laneTime(const LaneTriangle& triangle, const Lanes& x, int revolutions) {
  const Lanes& lambda = triangle.lambda;
  const Lanes lambdaX = lambda * x;
  const Lanes y = squareRoot(triangle.chordShare + lambdaX * lambdaX);
  const Lanes eta = y - lambdaX;
  const Lanes cosPsi = lambda + x * eta;
  const Lanes u = 1 - x * x;
  const Lanes inverseBoth = 1 / (u * y);
  const Lanes inverseU = inverseBoth * y;
  const Lanes inverseY = inverseBoth * u;

  Lanes rest = lambda * y - x;
  if (revolutions > 0) rest = rest + revolutions * pi * inverseU * squareRoot(u);
  const Lanes time = (eta * angleOverSine(cosPsi) + rest) * inverseU;

  const Lanes slant = lambda * inverseY;
  const Lanes bend = 2 * triangle.chordShare * (slant * slant * slant);
  const Lanes d1 = (3 * x * time + 2 * (lambda * lambdaX * slant - 1)) * inverseU;
  const Lanes d2 = (5 * x * d1 + (3 * time + bend)) * inverseU;
  const Lanes d3 = (7 * x * d2 + (8 * d1 - 3 * x * bend * (slant * slant))) * inverseU;
  return {time, d1, d2, d3, inverseY, (magnitude(u) > 1e-3) & (cosPsi > -1 + 1e-4)};
}

/// The T of x = 0, the ellipse of least energy ([Izzo2015] eq. 19).
Lanes leastEnergyTime(const LaneTriangle& triangle) {
  return (angleOverSine(triangle.lambda) + triangle.lambda) * squareRoot(triangle.chordShare);
}

/// The scalar solver's guesses, but with the rational one of [Gooding1990] for slow arcs, which needs no cube root.
Lanes guessWithinOneTurn(const LaneTriangle& triangle) {
  const Lanes& time = triangle.time;
  const Lanes lambda3 = triangle.lambda * triangle.lambda * triangle.lambda;
  const Lanes atZero = leastEnergyTime(triangle);
  const Lanes atOne = 2.0 / 3 * (1 - lambda3);
  const LaneMask slow = time >= atZero;
  const LaneMask open = time < atOne;
  const Lanes hyperbolicScale = time * (1 - lambda3 * triangle.lambda * triangle.lambda);
  const Lanes numerator =
      choose(open, hyperbolicScale + 2.5 * atOne * (atOne - time), (atZero - time) * choose(slow, 1, atOne));
  return numerator / choose(open, hyperbolicScale, choose(slow, time - atZero + 4, time * (atZero - atOne)));
}

/// Guesses for the `wanted` lanes. Those whose time is too short for the revolutions are taken out of `open`.
Lanes guessWithRevolutions(const LaneTriangle& triangle, const ArcFamily& family, const LaneMask& wanted,
                           LaneMask& open) {
  const Lanes& time = triangle.time;
  Lanes between = 0;
  Lanes quickest = leastEnergyTime(triangle) + family.revolutions * pi;
  // The minimum of T lies less than 0.5 below T(0). Only times in that band need it found.
  LaneMask impossible = time < quickest - 0.5;
  if (const LaneMask close = wanted & !impossible & (time < quickest + 0.5); anyLane(close)) {
    Lanes x = 2 / (3 * quickest);
    LaneTime at = laneTime(triangle, x, family.revolutions);
    for (int round = 0; round < 2; ++round) {
      x = x - at.d1 * at.d2 / (at.d2 * at.d2 - 0.5 * at.d1 * at.d3);
      at = laneTime(triangle, x, family.revolutions);
    }
    // Where T is so flat, it can fall no further than its slope.
    const Lanes slope = magnitude(at.d1);
    impossible = impossible | (close & (slope < 0.01) & (time < at.time - slope - 1e-9));
    between = choose(close, x, between);
    quickest = choose(close, at.time, quickest);
  }
  open = open & !(wanted & impossible);

  // As in the scalar solver, with r^⅔ taken as a mean of r^¾ and r^½.
  const Lanes rootRatio = squareRoot(quickest / time);
  const Lanes share = squareRoot(1 - rootRatio * (2.0 / 3 * squareRoot(rootRatio) + 1.0 / 3));
  return between + share * ((family.branch == LambertBranch::ShortPeriod ? -1 : 1) - between);
}

/// Moves `x` by one of Householder's steps, and says where that has left it at the root of the wanted branch.
[[gnu::always_inline]] inline LaneMask stepToRoot(const LaneTriangle& triangle, const ArcFamily& family, Lanes& x) {
  const auto [time, d1, d2, d3, inverseY, accurate] = laneTime(triangle, x, family.revolutions);
  const Lanes f = time - triangle.time;
  const Lanes d1Squared = d1 * d1;
  x = x - f * (d1Squared - 0.5 * f * d2) / (d1 * (d1Squared - f * d2) + 1.0 / 6 * d3 * (f * f));
  // The error left is the fourth power of the step f/T′, measured against the distance over which T bends.
  const LaneMask settled = magnitude(f) * (magnitude(d2) + magnitude(d1) * inverseY) < 2e-3 * d1Squared;
  return settled & accurate & (family.branch == LambertBranch::LongPeriod ? d1 > 0 : d1 < 0);
}

constexpr std::size_t groupsPerPass = 32;

void setVectorInLane(LaneVector& vectors, std::size_t lane, const Vec3& vector) {
  vectors.x.set(lane, vector.x());
  vectors.y.set(lane, vector.y());
  vectors.z.set(lane, vector.z());
}

void solveByScalar(const LaneTriangle& triangle, const ArcFamily& family, const LaneMask& lanes, Lanes& x) {
  for (std::size_t lane = 0; lane < laneCount; ++lane) {
    if (!lanes[lane]) continue;
    const LambertShape shape{.lambda = triangle.lambda[lane], .chordShare = triangle.chordShare[lane]};
    x.set(lane, solveLambertEquation(shape, triangle.time[lane], family.revolutions, family.branch));
  }
}

/// Gives a first guess to each lane that lacks one, and returns the lanes that may have a root.
[[gnu::always_inline]] inline LaneMask prepareGuess(const LaneTriangle& triangle, const ArcFamily& family, Lanes& x) {
  LaneMask open = triangle.time > family.revolutions * pi;
  if (const LaneMask wanted = open & !isNumber(x); anyLane(wanted)) {
    const Lanes guess =
        family.revolutions == 0 ? guessWithinOneTurn(triangle) : guessWithRevolutions(triangle, family, wanted, open);
    x = choose(wanted, guess, x);
  }
  x = choose(open, x, notANumber);
  return open;
}

void solveSomeGroups(std::span<const LaneTriangle> triangles, const ArcFamily family, std::span<Lanes> roots) {
  std::array<LaneMask, groupsPerPass> open;
  std::array<std::size_t, groupsPerPass> unsettled;
  std::size_t count = 0;
  for (std::size_t group = 0; group < triangles.size(); ++group) {
    open[group] = prepareGuess(triangles[group], family, roots[group]);
    unsettled[count] = group;
    count += anyLane(open[group]) ? 1 : 0;
  }
  for (int round = 0; round < 6 && count > 0; ++round) {
    std::size_t left = 0;
    for (const std::size_t group : std::span{unsettled}.first(count)) {
      Lanes x = roots[group];
      const LaneMask settled = stepToRoot(triangles[group], family, x);
      roots[group] = choose(open[group], x, roots[group]);
      open[group] = open[group] & !settled;
      unsettled[left] = group;
      left += anyLane(open[group]) ? 1 : 0;
    }
    count = left;
  }
  for (const std::size_t group : std::span{unsettled}.first(count)) {
    solveByScalar(triangles[group], family, open[group], roots[group]);
  }
}

}  // namespace

void solveLaneEquations(std::span<const LaneTriangle> triangles, const ArcFamily& family, std::span<Lanes> roots) {
  for (std::size_t first = 0; first < triangles.size(); first += groupsPerPass) {
    const std::size_t count = std::min(groupsPerPass, triangles.size() - first);
    solveSomeGroups(triangles.subspan(first, count), family, roots.subspan(first, count));
  }
}

LaneVelocities withThinLanes(const LanePosition& from, const LanePosition& to, const LaneTriangle& triangle,
                             double muKm3S2, const ArcFamily& family, LaneVelocities velocities) {
  for (std::size_t lane = 0; lane < laneCount; ++lane) {
    if (!triangle.thin[lane]) continue;
    const LambertProblem problem{from.radiusKm[lane] * vectorInLane(from.direction, lane),
                                 to.radiusKm[lane] * vectorInLane(to.direction, lane), muKm3S2};
    if (const auto arc = problem.solve(triangle.timeS[lane], family.revolutions, family.branch)) {
      setVectorInLane(velocities.firstKmS, lane, arc->velocity1KmS);
      setVectorInLane(velocities.secondKmS, lane, arc->velocity2KmS);
    }
  }
  return velocities;
}

void solveArcBatch(std::span<const ArcEnds> arcs, double muKm3S2, std::span<ArcVelocities> velocities,
                   const ArcFamily& family) {
  std::array<LanePosition, groupsPerPass> from;
  std::array<LanePosition, groupsPerPass> to;
  std::array<LaneTriangle, groupsPerPass> triangles;
  std::array<Lanes, groupsPerPass> roots;
  for (std::size_t first = 0; first < arcs.size(); first += groupsPerPass * laneCount) {
    const std::size_t count = std::min(groupsPerPass * laneCount, arcs.size() - first);
    const std::size_t groups = laneGroups(count);
    // Spare lanes repeat the last arc.
    const auto place = [&](std::size_t group, std::size_t lane) {
      return first + std::min(group * laneCount + lane, count - 1);
    };
    for (std::size_t group = 0; group < groups; ++group) {
      const auto arcIn = [&](std::size_t lane) -> const ArcEnds& { return arcs[place(group, lane)]; };
      from[group] =
          LanePosition{gatherVectors([&](std::size_t lane) -> const Vec3& { return arcIn(lane).position1Km; })};
      to[group] = LanePosition{gatherVectors([&](std::size_t lane) -> const Vec3& { return arcIn(lane).position2Km; })};
      const Lanes timeS = gatherLanes([&](std::size_t lane) { return arcIn(lane).timeS; });
      triangles[group] = laneTriangle(from[group], to[group], timeS, muKm3S2);
      roots[group] = notANumber;
    }
    solveLaneEquations(std::span{triangles}.first(groups), family, roots);
    for (std::size_t group = 0; group < groups; ++group) {
      LaneVelocities solved = laneVelocities(from[group], to[group], triangles[group], roots[group]);
      if (anyLane(triangles[group].thin)) {
        solved = withThinLanes(from[group], to[group], triangles[group], muKm3S2, family, solved);
      }
      for (std::size_t lane = 0; lane < laneCount; ++lane) {
        velocities[place(group, lane)] = {vectorInLane(solved.firstKmS, lane), vectorInLane(solved.secondKmS, lane)};
      }
    }
  }
}

}  // namespace osculate
