#include "tools/shared/element_set_input.hpp"

#include "numerics/angles.hpp"
#include "tools/shared/checks.hpp"

namespace osculate {

Sgp4 checkedSgp4(const ElementSet& set, const std::string& field) {
  checkDate(set.epoch, field, firstOrbitYear, lastOrbitYear);
  const auto check = [&field](const std::string& what, double value, double low, double high) {
    if (value >= low && value <= high) return;
    throw InputError{field, "The element set's " + what + " is " + show(value) + ", but must be from " + show(low, 8) +
                                " to " + show(high, 8) + ". Copy the set again from its source."};
  };
  check("mean motion, in revolutions a day,", set.meanMotionRevPerDay, 1e-4, 100);
  check("eccentricity", set.eccentricity, 0, 0.9999999);
  check("inclination", set.inclinationDeg, 0, 180);
  check("RAAN", set.raanDeg, -360, 360);
  check("argument of perigee", set.argumentOfPerigeeDeg, -360, 360);
  check("mean anomaly", set.meanAnomalyDeg, -360, 360);
  check("drag term B*", set.bStarPerEarthRadius, -1e4, 1e4);
  return Sgp4{{.epoch = set.epoch,
               .meanMotionRevPerDay = set.meanMotionRevPerDay,
               .eccentricity = set.eccentricity,
               .inclinationRad = radians(set.inclinationDeg),
               .raanRad = radians(set.raanDeg),
               .argumentOfPerigeeRad = radians(set.argumentOfPerigeeDeg),
               .meanAnomalyRad = radians(set.meanAnomalyDeg),
               .bStarPerEarthRadius = set.bStarPerEarthRadius}};
}

}  // namespace osculate
