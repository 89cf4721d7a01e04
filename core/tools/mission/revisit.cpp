#include "osculate/revisit.hpp"

#include "design/coverage.hpp"
#include "design/sensor.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/design_inputs.hpp"

namespace osculate {
namespace {

constexpr double maxSwathKm = 6000;

void checkRevisit(const RevisitRequest& request) {
  const RepeatDesign& design = request.design;
  if (design.orbits < 2 * design.days) {
    throw InputError{"orbits", show(design.orbits) + " orbits are too few: the swath model needs two a day. Use " +
                                   show(2 * design.days) + " or more."};
  }
  if (design.inclinationDeg) requireWithin("inclinationDeg", *design.inclinationDeg, 0.1, 179.9);
  if (design.eccentricity) requireWithin("eccentricity", *design.eccentricity, 0, 0.01);
  requireWithin("satellites", request.satellites, 1, 100);
  if (const int maxSatellites = 10000 / design.orbits; request.satellites > maxSatellites) {
    throw InputError{"satellites", show(request.satellites) + " satellites on " + show(design.orbits) +
                                       " orbits make more than 10,000 passes. Use at most " + show(maxSatellites) +
                                       "."};
  }
  if (request.swathKm) {
    refuseGiven("halfAngleDeg", request.halfAngleDeg, "Give the swath or the sensor's half-angle, not both.");
    requirePositive("swathKm", *request.swathKm, maxSwathKm);
  } else {
    requirePositive("halfAngleDeg", requireGiven("swathKm", request.halfAngleDeg, "Give the swath or the half-angle."),
                    90);
  }
}

Series checkedLatitudesDeg(const std::optional<Series>& givenDeg) {
  Series latitudesDeg = givenDeg.value_or(Series{});
  if (!givenDeg) {
    for (int latitudeDeg = -89; latitudeDeg <= 89; ++latitudeDeg) latitudesDeg.push_back(latitudeDeg);
  }
  if (latitudesDeg.empty() || latitudesDeg.size() > 2000) {
    throw InputError{"latitudesDeg",
                     "Give from 1 to 2,000 latitudes, not " + std::to_string(latitudesDeg.size()) + "."};
  }
  for (const double latitudeDeg : latitudesDeg) requireWithin("latitudesDeg", latitudeDeg, -89.9, 89.9);
  return latitudesDeg;
}

double checkedSwathKm(double halfAngleRad, const SensorGeometry& sensor) {
  const double limbRad = sensor.limbNadirAngleRad();
  if (halfAngleRad > limbRad) {
    throw InputError{"halfAngleDeg", show(degrees(halfAngleRad)) + "° looks past the Earth's limb, which from this " +
                                         "orbit is " + show(degrees(limbRad), 4) + "° off the nadir. Use less."};
  }
  const double swathKm = sensor.swathKm(sensor.centralAngleRad(halfAngleRad));
  if (swathKm > maxSwathKm) {
    throw InputError{"halfAngleDeg", show(degrees(halfAngleRad)) + "° sweeps " + show(swathKm, 4) +
                                         " km. Use a smaller angle, for a swath of at most 6,000 km."};
  }
  return swathKm;
}

SwathPasses swathPassesOf(PassDirection direction) {
  if (direction == PassDirection::Both) return SwathPasses::both;
  return direction == PassDirection::Ascending ? SwathPasses::ascending : SwathPasses::descending;
}

}  // namespace

Job<RevisitResult> revisit(RevisitRequest request) {
  const SecularTheory theory = checkedTheory(request.constants, request.design.method);
  Warnings warnings;
  const RepeatConditions conditions = checkedConditions(request.design, warnings);
  checkRevisit(request);
  RevisitByLatitude table{.latitudeDeg = checkedLatitudesDeg(request.latitudesDeg)};

  const DesignOrbit orbit = designRepeatOrbit(conditions, theory, warnings).orbit;
  const double repeatDays = conditions.pattern.orbits * secularRates(orbit, theory).nodalPeriodS() / secondsPerDay;
  const SensorGeometry sensor{orbit.semiMajorAxisKm, request.constants.radiusKm};
  const double swathKm = request.swathKm ? *request.swathKm : checkedSwathKm(radians(*request.halfAngleDeg), sensor);
  if (const double horizonKm = sensor.swathKm(sensor.horizonCentralAngleRad()); swathKm > horizonKm) {
    warnings.push_back("From this orbit only " + show(horizonKm, 4) +
                       " km lie within the horizon, so no sensor sweeps so wide a swath.");
  }

  const SwathPattern swaths{conditions.pattern, orbit.inclinationRad, sensor.centralAngleOfSwathRad(swathKm),
                            request.satellites, swathPassesOf(request.direction)};
  for (std::size_t k = 0; k < table.latitudeDeg.size(); ++k) {
    const LatitudeCoverage coverage = coverageAt(radians(table.latitudeDeg[k]), swaths);
    table.coveredFraction.push_back(coverage.coveredFraction);
    table.meanGapDays.push_back(coverage.meanGap * repeatDays);
    table.longestGapDays.push_back(coverage.maxGap * repeatDays);
    if (k % 60 == 59) co_yield static_cast<double>(k) / static_cast<double>(table.latitudeDeg.size());
  }
  co_return RevisitResult{.semiMajorAxisKm = orbit.semiMajorAxisKm,
                          .inclinationDeg = request.design.inclinationDeg.value_or(degrees(orbit.inclinationRad)),
                          .repeatDays = repeatDays,
                          .swathKm = swathKm,
                          .byLatitude = std::move(table),
                          .constants = request.constants,
                          .warnings = std::move(warnings)};
}

}  // namespace osculate
