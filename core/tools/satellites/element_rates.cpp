#include "osculate/element_rates.hpp"

#include <algorithm>

#include "frames/local_axes.hpp"
#include "numerics/roots.hpp"
#include "orbits/gauss_rates.hpp"
#include "tools/shared/central_body_input.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/orbit_input.hpp"
#include "tools/shared/orbit_output.hpp"

namespace osculate {
namespace {

/// A row for each element, a column for each of R, S and W.
using RateTable = Eigen::Matrix<double, 6, 3>;
enum RateRow { axisRow, eccentricityRow, inclinationRow, nodeRow, perigeeRow, meanAnomalyRow };

bool hasNode(const Elements& orbit) { return std::sin(orbit.inclinationRad) >= singularElement; }
bool hasPerigee(const Elements& orbit) { return orbit.eccentricity >= singularElement; }

RateTable ratesPerMS(Elements orbit, double trueAnomalyDeg, double muKm3S2) {
  orbit.trueAnomalyRad = radians(trueAnomalyDeg);
  RateTable table;
  for (int axis = 0; axis < 3; ++axis) {
    const Vec3 impulseKmS = 1e-3 * Vec3::Unit(axis);
    const ElementDerivatives rates = gaussRatesRsw(orbit, impulseKmS, muKm3S2);
    table.col(axis) << rates.semiMajorAxisKmS, rates.eccentricityPerS, degrees(rates.inclinationRadS),
        degrees(rates.raanRadS), degrees(rates.argumentOfPeriapsisRadS),
        degrees(meanAnomalyPerturbationRadS(orbit, impulseKmS, muKm3S2));
  }
  if (!hasNode(orbit)) table.row(nodeRow).setConstant(notANumber);
  if (!hasNode(orbit) || !hasPerigee(orbit)) table.row(perigeeRow).setConstant(notANumber);
  if (!hasPerigee(orbit)) table.row(meanAnomalyRow).setConstant(notANumber);
  return table.array() + 0.0;  // Turns −0 into 0.
}

/// Where a positive function of an angle is largest; of maxima that tie, the first from 0. NaN if it has no values.
double argumentOfMaximumDeg(const ScalarFunction& size) {
  constexpr int places = 720;
  constexpr double spacingDeg = 360.0 / places;
  constexpr double rounding = 1e-14;
  Series sizes;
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

BestImpulse bestImpulseFor(int row, const StartingOrbit& given, Elements orbit, double muKm3S2) {
  const double placeDeg =
      argumentOfMaximumDeg([&](double atDeg) { return ratesPerMS(orbit, atDeg, muKm3S2).row(row).norm(); });
  const RateTable table = ratesPerMS(orbit, placeDeg, muKm3S2);
  const double change = table.row(row).norm();
  const Vec3 direction = table.row(row) / change;
  BestImpulse best{.trueAnomalyDeg = placeDeg, .direction = toVector3(direction), .changePerMS = change};
  int other = 0;
  for (const auto member : PerElement<Omissible<double>>::members()) {
    if (other != row) best.sideEffects.*member = table.row(other).dot(direction);
    ++other;
  }
  orbit.trueAnomalyRad = radians(placeDeg);
  OrbitState there = given.start;
  there.state = stateFromElements(orbit, muKm3S2);
  best.inertialDirection = toVector3(fromLocalAxes(LocalAxes::rsw, there.state, direction));
  if (!std::isnan(placeDeg)) best.orbit = orbitOf(there, given.name);
  return best;
}

void appendRates(RatesByAxis& series, const Vec3& rates) {
  series.radial.push_back(rates.x());
  series.alongTrack.push_back(rates.y());
  series.crossTrack.push_back(rates.z());
}

void warnOfUndefinedElements(const Elements& orbit, Warnings& warnings) {
  if (!hasNode(orbit)) {
    warnings.emplace_back("An equatorial orbit has no node, so Ω and ω have no rates.");
  }
  if (!hasPerigee(orbit)) {
    warnings.emplace_back(
        "A circular orbit has no perigee, so ω and the mean anomaly have no rates, and the true "
        "anomaly counts from the node. Any impulse in its plane raises e.");
  }
}

}  // namespace

ElementRatesResult elementRates(const ElementRatesRequest& request) {
  requireWithin("samples", request.samples, 2, 100'000);
  ElementRatesResult result;
  const CentralBody body = resolveCentralBody(chosenCentralBody(request, request.orbit.centralBody), request.constants);
  const StartingOrbit given = resolveOrbit(request.orbit, body, request.frame, result.warnings);
  requireEllipse(request.orbit, given.start.state, body);
  const Elements orbit = elementsFromState(given.start.state, body.muKm3S2);
  result.orbit = orbitOf(given.start, given.name);
  warnIfUnderground(request.orbit, given.start.state, body, result.warnings);
  warnOfUndefinedElements(orbit, result.warnings);

  for (int sample = 0; sample < request.samples; ++sample) {
    result.trueAnomalyDeg.push_back(360.0 * sample / (request.samples - 1));
    const RateTable table = ratesPerMS(orbit, result.trueAnomalyDeg.back(), body.muKm3S2);
    int row = 0;
    for (const auto member : PerElement<RatesByAxis>::members())
      appendRates(result.rates.elements.*member, table.row(row++));
    appendRates(result.rates.meanAnomalyDeg, table.row(meanAnomalyRow));
  }
  int row = 0;
  for (const auto member : PerElement<BestImpulse>::members())
    result.best.*member = bestImpulseFor(row++, given, orbit, body.muKm3S2);
  result.constants = constantsUsed(body);
  return result;
}

}  // namespace osculate
