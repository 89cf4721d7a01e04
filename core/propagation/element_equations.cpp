#include <algorithm>
#include <cmath>

#include "frames/local_axes.hpp"
#include "orbits/gauss_rates.hpp"
#include "propagation/equations.hpp"

namespace osculate {
namespace {

/// The variation of six elements: first a length, and last the angle that moves around the orbit.
class ElementEquations : public Equations {
 public:
  explicit ElementEquations(const ForceModel& forces) : forces_{forces} {}

  [[nodiscard]] bool isSecondOrder() const final { return false; }

  [[nodiscard]] Variables scales(const Variables& variables) const final { return {variables[0], 1, 1, 1, 1, 1}; }

  void guess(const Variables& start, double stepS, NodeVariables& variables) const final {
    const Variables drift = stepS * ratesAt(start, stateOf(start), Vec3::Zero());
    for (int node = 0; node < nodeCount; ++node) {
      setAtNode(variables, node, Variables{start + collocationRule().nodes[node] * drift});
    }
  }

  void computeRates(const NodeVariables& variables, const HeldAtNodes& held, NodeVariables& rates) const final {
    for (int node = 0; node < nodeCount; ++node) {
      const Variables elements = variablesAtNode(variables, node);
      const State state = stateOf(elements);
      const Vec3 perturbationKmS2 = forces_.oblatenessKmS2(state.positionKm, vectorAtNode(held.pole, node)) +
                                    forces_.thrustKmS2(state) + vectorAtNode(held.minorForcesKmS2, node);
      setAtNode(rates, node, ratesAt(elements, state, perturbationKmS2));
    }
  }

 protected:
  [[nodiscard]] virtual Variables ratesAt(const Variables& variables, const State& state,
                                          const Vec3& perturbationKmS2) const = 0;
  [[nodiscard]] double mu() const { return forces_.body().muKm3S2; }

 private:
  const ForceModel& forces_;
};

/// a, e, i, Ω, ω and ν.
class GaussEquations final : public ElementEquations {
 public:
  GaussEquations(const ForceModel& forces, bool inTnh) : ElementEquations{forces}, inTnh_{inTnh} {}

  Variables begin(const State& state) override {
    const Elements elements = elementsFromState(state, mu());
    return {elements.semiMajorAxisKm(), elements.eccentricity,           elements.inclinationRad,
            elements.raanRad,           elements.argumentOfPeriapsisRad, elements.trueAnomalyRad};
  }

  [[nodiscard]] State stateOf(const Variables& variables) const override {
    return stateFromElements(elementsOf(variables), mu());
  }

 protected:
  [[nodiscard]] Variables ratesAt(const Variables& variables, const State& state,
                                  const Vec3& perturbationKmS2) const override {
    const auto& [r, v] = state;
    const auto [a, e, i, raan, argument, anomaly] =
        inTnh_ ? gaussRatesTnh(elementsOf(variables), tnhAxes(r, v) * perturbationKmS2, mu())
               : gaussRatesRsw(elementsOf(variables), rswAxes(r, v) * perturbationKmS2, mu());
    return {a, e, i, raan, argument, anomaly};
  }

 private:
  static Elements elementsOf(const Variables& y) {
    return {semiLatusRectumKm(y[0], y[1]), y[1], y[2], y[3], y[4], y[5]};
  }

  bool inTnh_;
};

/// p, f, g, h, k and L. Each step picks the retrograde factor anew, so that thrust may turn the orbit right over.
class EquinoctialEquations final : public ElementEquations {
 public:
  using ElementEquations::ElementEquations;

  Variables begin(const State& state) override {
    retrogradeFactor_ = retrogradeFactorOf(state);
    const auto [p, f, g, h, k, longitude, factor] = equinoctialFromState(state, mu(), retrogradeFactor_);
    return {p, f, g, h, k, longitude};
  }

  [[nodiscard]] State stateOf(const Variables& variables) const override {
    return stateFromEquinoctial(elementsOf(variables), mu());
  }

 protected:
  [[nodiscard]] Variables ratesAt(const Variables& variables, const State& state,
                                  const Vec3& perturbationKmS2) const override {
    const Mat3 axes = rswAxes(state.positionKm, state.velocityKmS);
    return equinoctialRates(elementsOf(variables), axes * perturbationKmS2, mu());
  }

 private:
  [[nodiscard]] Equinoctial elementsOf(const Variables& y) const {
    return {y[0], y[1], y[2], y[3], y[4], y[5], retrogradeFactor_};
  }

  int retrogradeFactor_ = 1;
};

}  // namespace

std::unique_ptr<Equations> elementEquations(const ForceModel& forces, PropagationMethod method) {
  if (method == PropagationMethod::equinoctial) return std::make_unique<EquinoctialEquations>(forces);
  return std::make_unique<GaussEquations>(forces, method == PropagationMethod::gaussTnh);
}

}  // namespace osculate
