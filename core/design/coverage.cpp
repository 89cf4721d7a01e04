#include "design/coverage.hpp"

#include <algorithm>
#include <vector>

// Time is counted in slots: one satellite or another crosses the node at the start of each, and a cycle has
// satellites × orbits of them. From one slot to the next, the strips move west by 2π days/slots.
namespace osculate {
namespace {

/// The longitudes that the ascending, or the descending, pass of slot 0 sees.
struct PassStrip {
  double westRad;
  double widthRad;
  /// When in the slot, from 0 to 1.
  double phase;
};

std::vector<PassStrip> stripsOfFirstSlot(double latitudeRad, const SwathPattern& swaths) {
  const double s = std::sin(swaths.inclinationRad);
  const double c = std::cos(swaths.inclinationRad);
  const double sinPhi = std::sin(latitudeRad);
  const double cosPhi = std::cos(latitudeRad);

  // Where an edge of the swath meets the latitude: θ east of the node, with the satellite at argument of latitude u.
  const auto edge = [&](double sideRad) {
    const double theta = std::asin(std::clamp((c * sinPhi + std::sin(sideRad)) / (s * cosPhi), -1.0, 1.0));
    return std::pair{theta, std::atan2(s * sinPhi + c * cosPhi * std::sin(theta), cosPhi * std::cos(theta))};
  };
  const auto [thetaPlus, uPlus] = edge(swaths.halfSwathRad);
  const auto [thetaMinus, uMinus] = edge(-swaths.halfSwathRad);

  const double q = swaths.pattern.orbitsPerDay();
  const auto strip = [&](double theta1, double u1, double theta2, double u2) {
    // The access comes whole slots after its node. Take instead the pass that is that many slots earlier.
    const double slots = swaths.satellites * (u1 + u2) / (2 * twoPi);
    const double shiftRad = twoPi * std::floor(slots) / (swaths.satellites * q);
    const double oneEndRad = theta1 - u1 / q + shiftRad;
    const double otherEndRad = theta2 - u2 / q + shiftRad;
    return PassStrip{std::min(oneEndRad, otherEndRad), std::abs(oneEndRad - otherEndRad), slots - std::floor(slots)};
  };
  std::vector<PassStrip> strips;
  if (swaths.direction != SwathPasses::descending) strips.push_back(strip(thetaPlus, uPlus, thetaMinus, uMinus));
  if (swaths.direction != SwathPasses::ascending) {
    strips.push_back(strip(pi - thetaPlus, pi - uPlus, pi - thetaMinus, pi - uMinus));
  }
  if (strips.front().phase > strips.back().phase) std::swap(strips.front(), strips.back());
  return strips;
}

struct PointAccesses {
  int count = 0;
  double maxGapSlots = 0;
};

/// Steps through the cycle, and so meets the accesses at one longitude in order of time.
PointAccesses accessesAt(double longitudeRad, std::vector<PassStrip> strips, int slots, int days) {
  // Count longitude from the ground point, so that each strip starts less than 2π to its west.
  for (PassStrip& strip : strips) strip.westRad = -wrapTwoPi(longitudeRad - strip.westRad);
  PointAccesses accesses;
  double first = 0;
  double last = 0;
  for (int slot = 0; slot < slots; ++slot) {
    const double movedRad = twoPi / slots * (slot * days % slots);
    for (const PassStrip& strip : strips) {
      const double eastOfEdgeRad = movedRad - strip.westRad;
      if ((eastOfEdgeRad < twoPi ? eastOfEdgeRad : eastOfEdgeRad - twoPi) >= strip.widthRad) continue;
      const double time = slot + strip.phase;
      if (accesses.count++ == 0) first = last = time;
      accesses.maxGapSlots = std::max(accesses.maxGapSlots, time - last);
      last = time;
    }
  }
  accesses.maxGapSlots = std::max(accesses.maxGapSlots, first + slots - last);
  return accesses;
}

}  // namespace

LatitudeCoverage coverageAt(double latitudeRad, const SwathPattern& swaths) {
  const std::vector<PassStrip> strips = stripsOfFirstSlot(latitudeRad, swaths);
  const int slots = swaths.satellites * swaths.pattern.orbits;

  // Points this far apart are seen alike, only later. So every strip ends where one of the first slot's does.
  const double spanRad = twoPi * std::gcd(swaths.pattern.days, slots) / slots;
  std::vector<double> cutsRad;
  for (const PassStrip& strip : strips) {
    cutsRad.push_back(wrapTo(strip.westRad, spanRad));
    cutsRad.push_back(wrapTo(strip.westRad + strip.widthRad, spanRad));
  }
  std::ranges::sort(cutsRad);
  cutsRad.push_back(cutsRad.front() + spanRad);

  double keptRad = 0;
  double coveredRad = 0;
  double gapTimesWidthRad = 0;
  double maxGapSlots = 0;
  for (std::size_t k = 1; k < cutsRad.size(); ++k) {
    const double widthRad = cutsRad[k] - cutsRad[k - 1];
    if (widthRad < 1e-9) continue;
    keptRad += widthRad;
    const PointAccesses accesses = accessesAt(cutsRad[k] - widthRad / 2, strips, slots, swaths.pattern.days);
    if (accesses.count == 0) continue;
    coveredRad += widthRad;
    gapTimesWidthRad += widthRad / accesses.count;
    maxGapSlots = std::max(maxGapSlots, accesses.maxGapSlots);
  }
  if (coveredRad == 0) return {};
  return {
      .coveredFraction = coveredRad / keptRad, .meanGap = gapTimesWidthRad / coveredRad, .maxGap = maxGapSlots / slots};
}

}  // namespace osculate
