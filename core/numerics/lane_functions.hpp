#pragma once

#include "numerics/angles.hpp"
#include "numerics/lanes.hpp"

// The elementary functions that SIMD instruction sets lack.
namespace osculate {

/// The nearest whole number, for |x| < 2⁵¹: the sum has no bits left for a fraction.
inline Lanes nearestWhole(const Lanes& x) {
  constexpr double shift = 0x1.8p52;
  return (x + shift) - shift;
}

struct SineAndCosine {
  Lanes sine, cosine;
};

/// Good to 1e-14, besides the rounding of the angle itself.
inline SineAndCosine sineAndCosine(const Lanes& angleRad) {
  // ±1/n!, ±1/(n + 2)!, ...: Taylor's series, which converge quickly on half of an angle in −π..π.
  constexpr auto taylorTerms = [](int n) {
    std::array<double, 10> terms{1};
    for (std::size_t k = 1; k < terms.size(); ++k, n += 2) terms[k] = -terms[k - 1] / ((n + 1) * (n + 2));
    return terms;
  };
  constexpr auto sineTerms = taylorTerms(1);
  constexpr auto cosineTerms = taylorTerms(0);

  const Lanes turns = angleRad * (1 / twoPi);
  const Lanes half = (turns - nearestWhole(turns)) * pi;
  const Lanes sine = half * lanePolynomial(half * half, sineTerms);
  const Lanes cosine = lanePolynomial(half * half, cosineTerms);
  return {.sine = (sine + sine) * cosine, .cosine = (cosine - sine) * (cosine + sine)};
}

/// φ/sin φ from cos φ, for φ below π. A cosine above 1 is a cosh, and gives φ/sinh φ: one formula serves both.
/// Good to 1e-14 while 1 + cos φ keeps its digits. One halving is enough up to a right angle.
template <int halvings = 2>
[[gnu::always_inline]] inline Lanes angleOverSine(Lanes cosine) {
  // Each halving of the angle divides the ratio by cos(φ/2).
  Lanes divisor = 1;
  for (int k = 0; k < halvings; ++k) {
    cosine = squareRoot(0.5 + 0.5 * cosine);
    divisor = divisor * cosine;
  }
  for (int k = 0; k < 12 && anyLane(cosine > 1.29); ++k) {
    const Lanes halved = squareRoot(0.5 + 0.5 * cosine);
    divisor = choose(cosine > 1.29, divisor * halved, divisor);
    cosine = choose(cosine > 1.29, halved, cosine);
  }
  // What is left is the hypergeometric series F(1, 1; 3/2; sin²(φ/2)), here in powers of 1 − cos φ.
  static constexpr auto terms = [] {
    std::array<double, 16> c{1};
    for (std::size_t n = 1; n < c.size(); ++n)
      c[n] = c[n - 1] * static_cast<double>(n) / static_cast<double>(2 * n + 1);
    return c;
  }();
  return lanePolynomial(1 - cosine, terms) * (1 / divisor);
}

}  // namespace osculate
