#include "osculate/element_rates.hpp"

#include <algorithm>

#include "numerics/roots.hpp"
#include "orbits/gauss_rates.hpp"
#include "tools/shared/central_body_input.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/orbit_input.hpp"

namespace osculate {
namespace {

/// A row for each element, a column for each of R, S and W.
using RateTable = Eigen::Matrix<double, 6, 3>;
enum RateRow { AxisRow, EccentricityRow, InclinationRow, NodeRow, PerigeeRow, MeanAnomalyRow };

bool hasNode(const Elements& orbit) { return std::sin(orbit.inclinationRad) >= singularElement; }
bool hasPerigee(const Elements& orbit) { return orbit.eccentricity >= singularElement; }

/// The sixth of Gauss's equations less the mean motion, [Vallado2013] section 9.3. No propagation needs it.
double meanAnomalyChangeRad(const Elements& orbit, const Vec3& impulseKmS, double muKm3S2) {
  const double p = orbit.semiLatusRectumKm;
  const double e = orbit.eccentricity;
  const double cosine = std::cos(orbit.trueAnomalyRad);
  const double r = p / (1 + e * cosine);
  const double push =
      (p * cosine - 2 * r * e) * impulseKmS.x() - (p + r) * std::sin(orbit.trueAnomalyRad) * impulseKmS.y();
  return std::sqrt(1 - e * e) * push / (std::sqrt(muKm3S2 * p) * e);
}

RateTable ratesPerMS(Elements orbit, double trueAnomalyDeg, double muKm3S2) {
  orbit.trueAnomalyRad = radians(trueAnomalyDeg);
  RateTable table;
  for (int axis = 0; axis < 3; ++axis) {
    const Vec3 impulseKmS = 1e-3 * Vec3::Unit(axis);
    const ElementDerivatives rates = gaussRatesRsw(orbit, impulseKmS, muKm3S2);
    table.col(axis) << rates.semiMajorAxisKmS, rates.eccentricityPerS, degrees(rates.inclinationRadS),
        degrees(rates.raanRadS), degrees(rates.argumentOfPeriapsisRadS),
        degrees(meanAnomalyChangeRad(orbit, impulseKmS, muKm3S2));
  }
  if (!hasNode(orbit)) table.row(NodeRow).setConstant(notANumber);
  if (!hasNode(orbit) || !hasPerigee(orbit)) table.row(PerigeeRow).setConstant(notANumber);
  if (!hasPerigee(orbit)) table.row(MeanAnomalyRow).setConstant(notANumber);
  return table.array() + 0.0;  // Turns −0 into 0.
}

/// Where a positive function of an angle is greatest; of maxima that tie, the first from 0. NaN if it has no values.
double highestPlaceDeg(const ScalarFunction& size) {
  constexpr int places = 720;
  constexpr double spacingDeg = 360.0 / places;
  constexpr double rounding = 1e-14;
  Series sizes;
  for (int place = 0; place < places; ++place) sizes.push_back(size(place * spacingDeg));

  struct Top {
    double atDeg, size;
  };
  std::vector<Top> tops;
  for (std::size_t place = 0; place < places; ++place) {
    const double neighbour = std::max(sizes[(place + 1) % places], sizes[(place + places - 1) % places]);
    if (!(sizes[place] * (1 + rounding) >= neighbour)) continue;
    const double nearDeg = static_cast<double>(place) * spacingDeg;
    const Minimum found =
        findMinimum([&](double atDeg) { return -size(atDeg); }, nearDeg - spacingDeg, nearDeg + spacingDeg);
    // A maximum at an apsis must stay exactly there, and not become 359.999999°.
    const bool higher = -found.value > sizes[place] * (1 + rounding);
    tops.push_back(higher ? Top{wrap360(found.at), -found.value} : Top{nearDeg, sizes[place]});
  }
  if (tops.empty()) return notANumber;
  const double greatest = std::ranges::max(tops, {}, &Top::size).size;
  std::erase_if(tops, [greatest](const Top& top) { return top.size < greatest * (1 - 1e-9); });
  return std::ranges::min(tops, {}, &Top::atDeg).atDeg;
}

BestImpulse bestImpulseFor(int row, const Elements& orbit, double muKm3S2) {
  const double placeDeg =
      highestPlaceDeg([&](double atDeg) { return ratesPerMS(orbit, atDeg, muKm3S2).row(row).norm(); });
  const RateTable table = ratesPerMS(orbit, placeDeg, muKm3S2);
  const double change = table.row(row).norm();
  const Vec3 direction = table.row(row) / change;
  BestImpulse best{.trueAnomalyDeg = placeDeg, .direction = toVector3(direction), .changePerMS = change};
  int other = 0;
  for (const auto member : PerElement<Omissible<double>>::members()) {
    if (other != row) best.sideEffects.*member = table.row(other).dot(direction);
    ++other;
  }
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
        "anomaly counts from the node. Any push in its plane raises e.");
  }
}

}  // namespace

ElementRatesResult elementRates(const ElementRatesRequest& request) {
  requireWithin("samples", request.samples, 2, 100'000);
  ElementRatesResult result;
  const CentralBody body = resolveCentralBody(request.centralBody, request.constants);
  const OrbitRules rules = orbitRulesFor(body, request.frame);
  const StartingOrbit start = resolveOrbit(request.orbit, rules, result.warnings);
  static_cast<void>(resolveFrame(body, request.frame, start.epoch));  // Only to refuse a frame that the body lacks.
  const Elements orbit = elementsFromState(start.state, body.muKm3S2);
  warnIfUnderground(request.orbit, start.state, rules, result.warnings);
  warnOfUndefinedElements(orbit, result.warnings);

  for (int sample = 0; sample < request.samples; ++sample) {
    result.trueAnomalyDeg.push_back(360.0 * sample / (request.samples - 1));
    const RateTable table = ratesPerMS(orbit, result.trueAnomalyDeg.back(), body.muKm3S2);
    int row = 0;
    for (const auto member : PerElement<RatesByAxis>::members())
      appendRates(result.rates.elements.*member, table.row(row++));
    appendRates(result.rates.meanAnomalyDeg, table.row(MeanAnomalyRow));
  }
  int row = 0;
  for (const auto member : PerElement<BestImpulse>::members())
    result.best.*member = bestImpulseFor(row++, orbit, body.muKm3S2);
  result.constants = constantsUsed(body);
  return result;
}

}  // namespace osculate
