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
  double middleS = 0;
  double perSecond = 0;
  std::array<StateVector, spanDegree + 1> coefficients;
};

/// Interpolates at Chebyshev's extreme points. They include both ends, so neighbouring spans join without a step.
FittedSpan fitSpan(SolarBody body, int index, double spanS) {
  FittedSpan span{.index = index, .middleS = (index + 0.5) * spanS, .perSecond = 2 / spanS};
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

/// Null where the series must serve: no polynomial can follow Pluto's step from its series to its mean orbit.
const FittedSpan* spanHolding(SolarBody body, double ttS) {
  const double spanS = spanDays[static_cast<std::size_t>(body)] * secondsPerDay;
  const double index = std::floor(ttS / spanS);
  const auto plutoSeriesAt = [spanS](double spans) {
    return plutoSeriesHolds(Instant::fromTtSinceJ2000S(spans * spanS));
  };
  if (!(std::abs(index) < 1e9) || (body == SolarBody::Pluto && plutoSeriesAt(index) != plutoSeriesAt(index + 1))) {
    return nullptr;
  }
  return &fittedSpan(body, static_cast<int>(index), spanS);
}

}  // namespace

const Mat3& eclipticToEquator() {
  static const Mat3 rotation = rotationAboutX(-obliquityJ2000Rad);
  return rotation;
}

State interpolatedState(SolarBody body, Instant when) {
  const FittedSpan* const span = spanHolding(body, when.ttSinceJ2000S());
  if (!span) return seriesState(body, when);
  const double x = (when.ttSinceJ2000S() - span->middleS) * span->perSecond;
  StateVector sum = span->coefficients[spanDegree];
  for (std::size_t k = spanDegree; k-- > 0;) sum = sum * x + span->coefficients[k];
  return {.positionKm = sum.head<3>(), .velocityKmS = sum.tail<3>()};
}

LaneState interpolatedStates(SolarBody body, const Lanes& ttS) {
  const FittedSpan* const span = spanHolding(body, ttS[0]);
  const Lanes x = span ? (ttS - span->middleS) * span->perSecond : Lanes{infinity};
  if (anyLane(x > 1 - 1e-9)) {
    return gatherStates(
        [&](std::size_t lane) { return interpolatedState(body, Instant::fromTtSinceJ2000S(ttS[lane])); });
  }
  LaneState sum{{0, 0, 0}, {0, 0, 0}};
  // Unrolled, the six sums would be worked one after another instead of side by side.
#pragma GCC unroll 1
  for (std::size_t k = spanDegree + 1; k-- > 0;) {
    const StateVector& c = span->coefficients[k];
    sum = {x * sum.positionKm + LaneVector{c[0], c[1], c[2]}, x * sum.velocityKmS + LaneVector{c[3], c[4], c[5]}};
  }
  return sum;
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
  return rotated(eclipticToEquator(), relativeState(body, center, when, interpolatedState));
}

}  // namespace osculate
