#include "orbits/mean_elements.hpp"

#include <algorithm>

#include "orbits/anomalies.hpp"
#include "orbits/equinoctial.hpp"

namespace osculate {
namespace {

/// a, f, g, h, k and the mean longitude ϖ + M: none is singular, so they can be added and averaged.
using Averageable = Eigen::Vector<double, 6>;
constexpr int meanLongitudeIndex = 5;

/// NaN on an open orbit.
Averageable averageableFrom(const State& state, double muKm3S2, int retrogradeFactor) {
  const auto [p, f, g, h, k, trueLongitude, factor] = equinoctialFromState(state, muKm3S2, retrogradeFactor);
  const double e = std::sqrt(f * f + g * g);
  if (!(e < 1)) return Averageable::Constant(notANumber);
  const double apse = std::atan2(g, f);
  return {p / (1 - e * e), f, g, h, k, apse + meanFromTrueAnomaly(trueLongitude - apse, e)};
}

std::optional<State> stateFromAverageable(const Averageable& values, double muKm3S2, int retrogradeFactor) {
  const double e = values.segment<2>(1).norm();
  if (!(e < 1 && values[0] > 0)) return std::nullopt;
  const double apse = std::atan2(values[2], values[1]);
  const double trueLongitude = apse + trueFromMeanAnomaly(values[meanLongitudeIndex] - apse, e);
  return stateFromEquinoctial(
      {semiLatusRectumKm(values[0], e), values[1], values[2], values[3], values[4], trueLongitude, retrogradeFactor},
      muKm3S2);
}

Vec3 oblateGravityKmS2(const Vec3& positionKm, const OblateBody& body) {
  return body.j2AccelerationKmS2(positionKm, Vec3::UnitZ()) - body.muKm3S2 / cube(positionKm.norm()) * positionKm;
}

/// Nyström's method of order 4. Its steps follow the radius, not an error estimate, so that the averages are smooth
/// functions of the state and can be inverted to rounding.
State nystromStep(const State& state, double stepS, const OblateBody& body) {
  const auto& [r, v] = state;
  const Vec3 atStart = oblateGravityKmS2(r, body);
  const Vec3 midway = oblateGravityKmS2(r + stepS / 2 * v + square(stepS) / 8 * atStart, body);
  const Vec3 atEnd = oblateGravityKmS2(r + stepS * v + square(stepS) / 2 * midway, body);
  return {.positionKm = r + stepS * v + square(stepS) / 6 * (atStart + 2 * midway),
          .velocityKmS = v + stepS / 6 * (atStart + 4 * midway + atEnd)};
}

/// The average departure from Keplerian motion over `spanS`, which may be negative, by Simpson's rule.
Averageable averageDeparture(State state, double spanS, const OblateBody& body, int retrogradeFactor) {
  constexpr double panelRad = 0.006;
  constexpr int maxPanels = 100'000;
  const Averageable start = averageableFrom(state, body.muKm3S2, retrogradeFactor);
  const double n = meanMotionRadS(start[0], body.muKm3S2);
  Averageable departure = Averageable::Zero();
  Averageable integral = Averageable::Zero();
  double timeS = 0;
  for (int panel = 0; panel < maxPanels && integral.allFinite(); ++panel) {
    const double restS = std::abs(spanS - timeS);
    const double panelS = std::min(restS, panelRad / meanMotionRadS(state.positionKm.norm(), body.muKm3S2));
    const double stepS = std::copysign(panelS / 2, spanS);
    integral += stepS / 3 * departure;
    for (const double weight : {4, 1}) {
      state = nystromStep(state, stepS, body);
      timeS += stepS;
      const double before = departure[meanLongitudeIndex];
      departure = averageableFrom(state, body.muKm3S2, retrogradeFactor) - start;
      departure[meanLongitudeIndex] = before + wrapPi(departure[meanLongitudeIndex] - n * timeS - before);
      integral += weight * stepS / 3 * departure;
    }
    if (panelS == restS) return integral / spanS;
  }
  return Averageable::Constant(notANumber);
}

Averageable averagesOf(const State& state, const OblateBody& body, int retrogradeFactor) {
  Averageable osculating = averageableFrom(state, body.muKm3S2, retrogradeFactor);
  if (body.j2 == 0 || !osculating.allFinite()) return osculating;
  const double halfPeriodS = keplerianPeriodS(osculating[0], body.muKm3S2) / 2;
  const Averageable ahead = averageDeparture(state, halfPeriodS, body, retrogradeFactor);
  const Averageable behind = averageDeparture(state, -halfPeriodS, body, retrogradeFactor);
  return osculating + (ahead + behind) / 2;
}

}  // namespace

std::optional<Elements> meanElementsOf(const State& state, const OblateBody& body) {
  const int factor = retrogradeFactorOf(state);
  const auto mean = stateFromAverageable(averagesOf(state, body, factor), body.muKm3S2, factor);
  if (!mean) return std::nullopt;
  return elementsFromState(*mean, body.muKm3S2);
}

std::optional<State> stateFromMeanElements(const Elements& mean, const OblateBody& body) {
  constexpr int maxIterations = 100;
  std::optional<State> state = stateFromElements(mean, body.muKm3S2);
  const int factor = retrogradeFactorOf(*state);
  const Averageable wanted = averageableFrom(*state, body.muKm3S2, factor);
  Averageable osculating = wanted;
  double lastError = infinity;
  for (int iteration = 0; iteration < maxIterations && state; ++iteration) {
    Averageable missing = wanted - averagesOf(*state, body, factor);
    missing[meanLongitudeIndex] = wrapPi(missing[meanLongitudeIndex]);
    const double error = std::abs(missing[0] / wanted[0]) + missing.tail<5>().norm();
    const bool downToRounding = error < 1e-9 && error >= lastError;
    if (error < 1e-12 || downToRounding) return state;
    lastError = error;
    osculating += missing;
    state = stateFromAverageable(osculating, body.muKm3S2, factor);
  }
  return std::nullopt;
}

}  // namespace osculate
