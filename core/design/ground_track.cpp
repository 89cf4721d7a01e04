#include "design/ground_track.hpp"

#include "numerics/vectors.hpp"
#include "orbits/anomalies.hpp"
#include "orbits/elements.hpp"

namespace osculate {

RepeatGroundTrack meanGroundTrack(const TrackStart& start, double rotationRateRadS, int orbits, int pointsPerOrbit) {
  const double e = start.orbit.eccentricity;
  const double s = std::sin(start.orbit.inclinationRad);
  const double c = std::cos(start.orbit.inclinationRad);
  const double anomalyAtNodeRad = meanFromTrueAnomaly(-start.argumentOfPerigeeRad, e);
  const SecularRates& rates = start.rates;

  const std::size_t points = static_cast<std::size_t>(orbits) * static_cast<std::size_t>(pointsPerOrbit) + 1;
  RepeatGroundTrack track{Series(points), Series(points), Series(points)};
  for (std::size_t k = 0; k < points; ++k) {
    const double t = static_cast<double>(k) * rates.nodalPeriodS() / pointsPerOrbit;
    const double trueAnomalyRad = trueFromMeanAnomaly(anomalyAtNodeRad + rates.meanAnomalyRadS * t, e);
    const double u = start.argumentOfPerigeeRad + rates.argumentOfPerigeeRadS * t + trueAnomalyRad;
    const double nodeRad = start.nodeLongitudeRad + (rates.raanRadS - rotationRateRadS) * t;
    track.timeS[k] = t;
    track.longitudeDeg[k] = wrap180(degrees(nodeRad + std::atan2(c * std::sin(u), std::cos(u))));
    track.latitudeDeg[k] = degrees(std::asin(s * std::sin(u)));
  }
  return track;
}

std::vector<SubCycle> subCycles(const RepeatPattern& pattern) {
  std::vector<SubCycle> cycles;
  for (int day = 1; day < pattern.days; ++day) {
    const int nearestOrbit = (2 * day * pattern.orbits + pattern.days) / (2 * pattern.days);
    const int offset = day * pattern.orbits - nearestOrbit * pattern.days;
    if (nearestOrbit > 0 && (cycles.empty() || std::abs(offset) < std::abs(cycles.back().offsetSpacings))) {
      cycles.push_back({.days = day, .orbits = nearestOrbit, .offsetSpacings = offset});
    }
  }
  return cycles;
}

// [Brouwer1959], recast in the radius, its rate, the angular momentum and the argument of latitude: unlike the
// terms in e and ω, these hold on a circle and at any inclination.
NodeElements osculatingAtNode(const DesignOrbit& orbit, double argumentOfPerigeeRad, const DesignConstants& constants) {
  const auto& [a, e, i] = orbit;
  const double mu = constants.muKm3S2;
  const double p = semiLatusRectumKm(a, e);
  const double eta = std::sqrt(p / a);
  const double s2 = square(std::sin(i));
  const double f = -argumentOfPerigeeRad;
  const double x = e * std::cos(f);
  const double y = e * std::sin(f);
  const double phi = wrapPi(f - meanFromTrueAnomaly(f, e));
  const double g = oblatenessFactor(orbit, constants) / 4;

  const double r = p / (1 + x) - g * p * ((2 - 3 * s2) * (1 + x / (1 + eta) + 2 * eta / (1 + x)) - s2);
  const double rRate = std::sqrt(mu / p) * y * (1 + g * (2 - 3 * s2) * (eta + square(1 + x) / (1 + eta)));
  const double h = std::sqrt(mu * p) * (1 + g * s2 * (3 + 4 * x));
  const double u = g * (3 * (4 - 5 * s2) * phi + 2 * y * (6 - 8 * s2 + (1 - 1.5 * s2) * (2 + x) / (1 + eta)));

  const double eCosF = h * h / (mu * r) - 1;
  const double eSinF = h * rRate / mu;
  const double eccentricity = std::hypot(eCosF, eSinF);
  const double perigeeDeg = degrees(u - std::atan2(eSinF, eCosF));
  return {.semiMajorAxisKm = h * h / (mu * (1 - square(eccentricity))),
          .eccentricity = eccentricity,
          .inclinationDeg = degrees(i + g * std::sin(i) * std::cos(i) * (3 + 4 * x)),
          .argumentOfPerigeeDeg = wrap360(perigeeDeg),
          .trueAnomalyDeg = wrap360(-perigeeDeg)};
}

MeanAtNode meanShapeAtNode(double meanAxisKm, const DesignOrbit& osculating, double argumentOfPerigeeRad,
                           const DesignConstants& constants) {
  // The eccentricity vector and the inclination. Each round adds what is still missing, and gains a factor of J2.
  const auto shapeOf = [](double e, double perigeeRad, double i) {
    return Vec3{e * std::cos(perigeeRad), e * std::sin(perigeeRad), i};
  };
  const Vec3 wanted = shapeOf(osculating.eccentricity, argumentOfPerigeeRad, osculating.inclinationRad);
  Vec3 shape = wanted;
  MeanAtNode mean{{meanAxisKm, osculating.eccentricity, osculating.inclinationRad}, argumentOfPerigeeRad};
  for (int round = 0; round < 4; ++round) {
    const NodeElements found = osculatingAtNode(mean.orbit, mean.argumentOfPerigeeRad, constants);
    shape += wanted - shapeOf(found.eccentricity, radians(found.argumentOfPerigeeDeg), radians(found.inclinationDeg));
    mean = {{meanAxisKm, std::hypot(shape.x(), shape.y()), shape.z()}, std::atan2(shape.y(), shape.x())};
  }
  return mean;
}

}  // namespace osculate
