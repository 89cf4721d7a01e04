#include "bodies/ephemeris.hpp"

#include <memory>
#include <vector>

#include "bodies/series.hpp"

namespace osculate {
namespace {

constexpr std::size_t spanDegree = 11;

/// How long a span each body's polynomials can cover. The Earth's is short because the Moon swings it.
constexpr std::array<double, solarBodyCount> spanDays{4096, 12, 64, 12, 6, 96, 256, 256, 256, 256, 2048};

using StateVector = Eigen::Matrix<double, 6, 1>;

/// Position and velocity as polynomials in a variable that runs from −1 to 1 over the span.
struct FittedSpan {
  int index = 0;
  std::array<StateVector, spanDegree + 1> coefficients;
};

/// Interpolates at Chebyshev's extreme points. They include both ends, so neighbouring spans join without a step.
FittedSpan fitSpan(SolarBody body, int index, double spanS) {
  FittedSpan span{.index = index};
  auto& c = span.coefficients;
  std::array<double, spanDegree + 1> nodes{};
  for (std::size_t k = 0; k <= spanDegree; ++k) {
    nodes[k] = -std::cos(pi * static_cast<double>(k) / spanDegree);
    const State state = seriesState(body, Instant::fromTtSinceJ2000S((index + (nodes[k] + 1) / 2) * spanS));
    c[k] << state.positionKm, state.velocityKmS;
  }
  // Newton's divided differences, then multiplied out into powers [BjorckPereyra1970].
  for (std::size_t k = 0; k < spanDegree; ++k) {
    for (std::size_t j = spanDegree; j > k; --j) c[j] = (c[j] - c[j - 1]) / (nodes[j] - nodes[j - k - 1]);
  }
  for (std::size_t k = spanDegree; k-- > 0;) {
    for (std::size_t j = k; j < spanDegree; ++j) c[j] -= nodes[k] * c[j + 1];
  }
  return span;
}

/// Each span has one slot that it may use, so finding it is quick and the memory is bounded.
const FittedSpan& fittedSpan(SolarBody body, int index, double spanS) {
  constexpr std::size_t slotCount = 1 << 16;
  thread_local std::array<std::vector<std::unique_ptr<FittedSpan>>, solarBodyCount> kept;
  auto& slots = kept[static_cast<std::size_t>(body)];
  if (slots.empty()) slots.resize(slotCount);
  auto& slot = slots[static_cast<std::size_t>(index) % slotCount];
  if (!slot || slot->index != index) slot = std::make_unique<FittedSpan>(fitSpan(body, index, spanS));
  return *slot;
}

/// No polynomial can follow Pluto's step from its series to its mean orbit.
bool plutoChangesTheory(double startS, double endS) {
  return plutoSeriesHolds(Instant::fromTtSinceJ2000S(startS)) != plutoSeriesHolds(Instant::fromTtSinceJ2000S(endS));
}

}  // namespace

const Mat3& eclipticToEquator() {
  static const Mat3 turn = turnAxesAboutX(-eclipticTiltRad);
  return turn;
}

State interpolatedState(SolarBody body, Instant when) {
  const double spanS = spanDays[static_cast<std::size_t>(body)] * secondsPerDay;
  const double index = std::floor(when.ttSinceJ2000S() / spanS);
  if (!(std::abs(index) < 1e9) ||
      (body == SolarBody::Pluto && plutoChangesTheory(index * spanS, (index + 1) * spanS))) {
    return seriesState(body, when);
  }
  const auto& c = fittedSpan(body, static_cast<int>(index), spanS).coefficients;
  const double x = 2 * (when.ttSinceJ2000S() - index * spanS) / spanS - 1;
  StateVector sum = c[spanDegree];
  for (std::size_t k = spanDegree; k-- > 0;) sum = sum * x + c[k];
  return {.positionKm = sum.head<3>(), .velocityKmS = sum.tail<3>()};
}

State relativeState(SolarBody body, SolarBody center, Instant when, State (*stateOf)(SolarBody, Instant)) {
  State sum{.positionKm = Vec3::Zero(), .velocityKmS = Vec3::Zero()};
  const auto add = [&](SolarBody part, int times) {
    if (times == 0 || part == SolarBody::Sun) return;
    const State state = stateOf(part, when);
    sum.positionKm += times * state.positionKm;
    sum.velocityKmS += times * state.velocityKmS;
  };
  // The Earth's own state is left out where it would cancel, so that the geocentric Moon keeps its digits.
  const auto goesWithEarth = [](SolarBody part) { return part == SolarBody::Earth || part == SolarBody::Moon ? 1 : 0; };
  add(SolarBody::Earth, goesWithEarth(body) - goesWithEarth(center));
  if (body != SolarBody::Earth) add(body, 1);
  if (center != SolarBody::Earth) add(center, -1);
  return sum;
}

State equatorialState(SolarBody body, SolarBody center, Instant when) {
  return turned(eclipticToEquator(), relativeState(body, center, when, interpolatedState));
}

}  // namespace osculate
