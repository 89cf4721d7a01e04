#include "osculate/passes.hpp"

#include <algorithm>

#include "analysis/pass_finder.hpp"
#include "propagation/sample_clock.hpp"
#include "tools/shared/central_body_input.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/pacing.hpp"
#include "tools/shared/run_setup.hpp"

namespace osculate {
namespace {

GeodeticPoint checkedStation(const GroundStation& station) {
  return {.latitudeRad = radians(requireWithin("station.latitudeDeg", station.latitudeDeg, -90, 90)),
          .longitudeRad = radians(requireWithin("station.longitudeDeg", station.longitudeDeg, -360, 360)),
          .altitudeKm = requireWithin("station.altitudeKm", station.altitudeKm, -1, 100)};
}

RunSetup preparePasses(const PassesRequest& request, Warnings& warnings) {
  const CentralBody body = resolveCentralBody(CentralBodyName::earth, request.constants);
  const StartingOrbit start = resolveOrbit(request.orbit, orbitRulesFor(body, request.frame), warnings);
  RunSetup run = setUpRun(body, start, runInputsOf(request), request.orbit);
  run.plan = withModel(std::move(run.plan), request.method, request.forces, {});
  warnOfStart(run.plan, warnings);
  return run;
}

/// Without its date, which a history has no use for.
Sighting lookAngles(const LineOfSight& sight) {
  const Vec3& towardsKm = sight.eastNorthUpKm;
  return {.timeS = sight.timeS,
          .azimuthDeg = wrap360(degrees(std::atan2(towardsKm.x(), towardsKm.y()))),
          .elevationDeg = degrees(std::atan2(towardsKm.z(), towardsKm.head<2>().norm())),
          .rangeKm = towardsKm.norm()};
}

void appendSighting(SightingHistory& history, const Sighting& sighting) {
  history.timeS.push_back(sighting.timeS);
  history.azimuthDeg.push_back(sighting.azimuthDeg);
  history.elevationDeg.push_back(sighting.elevationDeg);
  history.rangeKm.push_back(sighting.rangeKm);
}

Pass describePass(const FoundPass& pass, Instant epoch) {
  const auto dated = [epoch](const LineOfSight& sight) {
    Sighting sighting = lookAngles(sight);
    sighting.date = epoch.afterS(sight.timeS).toUtc();
    return sighting;
  };
  return {.rise = dated(pass.rise),
          .culmination = dated(pass.culmination),
          .set = dated(pass.set),
          .durationS = pass.set.timeS - pass.rise.timeS,
          .partial = pass.partial};
}

ContactStatistics contactStatistics(const std::vector<Pass>& passes, double endS) {
  double contactS = 0;
  double longestGapS = 0;
  double lastSetS = 0;
  for (const Pass& pass : passes) {
    contactS += pass.durationS;
    longestGapS = std::max(longestGapS, pass.rise.timeS - lastSetS);
    lastSetS = pass.set.timeS;
  }
  const double days = endS / secondsPerDay;
  return {.passesPerDay = static_cast<double>(passes.size()) / days,
          .contactMinPerDay = contactS / 60 / days,
          .longestGapS = std::max(longestGapS, endS - lastSetS)};
}

}  // namespace

Job<PassesResult> passes(PassesRequest request) {
  PassesResult result;
  const GeodeticPoint station = checkedStation(request.station);
  const double maskRad = radians(requireWithin("minimumElevationDeg", request.minimumElevationDeg, -5, 90));
  const RunSetup run = preparePasses(request, result.warnings);

  Propagator trajectory{run.plan};
  PassFinder finder{trajectory, station, maskRad};
  SampleClock clock{run.stepS};
  RunPacing pacing;
  while (trajectory.advance()) {
    const double endS = trajectory.stepEnd().timeS;
    finder.lookAtStep();
    while (const auto timeS = clock.next(endS, trajectory.stopReason().has_value())) {
      appendSighting(result.history, lookAngles(finder.sightAt(*timeS)));
      if (pacing.pauseAfterSample()) co_yield *timeS / run.plan.durationS;
    }
    if (pacing.pauseAfterStep()) co_yield endS / run.plan.durationS;
  }

  const Instant epoch = run.plan.frame.epoch();
  const double endS = trajectory.stepEnd().timeS;
  for (const FoundPass& pass : finder.passes()) result.passes.push_back(describePass(pass, epoch));
  result.epoch = epoch.toUtc();
  result.statistics = contactStatistics(result.passes, endS);
  result.methodUsed = trajectory.methodInUse();
  result.stopReason = *trajectory.stopReason();
  result.constants = constantsUsed(run.plan.body);
  warnOfCourse(trajectory, endS, "The run", result.warnings);
  co_return result;
}

}  // namespace osculate
