#include "design/short_period.hpp"

#include "numerics/vectors.hpp"
#include "orbits/anomalies.hpp"
#include "orbits/elements.hpp"

namespace osculate {

// [Brouwer1959], recast in the radius, its rate, the angular momentum and the argument of latitude: unlike the
// terms in e and ω, these hold on a circle and at any inclination.
OrbitAtNode osculatingAtNode(const OrbitAtNode& mean, const CentralBody& body) {
  const auto& [a, e, i] = mean.orbit;
  const double mu = body.muKm3S2;
  const double p = semiLatusRectumKm(a, e);
  const double eta = std::sqrt(p / a);
  const double s2 = square(std::sin(i));
  const double f = -mean.argumentOfPerigeeRad;
  const double x = e * std::cos(f);
  const double y = e * std::sin(f);
  const double phi = wrapPi(f - meanFromTrueAnomaly(f, e));
  const double g = oblatenessFactor(mean.orbit, body) / 4;

  const double r = p / (1 + x) - g * p * ((2 - 3 * s2) * (1 + x / (1 + eta) + 2 * eta / (1 + x)) - s2);
  const double rRate = std::sqrt(mu / p) * y * (1 + g * (2 - 3 * s2) * (eta + square(1 + x) / (1 + eta)));
  const double h = std::sqrt(mu * p) * (1 + g * s2 * (3 + 4 * x));
  const double u = g * (3 * (4 - 5 * s2) * phi + 2 * y * (6 - 8 * s2 + (1 - 1.5 * s2) * (2 + x) / (1 + eta)));

  const double eCosF = h * h / (mu * r) - 1;
  const double eSinF = h * rRate / mu;
  const double eccentricity = std::hypot(eCosF, eSinF);
  return {.orbit = {.semiMajorAxisKm = h * h / (mu * (1 - square(eccentricity))),
                    .eccentricity = eccentricity,
                    .inclinationRad = i + g * std::sin(i) * std::cos(i) * (3 + 4 * x)},
          .argumentOfPerigeeRad = u - std::atan2(eSinF, eCosF)};
}

OrbitAtNode meanAtNode(double meanAxisKm, const OrbitAtNode& osculating, const CentralBody& body) {
  // Fixed-point iteration on the eccentricity vector and the inclination. Each iteration gains a factor of J2.
  const auto shapeOf = [](const OrbitAtNode& node) {
    const double e = node.orbit.eccentricity;
    return Vec3{e * std::cos(node.argumentOfPerigeeRad), e * std::sin(node.argumentOfPerigeeRad),
                node.orbit.inclinationRad};
  };
  const Vec3 target = shapeOf(osculating);
  Vec3 shape = target;
  OrbitAtNode mean = osculating;
  mean.orbit.semiMajorAxisKm = meanAxisKm;
  for (int iteration = 0; iteration < 4; ++iteration) {
    shape += target - shapeOf(osculatingAtNode(mean, body));
    mean = {{meanAxisKm, std::hypot(shape.x(), shape.y()), shape.z()}, std::atan2(shape.y(), shape.x())};
  }
  return mean;
}

}  // namespace osculate
