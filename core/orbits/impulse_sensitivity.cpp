#include "orbits/impulse_sensitivity.hpp"

#include <algorithm>
#include <vector>

#include "numerics/roots.hpp"
#include "orbits/gauss_rates.hpp"

namespace osculate {
namespace {

/// Where a positive function of an angle is largest; of maxima that tie, the first from 0. NaN if it has no values.
double argumentOfMaximumDeg(const ScalarFunction& size) {
  // The functions here have at most a few maxima, which this scan keeps far apart.
  constexpr int places = 720;
  constexpr double spacingDeg = 360.0 / places;
  constexpr double rounding = 1e-14;
  std::vector<double> sizes;
  sizes.reserve(places);
  for (int place = 0; place < places; ++place) sizes.push_back(size(place * spacingDeg));

  struct Maximum {
    double atDeg, size;
  };
  std::vector<Maximum> maxima;
  for (std::size_t place = 0; place < places; ++place) {
    const double neighbour = std::max(sizes[(place + 1) % places], sizes[(place + places - 1) % places]);
    if (!(sizes[place] * (1 + rounding) >= neighbour)) continue;
    const double nearDeg = static_cast<double>(place) * spacingDeg;
    const Minimum found =
        findMinimum([&](double atDeg) { return -size(atDeg); }, nearDeg - spacingDeg, nearDeg + spacingDeg);
    // A maximum at an apsis must stay exactly there, and not become 359.999999°.
    const bool higher = -found.value > sizes[place] * (1 + rounding);
    maxima.push_back(higher ? Maximum{wrap360(found.at), -found.value} : Maximum{nearDeg, sizes[place]});
  }
  if (maxima.empty()) return notANumber;
  const double largest = std::ranges::max(maxima, {}, &Maximum::size).size;
  std::erase_if(maxima, [largest](const Maximum& each) { return each.size < largest * (1 - 1e-9); });
  return std::ranges::min(maxima, {}, &Maximum::atDeg).atDeg;
}

}  // namespace

ImpulseSensitivity impulseSensitivity(Elements orbit, double trueAnomalyRad, double muKm3S2) {
  orbit.trueAnomalyRad = trueAnomalyRad;
  ImpulseSensitivity table;
  for (int axis = 0; axis < 3; ++axis) {
    const Vec3 unit = Vec3::Unit(axis);
    const ElementDerivatives rates = gaussRatesRsw(orbit, unit, muKm3S2);
    table.col(axis) << rates.semiMajorAxisKmS, rates.eccentricityPerS, rates.inclinationRadS, rates.raanRadS,
        rates.argumentOfPeriapsisRadS, meanAnomalyPerturbationRadS(orbit, unit, muKm3S2);
  }
  if (!isInclined(orbit)) table.row(raanRow).setConstant(notANumber);
  if (!isInclined(orbit) || !isEccentric(orbit)) table.row(argumentOfPeriapsisRow).setConstant(notANumber);
  if (!isEccentric(orbit)) table.row(meanAnomalyRow).setConstant(notANumber);
  return table;
}

double anomalyOfMaxSensitivityDeg(SensitivityRow row, const Elements& orbit, double muKm3S2) {
  return argumentOfMaximumDeg(
      [&](double atDeg) { return impulseSensitivity(orbit, radians(atDeg), muKm3S2).row(row).norm(); });
}

}  // namespace osculate
