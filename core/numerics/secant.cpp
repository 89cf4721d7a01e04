#include "numerics/secant.hpp"

namespace osculate {

bool SecantSearch::advance(double residual) {
  auto& [guess, slope, low, high, tolerance] = state_;
  (residual / slope > 0 ? high : low) = guess;

  // Rounding can give the chord between two close guesses the wrong sign. Then the last slope still serves.
  const double chord = (residual - lastResidual_) / (guess - lastGuess_);
  if (std::isfinite(chord) && chord / slope > 0) slope = chord;
  lastGuess_ = guess;
  lastResidual_ = residual;

  guess -= residual / slope;
  if (std::abs(guess - lastGuess_) <= tolerance) return true;
  if (!(guess > low && guess < high)) guess = std::isinf(high) ? 2 * low : (low + high) / 2;
  return false;
}

double solveBySecant(const ScalarFunction& f, const SecantStart& start) {
  constexpr int maxIterations = 200;
  SecantSearch search{start};
  for (int iteration = 0; iteration < maxIterations; ++iteration) {
    if (search.advance(f(search.guess()))) return search.guess();
  }
  return notANumber;
}

}  // namespace osculate
