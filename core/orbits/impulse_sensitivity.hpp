#pragma once

#include "orbits/elements.hpp"

// How the elements of an ellipse change with a small impulse, by Gauss's variational equations.
namespace osculate {

/// The rows of an `ImpulseSensitivity`.
enum SensitivityRow {
  semiMajorAxisRow,
  eccentricityRow,
  inclinationRow,
  raanRow,
  argumentOfPeriapsisRow,
  meanAnomalyRow
};

/// Per km/s, in km and rad: a row for each element, and a column for each of R, S and W.
using ImpulseSensitivity = Eigen::Matrix<double, 6, 3>;

[[nodiscard]] inline bool isInclined(const Elements& orbit) {
  return std::sin(orbit.inclinationRad) >= singularElement;
}
[[nodiscard]] inline bool isEccentric(const Elements& orbit) { return orbit.eccentricity >= singularElement; }

/// At that true anomaly. The row of an angle that is undefined is NaN; the mean anomaly's leaves out the mean motion.
[[nodiscard]] ImpulseSensitivity impulseSensitivity(Elements orbit, double trueAnomalyRad, double muKm3S2);

/// The true anomaly at which that row is longest; of maxima that tie, the first from 0. NaN if the row is.
/// In degrees, so that a maximum at an apsis is exactly 0 or 180.
[[nodiscard]] double anomalyOfMaxSensitivityDeg(SensitivityRow row, const Elements& orbit, double muKm3S2);

}  // namespace osculate
