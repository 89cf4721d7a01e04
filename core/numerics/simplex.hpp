#pragma once

#include <functional>
#include <vector>

namespace osculate {

using Coordinates = std::vector<double>;

/// What a search makes least. Infinity or NaN rules a point out.
using CostFunction = std::function<double(const Coordinates&)>;

/// Both bounds are included. Equal ones fix that coordinate.
struct SearchBox {
  Coordinates low;
  Coordinates high;
};

/// Lengths are in the coordinates' own unit, which they should share.
struct SimplexSettings {
  /// The edge of the first simplex.
  double step = 1;
  /// A descent ends when the simplex is this small.
  double tolerance = 1e-6;
  /// Restarts end when one gains no more than this.
  double costTolerance = 1e-10;
  int mostEvaluations = 5000;
};

struct Descent {
  Coordinates at;
  /// Never above the cost at the start; infinite if every point tried was ruled out.
  double value;
  int evaluations;
};

/// A local minimum near `start`, by [Nelder1965]. It needs no gradient, and since a simplex can flatten against a
/// kink or a bound, it starts afresh from its best point until that stops helping. `cost` is called inside `box` only.
[[nodiscard]] Descent descendSimplex(const CostFunction& cost, Coordinates start, const SearchBox& box,
                                     const SimplexSettings& settings = {});

}  // namespace osculate
