#include "orbits/gauss_rates.hpp"

#include <cmath>

namespace osculate {
namespace {

/// What the two forms write differently.
struct InPlaneRates {
  double semiMajorAxisKmS;
  double eccentricityPerS;
  double apseLineRadS;  ///< How fast the periapsis rotates within the plane.
};

ElementDerivatives withOutOfPlaneRates(const InPlaneRates& inPlane, const Elements& elements, double r, double h,
                                       double crossTrackKmS2) {
  const double u = elements.argumentOfPeriapsisRad + elements.trueAnomalyRad;
  const double raanRate = r * std::sin(u) * crossTrackKmS2 / (h * std::sin(elements.inclinationRad));
  return {.semiMajorAxisKmS = inPlane.semiMajorAxisKmS,
          .eccentricityPerS = inPlane.eccentricityPerS,
          .inclinationRadS = r * std::cos(u) * crossTrackKmS2 / h,
          .raanRadS = raanRate,
          .argumentOfPeriapsisRadS = inPlane.apseLineRadS - raanRate * std::cos(elements.inclinationRad),
          .trueAnomalyRadS = h / (r * r) - inPlane.apseLineRadS};
}

}  // namespace

ElementDerivatives gaussRatesRsw(const Elements& elements, const Vec3& accelerationKmS2, double muKm3S2) {
  const double radial = accelerationKmS2.x();
  const double along = accelerationKmS2.y();
  const double a = elements.semiMajorAxisKm();
  const double p = elements.semiLatusRectumKm;
  const double e = elements.eccentricity;
  const double cosine = std::cos(elements.trueAnomalyRad);
  const double sine = std::sin(elements.trueAnomalyRad);
  const double r = p / (1 + e * cosine);
  const double h = std::sqrt(muKm3S2 * p);
  return withOutOfPlaneRates({.semiMajorAxisKmS = 2 * a * a / h * (e * sine * radial + p / r * along),
                              .eccentricityPerS = (p * sine * radial + ((p + r) * cosine + r * e) * along) / h,
                              .apseLineRadS = (-p * cosine * radial + (p + r) * sine * along) / (h * e)},
                             elements, r, h, accelerationKmS2.z());
}

double meanAnomalyPerturbationRadS(const Elements& elements, const Vec3& accelerationKmS2, double muKm3S2) {
  const double p = elements.semiLatusRectumKm;
  const double e = elements.eccentricity;
  const double cosine = std::cos(elements.trueAnomalyRad);
  const double r = p / (1 + e * cosine);
  const double radial = (p * cosine - 2 * r * e) * accelerationKmS2.x();
  const double along = (p + r) * std::sin(elements.trueAnomalyRad) * accelerationKmS2.y();
  return std::sqrt(1 - e * e) * (radial - along) / (std::sqrt(muKm3S2 * p) * e);
}

ElementDerivatives gaussRatesTnh(const Elements& elements, const Vec3& accelerationKmS2, double muKm3S2) {
  const double tangential = accelerationKmS2.x();
  const double normal = accelerationKmS2.y();
  const double a = elements.semiMajorAxisKm();
  const double p = elements.semiLatusRectumKm;
  const double e = elements.eccentricity;
  const double cosine = std::cos(elements.trueAnomalyRad);
  const double sine = std::sin(elements.trueAnomalyRad);
  const double r = p / (1 + e * cosine);
  const double v = std::sqrt(muKm3S2 * (2 / r - 1 / a));
  return withOutOfPlaneRates({.semiMajorAxisKmS = 2 * a * a * v * tangential / muKm3S2,
                              .eccentricityPerS = (2 * (e + cosine) * tangential - r / a * sine * normal) / v,
                              .apseLineRadS = (2 * sine * tangential + (2 * e + r / a * cosine) * normal) / (e * v)},
                             elements, r, std::sqrt(muKm3S2 * p), accelerationKmS2.z());
}

std::array<double, 6> equinoctialRates(const Equinoctial& elements, const Vec3& accelerationKmS2, double muKm3S2) {
  const auto [p, f, g, h, k, longitude, factor] = elements;
  const double radial = accelerationKmS2.x();
  const double cosine = std::cos(longitude);
  const double sine = std::sin(longitude);
  const double w = 1 + f * cosine + g * sine;
  const double along = accelerationKmS2.y() / w;
  const double across = accelerationKmS2.z() / w;
  const double q = std::sqrt(p / muKm3S2);
  const double s = 1 + h * h + k * k;
  const double z = factor * h * sine - k * cosine;
  return {2 * p * q * along,
          q * (radial * sine + ((w + 1) * cosine + f) * along - g * z * across),
          q * (-radial * cosine + ((w + 1) * sine + g) * along + f * z * across),
          factor * q * s * across * cosine / 2,
          q * s * across * sine / 2,
          std::sqrt(muKm3S2 * p) * square(w / p) + q * z * across};
}

}  // namespace osculate
