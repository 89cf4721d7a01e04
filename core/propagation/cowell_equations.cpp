#include <algorithm>
#include <cmath>

#include "propagation/equations.hpp"

namespace osculate {
namespace {

/// r″ = −μ r/|r|³ + perturbations
class CowellEquations final : public Equations {
 public:
  explicit CowellEquations(const ForceModel& forces)
      : forces_{forces},
        muKm3S2_{forces.body().muKm3S2},
        oblatenessKm2_{1.5 * forces.j2() * square(forces.body().radiusKm)},
        hasThrust_{forces.has(ForceKind::thrust)} {}

  [[nodiscard]] bool isSecondOrder() const override { return true; }

  Variables begin(const State& state) override {
    const auto& [r, v] = state;
    return {r.x(), r.y(), r.z(), v.x(), v.y(), v.z()};
  }

  [[nodiscard]] State stateOf(const Variables& variables) const override {
    return {.positionKm = variables.head<3>(), .velocityKmS = variables.tail<3>()};
  }

  [[nodiscard]] Variables scales(const Variables& variables) const override {
    const double r = variables.head<3>().norm();
    const double v = std::max(variables.tail<3>().norm(), std::sqrt(muKm3S2_ / r));
    return {r, r, r, v, v, v};
  }

  /// r₀ cos ωt + v₀ sin(ωt)/ω with ω² = μ/r₀³, which is exact on a circle. The velocity matters only to thrust.
  void guess(const Variables& start, double stepS, NodeVariables& variables) const override {
    constexpr std::array cosine{1.0, -1.0 / 2, 1.0 / 24, -1.0 / 720, 1.0 / 40320, -1.0 / 3628800};
    constexpr std::array sineOverAngle{1.0, -1.0 / 6, 1.0 / 120, -1.0 / 5040, 1.0 / 362880, -1.0 / 39916800};
    const double rateSquared = muKm3S2_ / cube(start.head<3>().norm());
    const NodeValues& nodes = collocationRule().nodes;
    for (std::size_t node = 0; node < nodeCount; node += laneCount) {
      const Lanes timeS = stepS * Lanes::load(&nodes[node]);
      const Lanes f = lanePolynomial(rateSquared * timeS * timeS, cosine);
      const Lanes g = timeS * lanePolynomial(rateSquared * timeS * timeS, sineOverAngle);
      for (int axis = 0; axis < 3; ++axis) {
        (f * start[axis] + g * start[3 + axis]).store(&variables[axis][node]);
        (f * start[3 + axis] - rateSquared * g * start[axis]).store(&variables[3 + axis][node]);
      }
    }
  }

  void computeRates(const NodeVariables& variables, const HeldAtNodes& held, NodeVariables& rates) const override {
    // The central term and `ForceModel::oblatenessKmS2`, at four nodes at once.
#pragma GCC unroll 1
    for (std::size_t node = 0; node < nodeCount; node += laneCount) {
      const auto load = [node](const NodeValues& values) { return Lanes::load(&values[node]); };
      const std::array r{load(variables[0]), load(variables[1]), load(variables[2])};
      const std::array pole{load(held.pole[0]), load(held.pole[1]), load(held.pole[2])};
      const Lanes perRSquared = 1 / (r[0] * r[0] + r[1] * r[1] + r[2] * r[2]);
      const Lanes z = r[0] * pole[0] + r[1] * pole[1] + r[2] * pole[2];
      const Lanes central = muKm3S2_ * perRSquared * squareRoot(perRSquared);
      const Lanes bulge = central * (oblatenessKm2_ * perRSquared);
      const Lanes alongR = bulge * (5 * z * z * perRSquared - 1) - central;
      const Lanes alongPole = -2 * z * bulge;
      for (int axis = 0; axis < 3; ++axis) {
        (alongR * r[axis] + alongPole * pole[axis] + load(held.minorForcesKmS2[axis])).store(&rates[3 + axis][node]);
      }
    }
    if (!hasThrust_) return;
    for (int node = 0; node < nodeCount; ++node) {
      const Vec3 thrustKmS2 = forces_.thrustKmS2(stateOf(variablesAtNode(variables, node)));
      for (int axis = 0; axis < 3; ++axis) rates[3 + axis][node] += thrustKmS2[axis];
    }
  }

 private:
  const ForceModel& forces_;
  double muKm3S2_;
  double oblatenessKm2_;  // 3/2 J2 R²
  bool hasThrust_;
};

}  // namespace

std::unique_ptr<Equations> cowellEquations(const ForceModel& forces) {
  return std::make_unique<CowellEquations>(forces);
}

}  // namespace osculate
