#pragma once

#include <cmath>
#include <limits>
#include <numbers>

namespace osculate {

inline constexpr double pi = std::numbers::pi;
inline constexpr double twoPi = 2 * pi;
inline constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();
inline constexpr double infinity = std::numeric_limits<double>::infinity();

constexpr double square(double x) { return x * x; }
constexpr double cube(double x) { return x * x * x; }

constexpr double radians(double angleDeg) { return angleDeg / 180 * pi; }
constexpr double degrees(double angleRad) { return angleRad / pi * 180; }

/// `x` modulo `period`, from 0 up to but never equal to `period`.
inline double wrapTo(double x, double period) {
  const double wrapped = x - period * std::floor(x / period);
  return wrapped < 0 || wrapped >= period ? 0 : wrapped;
}

inline double wrapTwoPi(double angleRad) { return wrapTo(angleRad, twoPi); }
inline double wrapPi(double angleRad) { return wrapTo(angleRad + pi, twoPi) - pi; }
inline double wrap360(double angleDeg) { return wrapTo(angleDeg, 360); }
inline double wrap180(double angleDeg) { return wrapTo(angleDeg + 180, 360) - 180; }

}  // namespace osculate
