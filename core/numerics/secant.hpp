#pragma once

#include "numerics/angles.hpp"
#include "numerics/roots.hpp"

namespace osculate {

struct SecantStart {
  double guess;
  /// A rough derivative, for the first step. Its sign must be right: it tells on which side of the root a guess lies.
  double slope;
  /// The root lies between these. `high` may be infinite if `low` is positive.
  double low;
  double high = infinity;
  double tolerance;
};

/// The secant method, for a root with a good first guess. It bisects whenever a step would leave what is known to
/// hold the root. The caller evaluates the function, so that one evaluation may be a long job.
class SecantSearch {
 public:
  explicit SecantSearch(const SecantStart& start) : state_{start} {}

  [[nodiscard]] double guess() const { return state_.guess; }

  /// Takes the function's value at `guess()` and moves on. True once that move was within the tolerance.
  bool advance(double residual);

 private:
  SecantStart state_;
  double lastGuess_ = notANumber;
  double lastResidual_ = notANumber;
};

/// Runs a whole search. NaN if it does not converge in 200 iterations.
[[nodiscard]] double solveBySecant(const ScalarFunction& f, const SecantStart& start);

}  // namespace osculate
