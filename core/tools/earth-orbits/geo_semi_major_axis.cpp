#include "osculate/geo_semi_major_axis.hpp"

#include "frames/earth_orientation.hpp"
#include "tools/earth-orbits/integrated_model.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/design_inputs.hpp"

namespace osculate {
namespace {

DatedElements geosynchronousElements(const GeoSemiMajorAxisRequest& request, const IntegratedModel& model,
                                     Warnings& warnings) {
  constexpr double maxInclinationDeg = 80;
  if (request.orbit) {
    refuseBesideOrbit({{"epoch", request.epoch.has_value()},
                       {"longitudeDeg", request.longitudeDeg.has_value()},
                       {"eccentricity", request.eccentricity != 0},
                       {"inclinationDeg", request.inclinationDeg != 0},
                       {"argumentOfPerigeeDeg", request.argumentOfPerigeeDeg != 0}});
    DatedElements given = model.osculatingElementsOf(*request.orbit, warnings);
    requireElementWithin("inclination", degrees(given.orbit.inclinationRad), 0, maxInclinationDeg, "°");
    return given;
  }
  const Instant epoch = checkedEpoch(request.epoch);
  const double longitudeDeg = requireGiven("longitudeDeg", request.longitudeDeg, "Give the longitude of the slot.");
  return {.orbit = {.eccentricity = checkedEllipse(request.eccentricity),
                    .inclinationRad =
                        radians(requireWithin("inclinationDeg", request.inclinationDeg, 0, maxInclinationDeg))},
          .raanRad = gmstRad(epoch) + checkedAngleRad("longitudeDeg", longitudeDeg),
          .argumentOfPerigeeRad = checkedAngleRad("argumentOfPerigeeDeg", request.argumentOfPerigeeDeg),
          .epoch = epoch};
}

}  // namespace

Job<GeoSemiMajorAxisResult> geoSemiMajorAxis(GeoSemiMajorAxisRequest request) {
  Warnings warnings;
  const IntegratedModel model{request.forces, request.constants, request.orbit, warnings};
  const DatedElements given = geosynchronousElements(request, model, warnings);
  requireWithin("orbits", request.orbits, 1, 60);

  auto search = model.withinDateLimit(shootGeosynchronousOrbit(model.startOf(given), request.orbits, model.theory()));
  while (search.advance()) co_yield search.progress();
  const ShootingIterations iterations = search.finish();

  DatedElements solved = given;
  const double axisKm = solved.orbit.semiMajorAxisKm = iterations.back().semiMajorAxisKm;
  const double keplerKm = keplerianRepeatAxisKm(1, model.theory().body);
  if (request.orbit) warnOfReplacedElements(*request.orbit, given, solved, warnings);
  warnOfLowPerigee(solved.orbit.perigeeKm() - model.theory().body.radiusKm, warnings);
  warnOfNoNode(solved.orbit.inclinationRad, warnings);
  co_return GeoSemiMajorAxisResult{.semiMajorAxisKm = axisKm,
                                   .raanDeg = degrees(wrapTwoPi(solved.raanRad)),
                                   .keplerianSemiMajorAxisKm = keplerKm,
                                   .iterations = iterationRows(iterations),
                                   .constants = request.constants,
                                   .warnings = std::move(warnings),
                                   .differenceKm = axisKm - keplerKm,
                                   .durationDays = iterations.back().history.timeS.back() / secondsPerDay,
                                   .orbit = model.orbitOf(solved),
                                   .presumedGravity = model.presumedGravity()};
}

}  // namespace osculate
