#include "design/frozen.hpp"

#include <algorithm>

#include "numerics/roots.hpp"
#include "numerics/text.hpp"
#include "orbits/elements.hpp"

namespace osculate {

double degreesFromCritical(double inclinationRad) {
  const double criticalRad = std::atan(2.0);
  return degrees(std::abs(std::min(inclinationRad, pi - inclinationRad) - criticalRad));
}

std::vector<double> frozenRoots(double semiMajorAxisKm, double inclinationRad, const CentralBody& body) {
  const double s = std::sin(inclinationRad);
  const double c = std::cos(inclinationRad);
  if (s < singularElement) return {0.0};

  // s B z (1 − z²) + b [s² B + (35/4 s² c² − 1) z²] = 0, divided by −s B, is z³ − p z² − z − b s = 0.
  const double b = body.j3 * body.radiusKm / (2 * body.j2 * semiMajorAxisKm);
  if (b == 0) return {-1.0, 0.0, 1.0};
  const double p = b * (8.75 * s * s * c * c - 1) / (s * (1 - 1.25 * s * s));
  const auto cubic = [&](double z) { return ((z - p) * z - 1) * z - b * s; };

  // The cubic's two stationary points, whose product is −1/3, separate its roots.
  const double farExtremum = (p + std::copysign(std::hypot(p, std::sqrt(3.0)), p)) / 3;
  const double nearExtremum = -1 / (3 * farExtremum);
  const double bound = 2 * (1 + std::abs(p) + std::abs(b * s));
  const std::array edges{-bound, std::min(farExtremum, nearExtremum), std::max(farExtremum, nearExtremum), bound};

  std::vector<double> roots;
  for (std::size_t k = 1; k < edges.size(); ++k) {
    if (const double root = findRoot(cubic, edges[k - 1], edges[k]); !std::isnan(root)) roots.push_back(root);
  }
  return roots;
}

double smallestRoot(const std::vector<double>& roots) {
  return roots.empty() ? notANumber : std::ranges::min(roots, {}, [](double root) { return std::abs(root); });
}

std::string whyNotFrozen(const DesignOrbit& orbit, const SecularTheory& theory) {
  if (!theory.hasJ2()) {
    return "Without J2 there is nothing for J3 to balance, so no orbit is frozen. Use a method and constants that "
           "have J2.";
  }
  if (degreesFromCritical(orbit.inclinationRad) <= 0.001) {
    return "An inclination of " + show(degrees(orbit.inclinationRad)) +
           "° is critical: J2 causes no apsidal precession there, so no one eccentricity is the frozen one.";
  }
  if (!(orbit.eccentricity < 1)) return "With these constants J3 outweighs J2, and no ellipse is frozen.";
  if (orbit.perigeeKm() <= theory.body.radiusKm) {
    return "The frozen eccentricity, " + show(orbit.eccentricity, 4) +
           ", would put the perigee underground. Choose a higher orbit.";
  }
  return {};
}

}  // namespace osculate
