#pragma once

#include <array>

#include "numerics/lanes.hpp"

// Gauss-Legendre collocation, [Hairer1993] section II.7: across one step, scaled to 0..1, each rate is taken to be the
// polynomial through its values at 16 nodes. Integrating that polynomial gives the variables everywhere in the step,
// and at its end with order 32.
namespace osculate {

inline constexpr int nodeCount = 16;

/// One quantity at each node.
using NodeValues = std::array<double, nodeCount>;
/// A linear map of node values, by columns.
using NodeMatrix = std::array<NodeValues, nodeCount>;
/// The coefficients of P₀, P₁, ... on 0..1, with room to integrate twice.
using LegendreSeries = std::array<double, nodeCount + 2>;

/// A map that is the same when the nodes are taken in reverse order, which halves its work. Each column serves a node
/// and its mirror image: its first half multiplies the sum of their values, and its second half their difference.
using MirroredNodeMatrix = std::array<NodeValues, nodeCount / 2>;

struct CollocationRule {
  NodeValues nodes;
  NodeMatrix integral;          ///< From a rate to its integral from 0 to each node.
  MirroredNodeMatrix offChord;  ///< To its double integral, less the straight line through that integral's ends.
  NodeValues weights;           ///< To the integral from 0 to 1.
  NodeValues doubleWeights;     ///< The same, integrated twice.
  NodeMatrix toSeries;          ///< To the polynomial's Legendre coefficients.
};

[[nodiscard]] const CollocationRule& collocationRule();

/// P₀, P₁, ... at a point of 0..1.
[[nodiscard]] LegendreSeries legendrePolynomials(double fraction);
/// `scale` times the integral from 0. The series' last coefficient must be zero.
[[nodiscard]] LegendreSeries integrated(const LegendreSeries& series, double scale);

inline NodeValues operator*(const NodeMatrix& matrix, const NodeValues& values) {
  std::array<Lanes, nodeCount / laneCount> sums{0, 0, 0, 0};
  // Unrolled, the loop makes V8 run out of registers, and takes three times as long.
#pragma GCC unroll 1
  for (std::size_t column = 0; column < nodeCount; ++column) {
    const Lanes value = values[column];
    for (std::size_t k = 0; k < sums.size(); ++k)
      sums[k] = sums[k] + Lanes::load(&matrix[column][k * laneCount]) * value;
  }
  NodeValues product;
  for (std::size_t k = 0; k < sums.size(); ++k) sums[k].store(&product[k * laneCount]);
  return product;
}

/// Most of an integration's time is spent here.
inline NodeValues operator*(const MirroredNodeMatrix& matrix, const NodeValues& values) {
  constexpr std::size_t half = nodeCount / 2;
  std::array<Lanes, half / laneCount> even{0, 0};
  std::array<Lanes, half / laneCount> odd{0, 0};
#pragma GCC unroll 1
  for (std::size_t column = 0; column < half; ++column) {
    const Lanes sum = values[column] + values[nodeCount - 1 - column];
    const Lanes difference = values[column] - values[nodeCount - 1 - column];
    for (std::size_t k = 0; k < even.size(); ++k) {
      even[k] = even[k] + Lanes::load(&matrix[column][k * laneCount]) * sum;
      odd[k] = odd[k] + Lanes::load(&matrix[column][half + k * laneCount]) * difference;
    }
  }
  NodeValues product;
  for (std::size_t k = 0; k < even.size(); ++k) {
    (even[k] + odd[k]).store(&product[k * laneCount]);
    reversed(even[k] - odd[k]).store(&product[nodeCount - (k + 1) * laneCount]);
  }
  return product;
}

inline double weightedSum(const NodeValues& weights, const NodeValues& values) {
  Lanes sum = 0;
  for (std::size_t k = 0; k < nodeCount; k += laneCount) sum = sum + Lanes::load(&weights[k]) * Lanes::load(&values[k]);
  return sumOfLanes(sum);
}

}  // namespace osculate
