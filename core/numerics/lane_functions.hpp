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

}  // namespace osculate
