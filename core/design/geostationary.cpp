#include "design/geostationary.hpp"

#include "design/repeat.hpp"
#include "frames/earth_orientation.hpp"
#include "numerics/secant.hpp"
#include "orbits/anomalies.hpp"
#include "osculate/base/no_solution_error.hpp"

namespace osculate {

DriftCycle driftCycle(const SynchronousPoint& centre, double widthRad, double rotationRateRadS) {
  const auto [r, acceleration] = centre;
  const double rateRadS = -std::copysign(std::sqrt(2 * widthRad * std::abs(acceleration)), acceleration);
  const double offsetKm = -2 * r * rateRadS / (3 * rotationRateRadS);
  return {.durationS = std::sqrt(8 * widthRad / std::abs(acceleration)),
          .driftRateRadS = rateRadS,
          .semiMajorAxisOffsetKm = offsetKm,
          .longitudeOffsetRad = std::copysign(widthRad / 2, acceleration),
          .accelerationRadS2 = acceleration,
          .deltaVKmS = 2 * r * std::abs(rateRadS) / 3,
          .transferEccentricity = std::abs(offsetKm) / r};
}

State stateAtRest(double radiusKm, double longitudeRad, Instant when, double rotationRateRadS) {
  const double rightAscensionRad = longitudeRad + gmstRad(when);
  const Vec3 positionKm = radiusKm * Vec3{std::cos(rightAscensionRad), std::sin(rightAscensionRad), 0};
  return {positionKm, rotationRateRadS * Vec3::UnitZ().cross(positionKm)};
}

double meanEastLongitudeRad(const Elements& elements, Instant when) {
  const double meanAnomalyRad = meanFromTrueAnomaly(elements.trueAnomalyRad, elements.eccentricity);
  return wrapPi(elements.raanRad + elements.argumentOfPeriapsisRad + meanAnomalyRad - gmstRad(when));
}

double librationPeriodS(double accelerationSlope) {
  return accelerationSlope < 0 ? twoPi / std::sqrt(-accelerationSlope) : notANumber;
}

GeostationaryRing::GeostationaryRing(const CentralBody& body, int degree, const DataContext& data)
    : body_{body}, field_{body, *data.earthGravity, degree, degree} {}

SynchronousPoint GeostationaryRing::at(double longitudeRad) const {
  const Vec3 up{std::cos(longitudeRad), std::sin(longitudeRad), 0};
  const Vec3 east{-up.y(), up.x(), 0};
  const double rotationSquared = square(body_.rotationRateRadS);
  const auto radialResidualKmS2 = [&](double r) {
    return body_.muKm3S2 / square(r) - field_.accelerationKmS2(r * up).dot(up) - rotationSquared * r;
  };

  const double guessKm = std::max(keplerianRepeatAxisKm(1, body_), body_.radiusKm);
  const SecantStart start{
      .guess = guessKm, .slope = -3 * rotationSquared, .low = body_.radiusKm, .tolerance = 1e-13 * guessKm};
  const double r = radialResidualKmS2(body_.radiusKm) > 0 ? solveBySecant(radialResidualKmS2, start) : notANumber;
  if (std::isnan(r)) {
    throw NoSolutionError{"With these constants the synchronous radius lies inside the planet. Check them."};
  }
  // An eastward force raises the orbit and so slows it: the satellite drifts against the force.
  return {.radiusKm = r, .accelerationRadS2 = -3 * field_.accelerationKmS2(r * up).dot(east) / r};
}

double GeostationaryRing::accelerationSlope(double longitudeRad) const {
  constexpr double stepRad = 1e-4;
  return (at(longitudeRad + stepRad).accelerationRadS2 - at(longitudeRad - stepRad).accelerationRadS2) / (2 * stepRad);
}

std::vector<double> GeostationaryRing::equilibriaRad() const {
  const auto acceleration = [&](double longitudeRad) { return at(longitudeRad).accelerationRadS2; };
  std::vector<double> zerosRad;
  bool westward = acceleration(-pi) < 0;
  for (int longitudeDeg = -179; longitudeDeg <= 180; ++longitudeDeg) {
    if ((acceleration(radians(longitudeDeg)) < 0) == westward) continue;
    westward = !westward;
    zerosRad.push_back(findRoot(acceleration, radians(longitudeDeg - 1), radians(longitudeDeg), 1e-13));
  }
  return zerosRad;
}

}  // namespace osculate
