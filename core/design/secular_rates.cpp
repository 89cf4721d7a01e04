#include "design/secular_rates.hpp"

namespace osculate {
namespace {

/// Secular rates of the mean anomaly, the argument of perigee and the RAAN, divided by the mean motion.
struct RelativeRates {
  double anomaly;
  double perigee;
  double node;
};

/// The terms in J2, with k = J2 (R/p)², η = √(1 − e²) and c = cos i.
RelativeRates firstOrderRates(double k, double eta, double c) {
  return {.anomaly = 0.75 * k * eta * (3 * c * c - 1), .perigee = 0.75 * k * (5 * c * c - 1), .node = -1.5 * k * c};
}

/// The terms in J2² and in q = J4 (R/p)⁴, [Brouwer1959] sections 1 to 6 and section 7.
RelativeRates secondOrderRates(double k, double q, double eta, double c) {
  const double eta2 = eta * eta;
  const double c2 = c * c;
  const double c4 = c2 * c2;
  const double anomalyJ2 =
      -15 + 16 * eta + 25 * eta2 + (30 - 96 * eta - 90 * eta2) * c2 + (105 + 144 * eta + 25 * eta2) * c4;
  const double anomalyJ4 = (1 - eta2) * (3 - 30 * c2 + 35 * c4);
  const double perigeeJ2 =
      -35 + 24 * eta + 25 * eta2 + (90 - 192 * eta - 126 * eta2) * c2 + (385 + 360 * eta + 45 * eta2) * c4;
  const double perigeeJ4 = 21 - 9 * eta2 + (-270 + 126 * eta2) * c2 + (385 - 189 * eta2) * c4;
  const double nodeJ2 = -5 + 12 * eta + 9 * eta2 - (35 + 36 * eta + 5 * eta2) * c2;
  const double nodeJ4 = (5 - 3 * eta2) * (3 - 7 * c2);
  return {.anomaly = eta * (3 * k * k * anomalyJ2 - 45 * q * anomalyJ4) / 128,
          .perigee = (3 * k * k * perigeeJ2 - 15 * q * perigeeJ4) / 128,
          .node = c * (3 * k * k * nodeJ2 - 15 * q * nodeJ4) / 32};
}

}  // namespace

Elements elementsOf(const DesignOrbit& orbit, double raanRad, double argumentOfPerigeeRad,
                    double argumentOfLatitudeRad) {
  return {.semiLatusRectumKm = semiLatusRectumKm(orbit.semiMajorAxisKm, orbit.eccentricity),
          .eccentricity = orbit.eccentricity,
          .inclinationRad = orbit.inclinationRad,
          .raanRad = raanRad,
          .argumentOfPeriapsisRad = argumentOfPerigeeRad,
          .trueAnomalyRad = argumentOfLatitudeRad - argumentOfPerigeeRad};
}

double oblatenessFactor(const DesignOrbit& orbit, const CentralBody& body) {
  return body.j2 * square(body.radiusKm / semiLatusRectumKm(orbit.semiMajorAxisKm, orbit.eccentricity));
}

SecularRates secularRates(const DesignOrbit& orbit, const SecularTheory& theory) {
  const auto& [a, e, i] = orbit;
  const double n = meanMotionRadS(a, theory.body.muKm3S2);
  const double eta = std::sqrt((1 - e) * (1 + e));
  const double c = std::cos(i);
  const double k = oblatenessFactor(orbit, theory.body);
  const auto [m1, w1, o1] = firstOrderRates(k, eta, c);

  switch (theory.model) {
    case SecularModel::twoBody:
      return {n, 0, 0};
    case SecularModel::nodalOnly:
      return {n, 0, n * o1};
    case SecularModel::secularJ2:
      return {n * (1 + m1), n * w1, n * o1};
    case SecularModel::kozai:  // [Kozai1959] scales by the perturbed mean motion.
    case SecularModel::wagner:
      return {n * (1 + m1), n * (1 + m1) * w1, n * (1 + m1) * o1};
    case SecularModel::j2J4:
      break;
  }
  const double q = theory.body.j4 * square(square(theory.body.radiusKm / semiLatusRectumKm(a, e)));
  const auto [m2, w2, o2] = secondOrderRates(k, q, eta, c);
  return {n * (1 + m1 + m2), n * (w1 + w2), n * (o1 + o2)};
}

}  // namespace osculate
