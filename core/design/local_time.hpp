#pragma once

#include "frames/earth_orientation.hpp"
#include "numerics/angles.hpp"

// Mean solar time runs ahead of UTC by an hour for each 15° of east longitude.
namespace osculate {

inline double utcHours(Instant when) { return 24 * wrapTo(when.utcDaysSinceJ2000() + 0.5, 1); }

inline double longitudeAtLocalTimeRad(double localTimeHours, Instant when) {
  return wrapPi(radians(15 * (localTimeHours - utcHours(when))));
}

inline double rightAscensionAtLocalTimeRad(double localTimeHours, Instant when) {
  return wrapTwoPi(longitudeAtLocalTimeRad(localTimeHours, when) + gmstRad(when));
}

/// The two nodes are half a day apart.
inline double oppositeLocalTimeHours(double localTimeHours) { return wrapTo(localTimeHours + 12, 24); }

inline double localTimeHours(double rightAscensionRad, Instant when) {
  return wrapTo(utcHours(when) + degrees(rightAscensionRad - gmstRad(when)) / 15, 24);
}

}  // namespace osculate
