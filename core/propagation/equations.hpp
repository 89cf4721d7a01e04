#pragma once

#include <memory>

#include "forces/force_model.hpp"
#include "osculate/trajectory.hpp"
#include "propagation/collocation_rule.hpp"

namespace osculate {

inline constexpr int variableCount = 6;

/// A position and a velocity, or six elements.
using Variables = Eigen::Vector<double, variableCount>;
/// Each variable, or its rate, at each node of a step.
using NodeVariables = std::array<NodeValues, variableCount>;
using NodeVectors = std::array<NodeValues, 3>;

inline Variables variablesAtNode(const NodeVariables& table, int node) {
  return {table[0][node], table[1][node], table[2][node], table[3][node], table[4][node], table[5][node]};
}

inline Vec3 vectorAtNode(const NodeVectors& table, int node) {
  return {table[0][node], table[1][node], table[2][node]};
}

template <std::size_t size>
void setAtNode(std::array<NodeValues, size>& table, int node,
               const Eigen::Vector<double, static_cast<int>(size)>& values) {
  for (int k = 0; k < values.size(); ++k) table[k][node] = values[k];
}

/// What stays the same while a step's equations are iterated.
struct HeldAtNodes {
  NodeVectors pole;
  NodeVectors minorForcesKmS2;
};

/// The equations of motion in one method's variables.
class Equations {
 public:
  virtual ~Equations() = default;

  /// If so, the last three variables are the rates of the first three, and only their own rates are computed.
  [[nodiscard]] virtual bool isSecondOrder() const = 0;

  /// The variables with which a step starts.
  virtual Variables begin(const State& state) = 0;
  [[nodiscard]] virtual State stateOf(const Variables& variables) const = 0;
  /// For each variable, the change that counts as a relative error of 1.
  [[nodiscard]] virtual Variables scales(const Variables& variables) const = 0;

  /// Roughly where the variables are at each node of a step.
  virtual void guess(const Variables& start, double stepS, NodeVariables& variables) const = 0;
  virtual void computeRates(const NodeVariables& variables, const HeldAtNodes& held, NodeVariables& rates) const = 0;
};

// `forces` must outlive the equations.
[[nodiscard]] std::unique_ptr<Equations> cowellEquations(const ForceModel& forces);
[[nodiscard]] std::unique_ptr<Equations> elementEquations(const ForceModel& forces, PropagationMethod method);

}  // namespace osculate
