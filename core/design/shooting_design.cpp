#include "design/shooting_design.hpp"

#include <algorithm>

#include "design/short_period.hpp"
#include "design/sun_synchronism.hpp"
#include "numerics/text.hpp"
#include "osculate/base/no_solution_error.hpp"

namespace osculate {
namespace {

/// A fifth of the 1e-5 km to which a design is stated.
constexpr double shootingToleranceKm = 2e-6;

/// The osculating semi-major axis of the mean design that has the other elements of `start`; NaN if there is none.
double designedAxisKm(const NodeStart& start, double orbitsPerDay, double roughAxisKm, const SecularTheory& theory) {
  OrbitAtNode mean = meanAtNode(roughAxisKm, {start.orbit, start.argumentOfPerigeeRad}, theory.body);
  mean.orbit.semiMajorAxisKm = repeatAxisKm(orbitsPerDay, mean.orbit.eccentricity, mean.orbit.inclinationRad, theory);
  return osculatingAtNode(mean, theory.body).orbit.semiMajorAxisKm;
}

SecantStart repeatSearchStart(const NodeStart& start, const RepeatPattern& pattern, const SecularTheory& theory) {
  const double e = start.orbit.eccentricity;
  const double i = start.orbit.inclinationRad;
  const double grazingKm = theory.grazingAxisKm(e);
  const auto nodalDays = [&](double axisKm) { return pattern.orbits / orbitsPerNodalDay({axisKm, e, i}, theory); };

  const RepeatSolution rough = solveRepeatOrbit({.pattern = pattern, .inclinationRad = i, .eccentricity = e}, theory);
  // A mean orbit that is only just underground may yet clear the surface, so leave that to the integration.
  if (!rough.failure.empty() && !(nodalDays(0.998 * grazingKm) < pattern.days)) throw NoSolutionError{rough.failure};

  const double a = std::max(rough.orbit.semiMajorAxisKm, grazingKm);
  const double designedKm = std::fmax(designedAxisKm(start, pattern.orbitsPerDay(), a, theory), 1.001 * grazingKm);
  // Within the 700 m by which the first-order theories differ in a low orbit, one guess is as good as the other.
  const bool isNear = std::abs(start.orbit.semiMajorAxisKm / designedKm - 1) < 1e-4;
  return {.guess = isNear ? start.orbit.semiMajorAxisKm : designedKm,
          .slope = -twoPi * (nodalDays(1.0001 * a) - nodalDays(a)) / (0.0001 * a),
          .low = grazingKm,
          .tolerance = shootingToleranceKm};
}

SecantStart geosynchronousSearchStart(const NodeStart& start, int siderealDays, const SecularTheory& theory) {
  const double e = start.orbit.eccentricity;
  const double i = start.orbit.inclinationRad;
  const double u = start.argumentOfLatitudeRad;
  const double keplerKm = keplerianRepeatAxisKm(1, theory.body);
  const double grazingKm = theory.grazingAxisKm(e);
  // J2 can put the osculating semi-major axis at a low perigee a hundredth above Kepler's, so judge by that much.
  if (1.01 * keplerKm <= grazingKm) {
    throw NoSolutionError{"A synchronous orbit with an eccentricity of " + show(e) +
                          " would have its perigee underground."};
  }
  // A higher orbit lags in mean anomaly, and so in right ascension α by that times dα/du · dν/dM.
  const double trueOverMeanRate = square(1 + e * std::cos(u - start.argumentOfPerigeeRad)) / std::pow(1 - e * e, 1.5);
  const double rightAscensionRate = std::cos(i) / (1 - square(std::sin(i) * std::sin(u)));
  return {.guess = std::max(keplerKm, 1.001 * grazingKm),
          .slope = -1.5 * twoPi * siderealDays / keplerKm * rightAscensionRate * trueOverMeanRate,
          .low = grazingKm,
          .tolerance = shootingToleranceKm};
}

/// The unknown is the semi-major axis or cos i.
SecantStart sunSynchronousSearchStart(const NodeStart& start, const SecularTheory& theory) {
  const double sunRadS = theory.meanSunRateRadS();
  DesignOrbit given = start.orbit;
  if (std::isnan(given.semiMajorAxisKm)) {
    if (given.inclinationRad == pi)
      throw NoSolutionError{"At 180° there is no node whose precession could be measured."};
    const OrbitAtNode mean{solveSunSynchronous(given, theory), start.argumentOfPerigeeRad};
    const double grazingKm = theory.grazingAxisKm(given.eccentricity);
    const double guessKm = std::max(osculatingAtNode(mean, theory.body).orbit.semiMajorAxisKm, 1.001 * grazingKm);
    return {.guess = guessKm, .slope = -3.5 * sunRadS / guessKm, .low = grazingKm, .tolerance = 5e-6};
  }
  // An osculating orbit a little too high for the mean theory may still have an answer.
  const double maxAxisKm = sunSynchronousAxisKm(radians(179), given.eccentricity, theory);
  if (given.semiMajorAxisKm < 1.003 * maxAxisKm) given.semiMajorAxisKm = std::min(given.semiMajorAxisKm, maxAxisKm);
  const double cosine = std::cos(solveSunSynchronous(given, theory).inclinationRad);
  // d(cos i) = −sin i di, and i is wanted to 1e-6°.
  const double tolerance = radians(2e-7) * std::sqrt(1 - cosine * cosine);
  return {.guess = cosine, .slope = sunRadS / cosine, .low = -1, .high = 0, .tolerance = tolerance};
}

NodeStart withSunSynchronousUnknown(NodeStart start, double unknown) {
  if (std::isnan(start.orbit.semiMajorAxisKm)) return start.withAxis(unknown);
  start.orbit.inclinationRad = std::acos(unknown);
  return start;
}

/// An osculating perigee has no steady rate to measure, so that one stays the secular theory's.
SecularRates measuredRates(const NodeHistory& nodes, const DesignOrbit& orbit, const SecularTheory& theory) {
  const double durationS = nodes.timeS.back();
  const double perigeeRadS = secularRates(orbit, theory).argumentOfPerigeeRadS;
  return {.meanAnomalyRadS = twoPi * static_cast<double>(nodes.last()) / durationS - perigeeRadS,
          .argumentOfPerigeeRadS = perigeeRadS,
          .raanRadS = nodes.advanceRad.back() / durationS};
}

// NOLINTBEGIN(performance-unnecessary-value-param): a job must own its arguments.

/// Until the east longitude has changed by −2π `days`.
Job<ShootingIterations> shootOnAxis(SecantStart first, std::function<Job<NodeHistory>(double)> propagate, int days,
                                    double rotationRateRadS) {
  ShootingIterations iterations;
  const auto residualRad = [&](const ShootingTrial& trial) {
    const NodeHistory& history = trial.nodes;
    iterations.push_back({trial.unknown, trackDriftRad(history, history.last(), days, rotationRateRadS), history});
    return iterations.back().residualRad;
  };
  Job<ShootingTrial> search = shoot(first, propagate, residualRad);
  while (search.advance()) co_yield search.progress();
  co_return iterations;
}

}  // namespace

Job<ShootingIterations> shootRepeatOrbit(NodeStart start, RepeatPattern pattern, SecularTheory theory) {
  const auto propagate = [=](double axisKm) { return propagateToNodes(start.withAxis(axisKm), pattern.orbits); };
  return shootOnAxis(repeatSearchStart(start, pattern, theory), propagate, pattern.days, theory.body.rotationRateRadS);
}

Job<ShootingIterations> shootGeosynchronousOrbit(NodeStart start, int siderealDays, SecularTheory theory) {
  const double durationS = siderealDays * twoPi / theory.body.rotationRateRadS;
  const auto propagate = [=](double axisKm) { return propagateForTime(start.withAxis(axisKm), durationS); };
  return shootOnAxis(geosynchronousSearchStart(start, siderealDays, theory), propagate, 0,
                     theory.body.rotationRateRadS);
}

Job<SunSynchronousDesign> shootSunSynchronousOrbit(NodeStart start, int orbits, SecularTheory theory) {
  SunSynchronousDesign design;
  const auto propagate = [&](double unknown) {
    return propagateToNodes(withSunSynchronousUnknown(start, unknown), orbits);
  };
  const auto residualRadS = [&](const ShootingTrial& trial) {
    design.orbit = withSunSynchronousUnknown(start, trial.unknown).orbit;
    design.rates = measuredRates(trial.nodes, design.orbit, theory);
    logIteration(&design.iterations, design.orbit, design.rates.raanRadS - theory.meanSunRateRadS());
    return design.iterations.back().residualRadS;
  };
  Job<ShootingTrial> search = shoot(sunSynchronousSearchStart(start, theory), propagate, residualRadS);
  while (search.advance()) co_yield search.progress();
  co_return design;
}

// NOLINTEND(performance-unnecessary-value-param)

double trackDriftRad(const NodeHistory& nodes, std::size_t k, int days, double rotationRateRadS) {
  const double fraction = static_cast<double>(k) / static_cast<double>(nodes.last());
  return nodes.eastwardRad(k, rotationRateRadS) + twoPi * days * fraction;
}

std::size_t nearestReturn(const NodeHistory& nodes, double rotationRateRadS) {
  const auto closureRad = [&](std::size_t k) { return std::abs(wrapPi(nodes.eastwardRad(k, rotationRateRadS))); };
  std::size_t nearest = 1;
  for (std::size_t k = 2; k <= nodes.last(); ++k) nearest = closureRad(k) < closureRad(nearest) ? k : nearest;
  return nearest;
}

}  // namespace osculate
