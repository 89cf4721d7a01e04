#include "transfers/lambert_equation.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/angles.hpp"

namespace osculate {
namespace {

/// Enough for bisection alone to close any bracket.
constexpr int maxLambertIterations = 200;

/// The hypergeometric function F(3, 1; 5/2; z), for small z.
double battinSeries(double z) {
  double sum = 1;
  double term = 1;
  for (int k = 0; k < 40 && std::abs(term) > 1e-17; ++k) {
    term *= (3 + k) / (2.5 + k) * z;
    sum += term;
  }
  return sum;
}

struct TimeDerivatives {
  double first, second, third;
};

/// [Izzo2015] eq. 22, which is 0/0 on the parabola; beside it, the derivative there (eq. 23) is close enough.
TimeDerivatives timeDerivatives(const LambertShape& shape, double x, double time, int revolutions) {
  const auto [lambda, chordRatio] = shape;
  const double lambda3 = cube(lambda);
  if (revolutions == 0 && std::abs(1 - x) < 1e-4) return {0.4 * (lambda3 * square(lambda) - 1), 0, 0};
  const auto [y, plus, minus] = lambertY(shape, x);
  const double u = (1 - x) * (1 + x);
  const double first = (3 * time * x - 2 * (minus + lambda * x * chordRatio) / y) / u;
  const double bend = chordRatio * lambda3 / cube(y);
  const double second = (3 * time + 5 * x * first + 2 * bend) / u;
  return {first, second, (7 * x * second + 8 * first - 6 * bend * square(lambda / y) * x) / u};
}

/// Where the root lies: T is too long at one end and too short at the other.
struct LambertBracket {
  double tooLong, tooShort;

  [[nodiscard]] bool holds(double x) const { return (x - tooLong) * (x - tooShort) < 0; }
  [[nodiscard]] double middle() const { return (tooLong + tooShort) / 2; }
};

/// As in [Izzo2015] algorithm 2, but a step that would leave the bracket is replaced by bisection.
double householderIteration(const LambertShape& shape, double time, int revolutions, double guess,
                            LambertBracket bracket) {
  double x = bracket.holds(guess) ? guess : bracket.middle();
  for (int iteration = 0; iteration < maxLambertIterations; ++iteration) {
    const double reached = lambertTime(shape, x, revolutions);
    const double f = reached - time;
    if (std::abs(f) <= 1e-15 * time) return x;
    (f > 0 ? bracket.tooLong : bracket.tooShort) = x;
    const auto [d1, d2, d3] = timeDerivatives(shape, x, reached, revolutions);
    const double next = x - f * (d1 * d1 - f * d2 / 2) / (d1 * (d1 * d1 - f * d2) + d3 * f * f / 6);
    if (std::abs(f) <= 1e-13 * time) return bracket.holds(next) ? next : x;
    if (!bracket.holds(bracket.middle())) return x;
    // If it has not converged by now it is stalling, so every other iteration bisects.
    x = bracket.holds(next) && (iteration < 12 || iteration % 2 == 0) ? next : bracket.middle();
  }
  return notANumber;
}

double solveZeroRevolutions(const LambertShape& shape, double time) {
  const auto [lambda, chordRatio] = shape;
  const double atZero = std::acos(lambda) + lambda * std::sqrt(chordRatio);
  const double atOne = 2.0 / 3 * (1 - cube(lambda));
  // The first two guesses are [Izzo2015] eq. 30; between them, 1/T is taken as linear in x.
  double guess = atOne / time * (atZero - time) / (atZero - atOne);
  if (time >= atZero) guess = std::cbrt(square(atZero / time)) - 1;
  if (time < atOne) guess = 1 + 2.5 * atOne / time * (atOne - time) / (1 - cube(lambda) * square(lambda));
  // On a hyperbola T is below 2/(x − 1).
  return householderIteration(shape, time, 0, guess, {.tooLong = -1, .tooShort = 2 + 2 / time});
}

}  // namespace

LambertY lambertY(const LambertShape& shape, double x) {
  const double lambdaX = shape.lambda * x;
  const double y = std::sqrt(shape.chordRatio + square(lambdaX));
  const double larger = y + std::abs(lambdaX);
  const double smaller = shape.chordRatio / larger;
  return lambdaX > 0 ? LambertY{y, larger, smaller} : LambertY{y, smaller, larger};
}

double lambertTime(const LambertShape& shape, double x, int revolutions) {
  const double lambda = shape.lambda;
  const auto [y, plus, eta] = lambertY(shape, x);
  const double u = (1 - x) * (1 + x);
  const double root = std::sqrt(std::abs(u));
  const double revolutionsTerm = revolutions == 0 ? 0 : revolutions * pi / (u * root);

  // ψ is half the change of eccentric anomaly. When it is small, near the parabola or over a short chord, the closed
  // form (eq. 18) cancels and Battin's series (eq. 20) takes over.
  const double cosPsi = lambda + x * eta;
  if (std::abs(1 - cosPsi) < 0.2)
    return revolutionsTerm + 2.0 / 3 * cube(eta) * battinSeries((1 - cosPsi) / 2) + 2 * lambda * eta;
  const double psi = u > 0 ? std::atan2(eta * root, cosPsi) : std::asinh(eta * root);
  return revolutionsTerm + (psi / root - x + lambda * y) / u;
}

MinimumTimePoint minimumTimePoint(const LambertShape& shape, int revolutions) {
  // T′(0) = −2, and T grows without bound towards x = 1. Halley iteration finds T′ = 0 between them ([Izzo2015]
  // algorithm 2).
  double low = 0;
  double high = 1;
  double x = 2 / (3 * pi * (revolutions + 0.5));
  for (int iteration = 0; iteration < maxLambertIterations; ++iteration) {
    const auto [d1, d2, d3] = timeDerivatives(shape, x, lambertTime(shape, x, revolutions), revolutions);
    (d1 < 0 ? low : high) = x;
    const double step = d1 * d2 / (d2 * d2 - d1 * d3 / 2);
    if (std::abs(d1) < 1e-9 || high - low < 1e-16) break;
    x = x - step > low && x - step < high && iteration < 20 ? x - step : (low + high) / 2;
  }
  return {.x = x, .time = lambertTime(shape, x, revolutions)};
}

double solveLambertEquation(const LambertShape& shape, double time, int revolutions, ArcBranch branch) {
  if (!(time > revolutions * pi)) return notANumber;
  if (revolutions == 0) return solveZeroRevolutions(shape, time);

  // Any x whose T is below the target separates the two roots, as x = 0 usually does.
  MinimumTimePoint between{.x = 0, .time = lambertTime(shape, 0, revolutions)};
  if (between.time >= time) between = minimumTimePoint(shape, revolutions);
  if (between.time > time) return notANumber;

  const double end = branch == ArcBranch::shortPeriod ? -1 : 1;
  // The complete revolutions take most of the time, and theirs goes as (1 − x²)^−1.5.
  const double fraction = std::sqrt(1 - std::cbrt(square(between.time / time)));
  return householderIteration(shape, time, revolutions, between.x + fraction * (end - between.x), {end, between.x});
}

}  // namespace osculate
