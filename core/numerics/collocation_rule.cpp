#include "numerics/collocation_rule.hpp"

#include <cmath>
#include <numeric>

#include "numerics/angles.hpp"

namespace osculate {
namespace {

/// The factors of Bonnet's recursion, Pₙ = (1 + b) x Pₙ₋₁ − b Pₙ₋₂, with b = (n − 1)/n.
constexpr LegendreSeries bonnetFactors = [] {
  LegendreSeries factors{};
  for (std::size_t n = 1; n < factors.size(); ++n) factors[n] = static_cast<double>(n - 1) / static_cast<double>(n);
  return factors;
}();

/// 1/(2(2n + 1)), for ∫Pₙ = (Pₙ₊₁ − Pₙ₋₁)/(2(2n + 1)) on 0..1.
constexpr LegendreSeries integralFactors = [] {
  LegendreSeries factors{};
  for (std::size_t n = 0; n < factors.size(); ++n) factors[n] = 0.5 / static_cast<double>(2 * n + 1);
  return factors;
}();

/// A root of P₁₆, by Newton's method from the usual guess.
double gaussNode(int index) {
  double x = -std::cos(pi * (index + 0.75) / (nodeCount + 0.5));
  for (int iteration = 0; iteration < 6; ++iteration) {
    const LegendreSeries p = legendrePolynomials((x + 1) / 2);
    x -= p[nodeCount] * (x * x - 1) / (nodeCount * (x * p[nodeCount] - p[nodeCount - 1]));
  }
  return (x + 1) / 2;
}

MirroredNodeMatrix mirrored(const NodeMatrix& matrix) {
  constexpr int half = nodeCount / 2;
  MirroredNodeMatrix folded{};
  for (int column = 0; column < half; ++column) {
    const NodeValues& image = matrix[nodeCount - 1 - column];
    for (int node = 0; node < half; ++node) {
      folded[column][node] = (matrix[column][node] + image[node]) / 2;
      folded[column][half + node] = (matrix[column][node] - image[node]) / 2;
    }
  }
  return folded;
}

CollocationRule buildCollocationRule() {
  CollocationRule rule{};
  NodeMatrix offChord{};
  std::array<LegendreSeries, nodeCount> atNodes{};
  for (int node = 0; node < nodeCount; ++node) {
    rule.nodes[node] = gaussNode(node);
    atNodes[node] = legendrePolynomials(rule.nodes[node]);
  }
  // Each column comes from the polynomial that is 1 at its node and 0 at the others.
  for (int column = 0; column < nodeCount; ++column) {
    double sumOfSquares = 0;
    for (int n = 0; n < nodeCount; ++n) sumOfSquares += (2 * n + 1) * square(atNodes[column][n]);
    rule.weights[column] = 1 / sumOfSquares;
    rule.doubleWeights[column] = rule.weights[column] * (1 - rule.nodes[column]);

    LegendreSeries series{};
    for (int n = 0; n < nodeCount; ++n) {
      series[n] = rule.toSeries[column][n] = (2 * n + 1) * rule.weights[column] * atNodes[column][n];
    }

    const LegendreSeries once = integrated(series, 1);
    const LegendreSeries twice = integrated(once, 1);
    for (int node = 0; node < nodeCount; ++node) {
      rule.integral[column][node] = std::inner_product(once.begin(), once.end(), atNodes[node].begin(), 0.0);
      offChord[column][node] = std::inner_product(twice.begin(), twice.end(), atNodes[node].begin(), 0.0) -
                               rule.nodes[node] * rule.doubleWeights[column];
    }
  }
  rule.offChord = mirrored(offChord);
  return rule;
}

}  // namespace

const CollocationRule& collocationRule() {
  static const CollocationRule rule = buildCollocationRule();
  return rule;
}

LegendreSeries legendrePolynomials(double fraction) {
  const double x = 2 * fraction - 1;
  LegendreSeries p{1, x};
  for (std::size_t n = 2; n < p.size(); ++n) p[n] = x * p[n - 1] + bonnetFactors[n] * (x * p[n - 1] - p[n - 2]);
  return p;
}

LegendreSeries integrated(const LegendreSeries& series, double scale) {
  LegendreSeries integral{scale * series[0] / 2, scale * series[0] / 2};
  for (std::size_t n = 1; n + 1 < series.size(); ++n) {
    const double term = scale * series[n] * integralFactors[n];
    integral[n + 1] = term;
    integral[n - 1] -= term;
  }
  return integral;
}

}  // namespace osculate
