#include "frames/earth_orientation.hpp"

#include <cmath>

#include "numerics/angles.hpp"

namespace osculate {
namespace {

constexpr double arcsecondRad = radians(1.0 / 3600);

/// [Vallado2013] eq. 3-88.
Mat3 precession(double centuries) {
  const double t = centuries;
  const double zeta = (2306.2181 + (0.30188 + 0.017998 * t) * t) * t * arcsecondRad;
  const double theta = (2004.3109 - (0.42665 + 0.041833 * t) * t) * t * arcsecondRad;
  const double z = (2306.2181 + (1.09468 + 0.018203 * t) * t) * t * arcsecondRad;
  return rotationAboutZ(-z) * rotationAboutY(theta) * rotationAboutZ(-zeta);
}

/// Ends by rotating back from the true equinox to the mean one.
Mat3 nutation(double centuries) {
  const double obliquity = (84381.448 - 46.8150 * centuries) * arcsecondRad;
  const double node = radians(125.04452 - 1934.136261 * centuries);
  const double sun = radians(280.4665 + 36000.7698 * centuries);
  const double moon = radians(218.3165 + 481267.8813 * centuries);
  const double inLongitude = arcsecondRad * (-17.20 * std::sin(node) - 1.32 * std::sin(2 * sun) -
                                             0.23 * std::sin(2 * moon) + 0.21 * std::sin(2 * node));
  const double inObliquity = arcsecondRad * (9.20 * std::cos(node) + 0.57 * std::cos(2 * sun) +
                                             0.10 * std::cos(2 * moon) - 0.09 * std::cos(2 * node));
  return rotationAboutZ(inLongitude * std::cos(obliquity)) * rotationAboutX(-obliquity - inObliquity) *
         rotationAboutZ(-inLongitude) * rotationAboutX(obliquity);
}

}  // namespace

Mat3 temeFromGcrf(Instant when) {
  const double centuries = when.ttCenturiesSinceJ2000();
  return nutation(centuries) * precession(centuries);
}

double gmstRad(Instant when) {
  const double days = when.utcDaysSinceJ2000();
  const double t = days / daysPerJulianCentury;
  // The whole rotation that each day makes is dropped first, which saves three digits.
  const double rotationDeg = 360 * (days - std::floor(days)) + 0.98564736629 * days;
  return radians(wrap360(280.46061837 + rotationDeg + (0.000387933 - t / 38710000) * t * t));
}

}  // namespace osculate
