#include "sgp4/zonal.hpp"

#include <algorithm>

#include "orbits/anomalies.hpp"
#include "orbits/elements.hpp"

namespace osculate::sgp4 {
namespace {

double semiLatusRectumOf(const MeanElements& elements) {
  return semiMajorAxisOf(elements.meanMotion) * (1 - square(elements.eccentricity));
}

/// J3 shifts the eccentricity vector and the mean longitude, in a form that holds on a circle.
MeanElements withLongPeriodTerms(MeanElements elements) {
  const double cosI = std::cos(elements.inclination);
  const double shift = -j3 / (2 * j2) * std::sin(elements.inclination) / semiLatusRectumOf(elements);
  const double alongNode = elements.eccentricity * std::cos(elements.perigee);
  const double acrossNode = elements.eccentricity * std::sin(elements.perigee) + shift;
  const double onePlusCosI = std::max(1 + cosI, 1.5e-12);  // [Vallado2006] bounds it for i = 180°.
  const double fromNode =
      elements.meanAnomaly + elements.perigee + shift / 2 * alongNode * (3 + 5 * cosI) / onePlusCosI;

  elements.eccentricity = std::sqrt(square(alongNode) + square(acrossNode));
  elements.perigee = std::atan2(acrossNode, alongNode);
  elements.meanAnomaly = fromNode - elements.perigee;
  return elements;
}

}  // namespace

double brouwerMeanMotion(const MeanElements& published) {
  const double beta = std::sqrt(1 - square(published.eccentricity));
  const double oblateness = 0.75 * j2 * (3 * square(std::cos(published.inclination)) - 1) / cube(beta);
  const double a1 = semiMajorAxisOf(published.meanMotion);
  const double delta1 = oblateness / square(a1);
  const double a2 = a1 * (1 - delta1 / 3 - square(delta1) - 134.0 / 81 * cube(delta1));
  return published.meanMotion / (1 + oblateness / square(a2));
}

double firstOrderNodeRate(const MeanElements& elements) {
  return -1.5 * j2 * elements.meanMotion / square(semiLatusRectumOf(elements)) * std::cos(elements.inclination);
}

SecularRates zonalRates(const MeanElements& elements) {
  const double n = elements.meanMotion;
  const double p2 = square(semiLatusRectumOf(elements));
  const double beta = std::sqrt(1 - square(elements.eccentricity));
  const double c = std::cos(elements.inclination);
  const double c2 = c * c;
  const double c4 = c2 * c2;
  const double byJ2 = 0.75 * n * j2 / p2;
  const double byJ2Squared = 3.0 / 64 * n * square(j2 / p2);
  const double byJ4 = -15.0 / 32 * n * j4 / square(p2);
  return {.node = firstOrderNodeRate(elements) + c * (8 * byJ2Squared * (4 - 19 * c2) + 2 * byJ4 * (3 - 7 * c2)),
          .perigee = byJ2 * (5 * c2 - 1) + byJ2Squared * (7 - 114 * c2 + 395 * c4) + byJ4 * (3 - 36 * c2 + 49 * c4),
          .meanAnomaly = n + beta * (byJ2 * (3 * c2 - 1) + byJ2Squared * (13 - 78 * c2 + 137 * c4))};
}

std::optional<State> osculatingState(const MeanElements& elements) {
  const auto [n, e, i, node, perigee, meanAnomaly] = withLongPeriodTerms(elements);
  if (!(e < 1)) return std::nullopt;

  const double nu = trueFromMeanAnomaly(wrapPi(meanAnomaly), e);
  const double p = semiMajorAxisOf(n) * (1 - e * e);
  const double r = p / (1 + e * std::cos(nu));
  const double u = perigee + nu;

  const double c = std::cos(i);
  const double s = std::sin(i);
  const double cos2u = std::cos(2 * u);
  const double sin2u = std::sin(2 * u);
  const double k = j2 / (2 * p * p);
  const double radius = r * (1 - 1.5 * k * std::sqrt(1 - e * e) * (3 * c * c - 1)) + k * p / 2 * s * s * cos2u;
  const double radialSpeed = rootMu() * e * std::sin(nu) / std::sqrt(p) - n * k * p * s * s * sin2u;
  const double transverseSpeed = rootMu() * std::sqrt(p) / r + n * k * p * (s * s * cos2u + 1.5 * (3 * c * c - 1));
  const Mat3 fromLocalAxes = fromPerifocal({.inclinationRad = i + 1.5 * k * c * s * cos2u,
                                            .raanRad = node + 1.5 * k * c * sin2u,
                                            .argumentOfPeriapsisRad = u - k / 4 * (7 * c * c - 1) * sin2u});
  // A negative radius is a satellite long since underground: keep it there.
  return rotated(fromLocalAxes, {.positionKm = earthRadiusKm * Vec3{std::max(radius, 0.0), 0, 0},
                                 .velocityKmS = earthRadiusKm / 60 * Vec3{radialSpeed, transverseSpeed, 0}});
}

}  // namespace osculate::sgp4
