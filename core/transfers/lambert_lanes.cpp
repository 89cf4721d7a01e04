#include "transfers/lambert_lanes.hpp"

#include "numerics/lane_functions.hpp"

namespace osculate {
namespace {

struct LaneDerivatives {
  Lanes first, second, third;
};

/// T(x) by [Izzo2015] eq. 18, in steps that each end on a square root or a division (see `inStages`).
/// Since sin ψ = η√(1 − x²), writing ψ as (ψ/sin ψ) sin ψ makes one formula serve hyperbolas too.
struct LaneTime {
  Lanes y, eta, cosPsi;
  Lanes halfCosine, quarterCosine;
  /// u = 1 − x².
  Lanes inverseU, inverseY;
  /// What T u holds besides its term in ψ.
  Lanes rest;
  Lanes time;

  [[gnu::always_inline]] void halve(const LaneEquation& equation, const Lanes& x) {
    eta = y - equation.lambda * x;
    cosPsi = equation.lambda + x * eta;
    halfCosine = halfAngleCosine(cosPsi);
    const Lanes u = 1 - x * x;
    const Lanes inverseBoth = 1 / (u * y);
    inverseU = inverseBoth * y;
    inverseY = inverseBoth * u;
  }

  [[gnu::always_inline]] void quarter(const LaneEquation& equation, const Lanes& x, int revolutions) {
    quarterCosine = halfAngleCosine(halfCosine);
    rest = equation.lambda * y - x;
    if (revolutions > 0) rest = rest + revolutions * pi * squareRoot(inverseU);
  }

  [[gnu::always_inline]] void sum() {
    const Lanes scale = eta / (halfCosine * quarterCosine);
    time = (scale * angleOverSine(quarterCosine) + rest) * inverseU;
    // Only a very fast hyperbola needs its angle halved again.
    if (const LaneMask wide = quarterCosine > largestSeriesCosine; anyLane(wide)) [[unlikely]] {
      time = choose(wide, (eta * anyAngleOverSine(cosPsi) + rest) * inverseU, time);
    }
  }

  /// Eq. 22.
  [[gnu::always_inline]] [[nodiscard]] Lanes slope(const LaneEquation& equation, const Lanes& x) const {
    const Lanes cubicTerm = (equation.lambda * equation.lambda) * (equation.lambda * x) * inverseY - 1;
    return (3 * x * time + (cubicTerm + cubicTerm)) * inverseU;
  }

  [[gnu::always_inline]] [[nodiscard]] LaneDerivatives derivatives(const LaneEquation& equation, const Lanes& x) const {
    const Lanes lambdaOverY = equation.lambda * inverseY;
    const Lanes bend = (equation.chordRatio + equation.chordRatio) * lambdaOverY * (lambdaOverY * lambdaOverY);
    const Lanes first = slope(equation, x);
    const Lanes second = (5 * x * first + (3 * time + bend)) * inverseU;
    return {first, second, (7 * x * second + (8 * first - 3 * x * bend * (lambdaOverY * lambdaOverY))) * inverseU};
  }

  /// False beside the parabola and close to 360°, where these formulas lose their digits.
  [[nodiscard]] LaneMask accurate() const { return (magnitude(inverseU) < 1e3) & (cosPsi > -1 + 1e-4); }
};

LaneTime laneTimeAt(const LaneEquation& equation, const Lanes& x, int revolutions) {
  LaneTime at;
  at.y = laneY(equation, x);
  at.halve(equation, x);
  at.quarter(equation, x, revolutions);
  at.sum();
  return at;
}

/// The T of x = 0, the minimum-energy ellipse (eq. 19), to 1e-4: acos is from [Abramowitz1964] 4.4.45.
Lanes minimumEnergyTime(const LaneEquation& equation) {
  constexpr std::array terms{1.5707288, -0.2121144, 0.0742610, -0.0187293};
  const Lanes size = magnitude(equation.lambda);
  const Lanes angle = squareRoot(1 - size) * lanePolynomial(size, terms);
  return choose(equation.lambda < 0, pi - angle, angle) + equation.lambda * squareRoot(equation.chordRatio);
}

/// The scalar solver's guesses, but with the rational one of [Gooding1990] for slow arcs, which needs no cube root.
Lanes guessZeroRevolutions(const LaneEquation& equation) {
  const auto& [lambda, chordRatio, time] = equation;
  const Lanes lambda3 = lambda * lambda * lambda;
  const Lanes atZero = minimumEnergyTime(equation);
  const Lanes atOne = 2.0 / 3 * (1 - lambda3);
  const LaneMask slow = time >= atZero;
  const LaneMask open = time < atOne;
  const Lanes hyperbolicScale = time * (1 - lambda3 * lambda * lambda);
  const Lanes numerator =
      choose(open, hyperbolicScale + 2.5 * atOne * (atOne - time), (atZero - time) * choose(slow, 1, atOne));
  return numerator / choose(open, hyperbolicScale, choose(slow, time - atZero + 4, time * (atZero - atOne)));
}

/// Guesses for the `wanted` lanes. Those whose time is too short for the revolutions are taken out of `open`.
Lanes guessWithRevolutions(const LaneEquation& equation, const ArcFamily& family, const LaneMask& wanted,
                           LaneMask& open) {
  const Lanes& time = equation.time;
  Lanes between = 0;
  Lanes minTime = minimumEnergyTime(equation) + family.revolutions * pi;
  // T′ is nowhere below −4, and T″ is about 3T: so the minimum lies less than 3/T(0) below T(0).
  LaneMask impossible = (minTime - time) * minTime > 3;
  if (!anyLane(wanted & !impossible)) {
    open = open & !wanted;
    return notANumber;
  }
  if (const LaneMask close = wanted & !impossible & (time < minTime + 0.1); anyLane(close)) {
    Lanes x = 2 / (3 * minTime);
    const auto [d1, d2, d3] = laneTimeAt(equation, x, family.revolutions).derivatives(equation, x);
    x = x - d1 * d2 / (d2 * d2 - 0.5 * d1 * d3);
    const LaneTime at = laneTimeAt(equation, x, family.revolutions);
    // After one of Halley's steps T is so flat that it can fall no further than its slope.
    const Lanes slope = magnitude(at.slope(equation, x));
    impossible = impossible | (close & (slope < 0.1) & (time < at.time - slope - 1e-9));
    between = choose(close, x, between);
    minTime = choose(close, at.time, minTime);
  }
  open = open & !(wanted & impossible);

  // As in the scalar solver, with r^⅔ taken as a mean of r^¾ and r^½.
  const Lanes rootRatio = squareRoot(minTime / time);
  const Lanes fraction = squareRoot(1 - rootRatio * (2.0 / 3 * squareRoot(rootRatio) + 1.0 / 3));
  return between + fraction * ((family.branch == ArcBranch::shortPeriod ? -1 : 1) - between);
}

/// A step from x towards the root, and whether it converges.
struct LaneStep {
  Lanes length;
  LaneMask converged;
};

/// One Newton step converges from an accurate guess, as on a fine grid. Its error is the square of the step.
[[gnu::always_inline]] inline LaneStep newtonStep(const LaneEquation& equation, const Lanes& x, const LaneTime& at,
                                                  double slopeSign) {
  const Lanes f = at.time - equation.time;
  const Lanes slope = at.slope(equation, x);
  // T″ is at most some ten times this. A slope of the wrong sign belongs to the other branch.
  const Lanes bendBound = at.time * magnitude(at.inverseU) + at.inverseY;
  return {f / slope, magnitude(f) * bendBound < slopeSign * 1e-6 * slope * magnitude(slope)};
}

/// The error of Householder's step is the fourth power of f/T′, measured against the distance over which T bends.
[[gnu::always_inline]] inline LaneStep householderStep(const LaneEquation& equation, const Lanes& x, const LaneTime& at,
                                                       double slopeSign) {
  const auto [d1, d2, d3] = at.derivatives(equation, x);
  const Lanes f = at.time - equation.time;
  const Lanes d1Squared = d1 * d1;
  const Lanes bent = f * d2;
  return {f * (d1Squared - 0.5 * bent) / (d1 * (d1Squared - bent) + 1.0 / 6 * (f * f) * d3),
          magnitude(bent) + magnitude(f * d1) * at.inverseY < slopeSign * 2e-3 * d1 * magnitude(d1)};
}

/// One step in the `open` lanes of the listed groups, which closes those that converge. Returns the groups left open.
template <auto stepOf>
GroupList stepTowardsRoots(const LaneEquation* equations, ArcFamily family, const GroupList& groups, Lanes* roots,
                           LaneMask* open) {
  std::array<LaneTime, groupsPerBlock> times;
  GroupList unconverged;
  const double slopeSign = family.branch == ArcBranch::longPeriod ? 1 : -1;
  const auto step = [&](std::size_t k) {
    const std::size_t group = groups[k];
    const auto [length, converged] = stepOf(equations[group], roots[group], times[k], slopeSign);
    roots[group] = roots[group] - choose(open[group], length, 0);
    open[group] = open[group] & !(converged & times[k].accurate());
    unconverged.addIf(anyLane(open[group]), group);
  };
  inStages(
      groups.size(), [&](std::size_t k) { times[k].y = laneY(equations[groups[k]], roots[groups[k]]); },
      [&](std::size_t k) { times[k].halve(equations[groups[k]], roots[groups[k]]); },
      [&](std::size_t k) { times[k].quarter(equations[groups[k]], roots[groups[k]], family.revolutions); },
      [&](std::size_t k) { times[k].sum(); }, step);
  return unconverged;
}

}  // namespace

void solveLaneEquations(std::span<const LaneEquation> equations, ArcFamily family, GuessQuality guesses, Lanes* roots) {
  // The lanes that may have a root and have not reached it.
  std::array<LaneMask, groupsPerBlock> open;
  GroupList unconverged;
  for (std::size_t group = 0; group < equations.size(); ++group) {
    const LaneEquation& equation = equations[group];
    open[group] = equation.time > family.revolutions * pi;
    if (const LaneMask wanted = open[group] & !isNumber(roots[group]); anyLane(wanted)) {
      const Lanes guess = family.revolutions == 0 ? guessZeroRevolutions(equation)
                                                  : guessWithRevolutions(equation, family, wanted, open[group]);
      roots[group] = choose(wanted, guess, roots[group]);
      guesses = GuessQuality::coarse;
    }
    roots[group] = choose(open[group], roots[group], notANumber);
    unconverged.addIf(anyLane(open[group]), group);
  }
  for (int iteration = 0; iteration < 6 && unconverged.size() > 0; ++iteration) {
    const bool newton = iteration == 0 && guesses == GuessQuality::accurate;
    const auto step = newton ? stepTowardsRoots<newtonStep> : stepTowardsRoots<householderStep>;
    unconverged = step(equations.data(), family, unconverged, roots, open.data());
  }
  for (const std::size_t group : unconverged) {
    const auto& [lambda, chordRatio, time] = equations[group];
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
      if (!open[group][lane]) continue;
      const LambertShape shape{.lambda = lambda[lane], .chordRatio = chordRatio[lane]};
      roots[group].set(lane, solveLambertEquation(shape, time[lane], family.revolutions, family.branch));
    }
  }
}

}  // namespace osculate
