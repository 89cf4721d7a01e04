#include "osculate/lighting.hpp"

#include "osculate/propagate.hpp"
#include "support/checks.hpp"
#include "time/calendar.hpp"

namespace osculate {
namespace {

constexpr UtcDate missionEpoch{.year = 2027};

std::vector<Eclipse> propagatedEclipses(const LightingRequest& request, const Forces& forces) {
  const OrbitInput orbit{.epoch = request.epoch,
                         .semiMajorAxisKm = request.size.semiMajorAxisKm,
                         .eccentricity = request.eccentricity,
                         .inclinationDeg = request.inclinationDeg,
                         .raanDeg = request.raanDeg,
                         .argumentOfPerigeeDeg = request.argumentOfPerigeeDeg,
                         .kind = forces.gravity ? ElementKind::Mean : ElementKind::Osculating};
  const PropagateRequest run{.orbit = orbit,
                             .frame = OrbitFrame::fixedPole,
                             .forces = forces,
                             .durationDays = request.durationDays,
                             .events = {EventKind::eclipses}};
  return propagate(run).finish().events.eclipses;
}

/// What `lighting` gives at its sample nearest the middle of an eclipse.
double eclipseDurationAtS(const LightingResult& light, const LightingRequest& request, const Eclipse& eclipse) {
  const double middleDays = (eclipse.startS + eclipse.endS) / 2 / secondsPerDay;
  return 60 * light.history.eclipseDurationMin.at(std::lround(middleDays / request.stepDays));
}

}  // namespace

TEST_CASE("On a Keplerian orbit, an eclipse outlasts the propagator's umbra but not its penumbra", "[mission]") {
  Dice dice;
  int compared = 0;
  for (int trial = 0; trial < 40; ++trial) {
    const double e = dice.between(0, 0.2);
    const LightingRequest request{.epoch = UtcDate{.year = 2027, .month = dice.whole(1, 12)},
                                  .size = OrbitSize{dice.between(6800, 8000) / (1 - e)},
                                  .eccentricity = e,
                                  .inclinationDeg = dice.between(1, 179),
                                  .argumentOfPerigeeDeg = dice.between(0, 360),
                                  .raanDeg = dice.between(0, 360),
                                  .durationDays = 0.35,
                                  .stepDays = 0.01,
                                  .constants = {.j2 = 0, .j4 = 0}};
    const std::vector<Eclipse> eclipses = propagatedEclipses(request, {});
    const LightingResult light = lighting(request).finish();
    if (eclipses.empty()) CHECK(light.maximumEclipseFraction == 0);
    if (eclipses.size() < 3) continue;
    ++compared;
    const Eclipse& whole = eclipses[1];
    const double durationS = eclipseDurationAtS(light, request, whole);
    CHECK(durationS < whole.endS - whole.startS);
    if (!std::isnan(whole.umbraStartS)) CHECK(durationS > whole.umbraEndS - whole.umbraStartS);
  }
  CHECK(compared > 20);
}

TEST_CASE("Under J2, eclipses follow the propagator's for weeks as the node precesses", "[mission]") {
  const LightingRequest request{.epoch = missionEpoch,
                                .size = OrbitSize{7000},
                                .eccentricity = 0.03,
                                .inclinationDeg = 28.5,
                                .argumentOfPerigeeDeg = 40,
                                .raanDeg = 100,
                                .durationDays = 30,
                                .stepDays = 0.01};
  const std::vector<Eclipse> eclipses = propagatedEclipses(request, {.gravity = GravityInput{4, 0}});
  const LightingResult light = lighting(request).finish();
  REQUIRE(eclipses.size() > 400);
  for (std::size_t k = 1; k + 1 < eclipses.size(); k += 10) {
    // The cylinder's edge lies halfway through the penumbra. J2 holds the path up to 10 km off the mean ellipse.
    const Eclipse& whole = eclipses[k];
    const double propagatedS = (whole.endS - whole.startS + whole.umbraEndS - whole.umbraStartS) / 2;
    CHECK_THAT(eclipseDurationAtS(light, request, whole), WithinRel(propagatedS, 0.005));
  }
}

TEST_CASE("A sun-synchronous node keeps its local time, and a season's ends do not depend on the step", "[mission]") {
  LightingRequest request{.epoch = missionEpoch,
                          .size = OrbitSize{.altitudeKm = 693},
                          .sunSynchronous = true,
                          .localTimeOfAscendingNodeHours = 18};
  const LightingResult daily = lighting(request).finish();
  for (const double hours : daily.history.localTimeOfAscendingNodeHours) CHECK_THAT(hours, WithinAbs(18, 1e-4));
  CHECK_THAT(daily.maximumEclipseDurationMin, WithinAbs(19, 0.5));  // ESA's figure for Sentinel-1.

  request.stepDays = 23;
  const LightingResult coarse = lighting(request).finish();
  CHECK(coarse.history.timeDays.back() == 365);
  REQUIRE(daily.eclipseFreeSeasons.size() == 2);
  REQUIRE(coarse.eclipseFreeSeasons.size() == 2);
  for (std::size_t k = 0; k < 2; ++k) {
    CHECK_THAT(coarse.eclipseFreeSeasons[k].durationDays, WithinAbs(daily.eclipseFreeSeasons[k].durationDays, 1e-3));
  }
}

}  // namespace osculate
