#include "design/geostationary.hpp"

#include "design/repeat.hpp"
#include "numerics/secant.hpp"
#include "osculate/errors.hpp"

namespace osculate {

CentralBody centralBodyOf(const DesignConstants& constants) {
  return {.muKm3S2 = constants.muKm3S2,
          .radiusKm = constants.radiusKm,
          .rotationRateRadS = constants.rotationRateRadS,
          .j2 = constants.j2,
          .j3 = constants.j3,
          .j4 = constants.j4};
}

GeostationaryRing::GeostationaryRing(const DesignConstants& constants, int degree)
    : constants_{constants}, field_{centralBodyOf(constants), degree, degree} {}

SynchronousPoint GeostationaryRing::at(double longitudeRad) const {
  const Vec3 up{std::cos(longitudeRad), std::sin(longitudeRad), 0};
  const Vec3 east{-up.y(), up.x(), 0};
  const double spinSquared = square(constants_.rotationRateRadS);
  const auto excessPullKmS2 = [&](double r) {
    return constants_.muKm3S2 / square(r) - field_.accelerationKmS2(r * up).dot(up) - spinSquared * r;
  };

  const double guessKm = std::max(keplerianRepeatAxisKm(1, constants_), constants_.radiusKm);
  const SecantStart start{
      .guess = guessKm, .slope = -3 * spinSquared, .low = constants_.radiusKm, .tolerance = 1e-13 * guessKm};
  const double r = excessPullKmS2(constants_.radiusKm) > 0 ? solveBySecant(excessPullKmS2, start) : notANumber;
  if (std::isnan(r)) {
    throw NoSolutionError{"With these constants the synchronous radius lies inside the planet. Check them."};
  }
  // An eastward pull raises the orbit and so slows it: the satellite drifts against the pull.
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
