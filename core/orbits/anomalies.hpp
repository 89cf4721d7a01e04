#pragma once

namespace osculate {

// Anomalies on an ellipse, 0 ≤ e < 1. Each conversion keeps the count of whole revolutions.

/// Solves Kepler's equation, M = E − e sin E.
[[nodiscard]] double eccentricFromMeanAnomaly(double meanAnomalyRad, double eccentricity);
[[nodiscard]] double trueFromEccentricAnomaly(double eccentricAnomalyRad, double eccentricity);
[[nodiscard]] double eccentricFromTrueAnomaly(double trueAnomalyRad, double eccentricity);
[[nodiscard]] double trueFromMeanAnomaly(double meanAnomalyRad, double eccentricity);
[[nodiscard]] double meanFromTrueAnomaly(double trueAnomalyRad, double eccentricity);

}  // namespace osculate
