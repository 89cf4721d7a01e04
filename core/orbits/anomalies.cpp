#include "orbits/anomalies.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/angles.hpp"

namespace osculate {
namespace {

/// ν − E as a function of E, or with the sign of `e` reversed, E − ν as a function of ν [Broucke1973].
double anomalyLeadRad(double anomalyRad, double e) {
  const double beta = e / (1 + std::sqrt((1 - e) * (1 + e)));
  return 2 * std::atan2(beta * std::sin(anomalyRad), 1 - beta * std::cos(anomalyRad));
}

}  // namespace

double eccentricFromMeanAnomaly(double meanAnomalyRad, double eccentricity) {
  const double e = eccentricity;
  const double reduced = std::remainder(meanAnomalyRad, twoPi);
  const double m = std::abs(reduced);
  // E − e sin E is convex on 0..π, so from above the root Newton's steps only ever go down, until rounding stops them.
  double anomaly = std::min({m + e, m / (1 - e), pi});
  for (int iteration = 0; iteration < 100; ++iteration) {
    const double step = (anomaly - e * std::sin(anomaly) - m) / (1 - e * std::cos(anomaly));
    if (!(step > 0)) break;
    anomaly -= step;
    if (step < 1e-9 * anomaly) break;
  }
  return meanAnomalyRad - reduced + std::copysign(anomaly, reduced);
}

double trueFromEccentricAnomaly(double eccentricAnomalyRad, double eccentricity) {
  return eccentricAnomalyRad + anomalyLeadRad(eccentricAnomalyRad, eccentricity);
}

double eccentricFromTrueAnomaly(double trueAnomalyRad, double eccentricity) {
  return trueAnomalyRad + anomalyLeadRad(trueAnomalyRad, -eccentricity);
}

double trueFromMeanAnomaly(double meanAnomalyRad, double eccentricity) {
  return trueFromEccentricAnomaly(eccentricFromMeanAnomaly(meanAnomalyRad, eccentricity), eccentricity);
}

double meanFromTrueAnomaly(double trueAnomalyRad, double eccentricity) {
  const double anomaly = eccentricFromTrueAnomaly(trueAnomalyRad, eccentricity);
  return anomaly - eccentricity * std::sin(anomaly);
}

}  // namespace osculate
