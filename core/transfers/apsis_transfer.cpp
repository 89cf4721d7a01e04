#include "transfers/apsis_transfer.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "numerics/angles.hpp"
#include "numerics/roots.hpp"
#include "orbits/elements.hpp"

namespace osculate {
namespace {

/// The least of `cost` from 0 to `end`. It may dip several times, so each dip of a scan is refined.
Minimum lowestDip(const ScalarFunction& cost, double end) {
  constexpr int intervals = 48;
  const auto scanned = [&](int index) { return end * std::clamp(index, 0, intervals) / intervals; };
  std::array<double, intervals + 1> values{};
  for (int index = 0; index <= intervals; ++index) values[index] = cost(scanned(index));

  Minimum lowest{.at = 0, .value = values[0]};
  const auto consider = [&lowest](const Minimum& candidate) {
    if (candidate.value < lowest.value * (1 - 1e-15)) lowest = candidate;
  };
  consider({.at = end, .value = values[intervals]});
  for (int index = 0; index <= intervals; ++index) {
    const bool fallsTo = index == 0 || values[index] < values[index - 1];
    const bool risesFrom = index == intervals || values[index] <= values[index + 1];
    if (fallsTo && risesFrom) consider(findMinimum(cost, scanned(index - 1), scanned(index + 1)));
  }
  return lowest;
}

/// The share of a turn that the first of `burns` should make, and the least that all of them then cost.
Minimum firstShareOfTurn(std::span<const ApsisBurn> burns, double turnRad) {
  const auto costWith = [&](double shareRad) {
    ApsisBurn first = burns.front();
    first.planeChangeRad = shareRad;
    const double leftRad = std::max(0.0, turnRad - shareRad);
    return first.deltaVKmS() + (burns.size() == 1 ? 0 : firstShareOfTurn(burns.subspan(1), leftRad).value);
  };
  if (burns.size() == 1 || turnRad == 0) return {.at = turnRad, .value = costWith(turnRad)};
  return lowestDip(costWith, turnRad);
}

}  // namespace

double CoaxialOrbit::speedKmS(bool onPlusX, double muKm3S2) const {
  return std::sqrt(2 * muKm3S2 * radiusKm(!onPlusX) / (radiusKm(onPlusX) * (plusXKm + minusXKm)));
}

Vec3 CoaxialOrbit::positionKm(double phaseRad) const {
  const double along = plusXKm * square(std::cos(phaseRad / 2)) - minusXKm * square(std::sin(phaseRad / 2));
  const double across = std::sqrt(plusXKm * minusXKm) * std::sin(phaseRad);
  return {along, across * std::cos(tiltRad), across * std::sin(tiltRad)};
}

double CoaxialOrbit::timeFromPlusXS(double phaseRad, double muKm3S2) const {
  // Kepler's equation, with an eccentricity that is negative when +x is the apoapsis.
  const double e = (minusXKm - plusXKm) / (minusXKm + plusXKm);
  return (phaseRad - e * std::sin(phaseRad)) / meanMotionRadS((plusXKm + minusXKm) / 2, muKm3S2);
}

double ApsisBurn::deltaVKmS() const {
  // The law of cosines, in a form that keeps its digits when the burn is small.
  return std::sqrt(square(speedAfterKmS - speedBeforeKmS) +
                   4 * speedBeforeKmS * speedAfterKmS * square(std::sin(planeChangeRad / 2)));
}

Vec3 ApsisBurn::deltaVRswKmS() const {
  const double crossTrack = speedAfterKmS * std::sin(planeChangeRad);
  return {0, speedAfterKmS * std::cos(planeChangeRad) - speedBeforeKmS, onPlusX ? crossTrack : 0 - crossTrack};
}

std::vector<ApsisBurn> apsisTransfer(const CoaxialOrbit& from, const CoaxialOrbit& to, bool startOnPlusX,
                                     const std::vector<double>& intermediateRadiiKm, double muKm3S2) {
  // Each burn moves the apsis across the body from it; the last two set those of the target.
  const std::size_t count = intermediateRadiiKm.size() + 2;
  std::vector<ApsisBurn> burns;
  CoaxialOrbit orbit = from;
  double timeS = 0;
  bool onPlusX = startOnPlusX;
  for (std::size_t index = 0; index < count; ++index, onPlusX = !onPlusX) {
    const double speedBeforeKmS = orbit.speedKmS(onPlusX, muKm3S2);
    double& acrossKm = onPlusX ? orbit.minusXKm : orbit.plusXKm;
    acrossKm = index < intermediateRadiiKm.size() ? intermediateRadiiKm[index] : to.radiusKm(!onPlusX);
    burns.push_back({.onPlusX = onPlusX,
                     .timeS = timeS,
                     .radiusKm = orbit.radiusKm(onPlusX),
                     .speedBeforeKmS = speedBeforeKmS,
                     .speedAfterKmS = orbit.speedKmS(onPlusX, muKm3S2),
                     .orbitAfter = orbit});
    timeS += keplerianPeriodS((orbit.plusXKm + orbit.minusXKm) / 2, muKm3S2) / 2;
  }

  double tiltRad = from.tiltRad;
  for (std::size_t index = 0; index < count; ++index) {
    burns[index].planeChangeRad =
        firstShareOfTurn(std::span{burns}.subspan(index), std::max(0.0, to.tiltRad - tiltRad)).at;
    tiltRad += burns[index].planeChangeRad;
    burns[index].orbitAfter.tiltRad = tiltRad;
  }
  return burns;
}

double totalDeltaVKmS(const std::vector<ApsisBurn>& burns) {
  double total = 0;
  for (const ApsisBurn& burn : burns) total += burn.deltaVKmS();
  return total;
}

}  // namespace osculate
