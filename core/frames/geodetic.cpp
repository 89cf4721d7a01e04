#include "frames/geodetic.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/angles.hpp"

namespace osculate {
namespace {

/// A point in its meridian's plane, with the geodetic latitude as a cosine and a sine.
struct MeridianPoint {
  double cosine;
  double sine;
  double altitudeKm;
};

/// The iteration of [Bowring1976] on the reduced latitude. Each iteration more than doubles the correct digits.
MeridianPoint inMeridian(const Ellipsoid& shape, double fromAxisKm, double zKm, int iterations) {
  if (fromAxisKm == 0 && zKm == 0) return {.cosine = 1, .sine = 0, .altitudeKm = -shape.radiusKm};
  const double axisRatio = 1 - shape.flattening;
  const double eSquared = 1 - square(axisRatio);
  double cosine = square(axisRatio) * fromAxisKm;  // Both are scaled alike until the end.
  double sine = zKm;
  for (int iteration = 0; iteration < iterations; ++iteration) {
    const double scale = 1 / std::sqrt(square(cosine) + square(axisRatio * sine));
    cosine = fromAxisKm - eSquared * shape.radiusKm * cube(cosine * scale);
    sine = zKm + eSquared * shape.radiusKm * square(axisRatio) * cube(sine * scale);
  }
  const double scale = 1 / std::sqrt(square(cosine) + square(sine));
  cosine *= scale;
  sine *= scale;
  const double surfaceKm = shape.radiusKm * std::sqrt(1 - eSquared * square(sine));
  return {.cosine = cosine, .sine = sine, .altitudeKm = fromAxisKm * cosine + zKm * sine - surfaceKm};
}

/// The Earth is spherical enough for two iterations; a flatter body takes one more.
int bowringIterations(const Ellipsoid& shape) { return shape.flattening < 0.005 ? 2 : 3; }

}  // namespace

GeodeticPoint Ellipsoid::geodetic(const Vec3& bodyFixedKm) const {
  const MeridianPoint point =
      inMeridian(*this, bodyFixedKm.head<2>().norm(), bodyFixedKm.z(), bowringIterations(*this));
  return {.latitudeRad = std::atan2(point.sine, std::abs(point.cosine)),
          .longitudeRad = std::atan2(bodyFixedKm.y(), bodyFixedKm.x()),
          .altitudeKm = point.altitudeKm};
}

double Ellipsoid::altitudeKm(const Vec3& positionKm, const Vec3& pole) const {
  const double zKm = positionKm.dot(pole);
  const double fromAxisKm = std::sqrt(std::max(0.0, positionKm.squaredNorm() - square(zKm)));
  // An error in the latitude moves the altitude only by its square, which saves an iteration.
  return inMeridian(*this, fromAxisKm, zKm, bowringIterations(*this) - 1).altitudeKm;
}

Vec3 Ellipsoid::bodyFixedKm(const GeodeticPoint& point) const {
  const double sine = std::sin(point.latitudeRad);
  const double axisRatioSquared = square(1 - flattening);
  const double normalKm = radiusKm / std::sqrt(1 - (1 - axisRatioSquared) * square(sine));
  const double fromAxisKm = (normalKm + point.altitudeKm) * std::cos(point.latitudeRad);
  return {fromAxisKm * std::cos(point.longitudeRad), fromAxisKm * std::sin(point.longitudeRad),
          (normalKm * axisRatioSquared + point.altitudeKm) * sine};
}

Mat3 eastNorthUpAxes(const GeodeticPoint& point) {
  return rotationAboutX(pi / 2 - point.latitudeRad) * rotationAboutZ(pi / 2 + point.longitudeRad);
}

}  // namespace osculate
