#include <algorithm>

#include "design/coverage.hpp"
#include "design/sunlight.hpp"
#include "forces/shadow.hpp"
#include "orbits/anomalies.hpp"
#include "orbits/elements.hpp"
#include "osculate/lifetime.hpp"
#include "osculate/lighting.hpp"
#include "osculate/propagate.hpp"
#include "osculate/revisit.hpp"
#include "support/checks.hpp"

namespace osculate {
namespace {

constexpr UtcDate missionEpoch{.year = 2027};

OrbitInput meanOrbitAt(double perigeeKm, double apogeeKm, double inclinationDeg) {
  return {.epoch = missionEpoch,
          .perigeeAltitudeKm = perigeeKm,
          .apogeeAltitudeKm = apogeeKm,
          .inclinationDeg = inclinationDeg,
          .kind = ElementKind::Mean};
}

std::vector<Eclipse> flownEclipses(const LightingRequest& request, const Forces& forces) {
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

SwathPattern anySwaths(Dice& dice, int mostDays) {
  const int days = dice.whole(1, mostDays);
  return {.pattern = RepeatPattern{dice.whole(12 * days, 15 * days), days}.reduced(),
          .inclinationRad = dice.between(0.1, pi - 0.1),
          .halfSwathRad = dice.logBetween(0.005, 0.4),
          .satellites = dice.whole(1, 4),
          .direction = static_cast<PassDirection>(dice.whole(0, 2))};
}

/// When, in orbits, each satellite's line sweeps over a place: found by flying the cycle in small steps.
Series flownLooks(double latitudeRad, double longitudeRad, const SwathPattern& swaths) {
  constexpr int stepsPerOrbit = 60;
  const double s = std::sin(swaths.inclinationRad);
  const double c = std::cos(swaths.inclinationRad);
  Series looks;
  for (int satellite = 0; satellite < swaths.satellites; ++satellite) {
    // The place in the axes of the orbit: to the satellite, ahead of it, and across.
    const auto place = [&](double orbits) {
      const double turnedRad = longitudeRad + twoPi * orbits / swaths.pattern.orbitsPerDay();
      const double u = twoPi * (orbits - 1.0 * satellite / swaths.satellites);
      const double x = std::cos(latitudeRad) * std::cos(turnedRad);
      const double y = std::cos(latitudeRad) * std::sin(turnedRad);
      const double z = std::sin(latitudeRad);
      const double inPlane = c * y + s * z;
      return Vector3{x * std::cos(u) + inPlane * std::sin(u), inPlane * std::cos(u) - x * std::sin(u), c * z - s * y};
    };
    for (int step = 0; step < stepsPerOrbit * swaths.pattern.orbits; ++step) {
      const double from = 1.0 * step / stepsPerOrbit;
      const double aheadBefore = place(from)[1];
      const double aheadAfter = place(from + 1.0 / stepsPerOrbit)[1];
      if (aheadBefore <= 0 || aheadAfter > 0) continue;
      const double when = from + aheadBefore / (aheadBefore - aheadAfter) / stepsPerOrbit;
      if (place(when)[0] > 0 && std::abs(place(when)[2]) < std::sin(swaths.halfSwathRad)) looks.push_back(when);
    }
  }
  std::ranges::sort(looks);
  return looks;
}

}  // namespace

TEST_CASE("The lifetime agrees with a propagation under J2 and the same drag", "[mission]") {
  for (const OrbitInput& orbit : {meanOrbitAt(300, 300, 51.6), meanOrbitAt(320, 320, 98), meanOrbitAt(220, 700, 28)}) {
    CAPTURE(*orbit.perigeeAltitudeKm, *orbit.inclinationDeg);
    const LifetimeEstimate estimate = lifetime({.orbit = orbit, .areaM2 = 2, .massKg = 100}).finish().mean;
    const Forces forces{.gravity = GravityInput{},
                        .drag = DragInput{.model = AtmosphereModel::solar, .areaM2 = 2, .massKg = 100}};
    const PropagateResult run =
        propagate(
            {.orbit = orbit, .frame = OrbitFrame::fixedPole, .forces = forces, .durationDays = 200, .tolerance = 1e-9})
            .finish();
    REQUIRE(run.stopReason == StopReason::reentry);
    // The average leaves out how the height changes with latitude, which is worth a few percent.
    CHECK_THAT(365.25 * estimate.lifetimeYears, WithinRel(run.final.timeS / 86400, 0.03));
  }
}

TEST_CASE("Under a steady Sun, the lifetime is in proportion to the mass, and the cost to the area", "[mission]") {
  Dice dice;
  for (int trial = 0; trial < 3; ++trial) {
    const double perigeeKm = dice.between(200, 400);
    LifetimeRequest request{.orbit = meanOrbitAt(perigeeKm, perigeeKm + trial * dice.between(0, 300), 60),
                            .areaM2 = 1,
                            .massKg = 50,
                            .solarActivity = SolarActivity::constant,
                            .reentryAltitudeKm = dice.between(100, 190)};
    CAPTURE(perigeeKm, *request.orbit.apogeeAltitudeKm);
    const LifetimeResult light = lifetime(request).finish();
    request.massKg *= 3;
    const LifetimeResult heavy = lifetime(request).finish();
    CHECK_THAT(heavy.mean.lifetimeYears, WithinRel(3 * light.mean.lifetimeYears, 1e-4));
    CHECK_THAT(3 * heavy.mean.annualDeltaVKmS[7], WithinRel(light.mean.annualDeltaVKmS[0], 1e-12));
    CHECK(light.low.lifetimeYears > light.mean.lifetimeYears);
    CHECK(light.mean.lifetimeYears > light.high.lifetimeYears);
    CHECK_THAT(light.mean.history.perigeeAltitudeKm.back(), WithinAbs(request.reentryAltitudeKm, 1e-6));
    CHECK(std::ranges::is_sorted(light.mean.history.apogeeAltitudeKm, std::greater{}));
  }
}

TEST_CASE("Holding an orbit costs what its first fall in speed would have gained", "[mission]") {
  // On a circle, drag Δv lowers the orbit by 2 Δv/n. This satellite falls too little to meet denser air.
  const LifetimeEstimate estimate =
      lifetime(
          {.orbit = meanOrbitAt(900, 900, 45), .areaM2 = 1, .massKg = 1000, .solarActivity = SolarActivity::constant})
          .finish()
          .mean;
  const double fallKmYear = (900 - estimate.history.perigeeAltitudeKm[1]) / estimate.history.timeYears[1];
  CHECK_THAT(estimate.annualDeltaVKmS[0],
             WithinRel(fallKmYear * meanMotionRadS(earth::radiusKm + 900, earth::muKm3S2) / 2, 1e-4));
  CHECK(std::isnan(estimate.lifetimeYears));
  CHECK_FALSE(estimate.reentryDate.has_value());
  CHECK_THAT(estimate.history.timeYears.back(), WithinAbs(200, 1e-9));
}

TEST_CASE("A lifetime is refused for an orbit that starts too low or reaches too high", "[mission]") {
  const auto fieldFor = [](const OrbitInput& orbit) {
    return refusedField([&] { return lifetime({.orbit = orbit, .areaM2 = 1, .massKg = 1}).finish(); });
  };
  CHECK(fieldFor(meanOrbitAt(100, 500, 10)) == "orbit");
  CHECK(fieldFor(meanOrbitAt(300, 10001, 10)) == "orbit");
  CHECK(fieldFor({.semiMajorAxisKm = 500, .inclinationDeg = 10}) == "orbit");
}

TEST_CASE("The eclipse fraction is the share of time that a sampled ellipse spends in the shadow", "[mission]") {
  Dice dice;
  int eclipsed = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const double e = trial % 5 == 0 ? 0 : dice.between(0, 0.9);
    const DesignOrbit orbit{dice.logBetween(6400, 20000) / (1 - e), e, 0};
    const double azimuthRad = dice.between(0, twoPi);
    const double betaRad = std::asin(dice.between(-1, 1) * earth::radiusKm / orbit.perigeeKm());
    const Vec3 sun{std::cos(betaRad) * std::cos(azimuthRad), std::cos(betaRad) * std::sin(azimuthRad),
                   std::sin(betaRad)};
    CAPTURE(orbit.semiMajorAxisKm, e, azimuthRad, betaRad);

    constexpr int samples = 1000;
    int dark = 0;
    for (int k = 0; k < samples; ++k) {
      const double anomalyRad = eccentricFromMeanAnomaly(twoPi * k / samples, e);
      const double a = orbit.semiMajorAxisKm;
      const Vec3 positionKm{a * (std::cos(anomalyRad) - e), a * std::sqrt(1 - e * e) * std::sin(anomalyRad), 0};
      dark += outsideCylindricalShadowKm(positionKm, sun, earth::radiusKm) < 0;
    }
    eclipsed += dark > 0;
    CHECK_THAT(eclipseFraction(orbit, sun, earth::radiusKm), WithinAbs(1.0 * dark / samples, 1.0 / samples));
  }
  CHECK(eclipsed > 50);
}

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
    const std::vector<Eclipse> eclipses = flownEclipses(request, {});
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

TEST_CASE("Under J2, eclipses follow the propagator's for weeks as the plane turns", "[mission]") {
  const LightingRequest request{.epoch = missionEpoch,
                                .size = OrbitSize{7000},
                                .eccentricity = 0.03,
                                .inclinationDeg = 28.5,
                                .argumentOfPerigeeDeg = 40,
                                .raanDeg = 100,
                                .durationDays = 30,
                                .stepDays = 0.01};
  const std::vector<Eclipse> eclipses = flownEclipses(request, {.gravity = GravityInput{4, 0}});
  const LightingResult light = lighting(request).finish();
  REQUIRE(eclipses.size() > 400);
  for (std::size_t k = 1; k + 1 < eclipses.size(); k += 10) {
    // The cylinder's edge lies halfway through the penumbra. J2 holds the path up to 10 km off the mean ellipse.
    const Eclipse& whole = eclipses[k];
    const double flownS = (whole.endS - whole.startS + whole.umbraEndS - whole.umbraStartS) / 2;
    CHECK_THAT(eclipseDurationAtS(light, request, whole), WithinRel(flownS, 0.005));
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

TEST_CASE("A wider swath never covers less, nor keeps a wholly seen latitude waiting longer", "[mission]") {
  Dice dice;
  for (int trial = 0; trial < 2000; ++trial) {
    SwathPattern swaths = anySwaths(dice, 20);
    const double latitudeRad = dice.between(-1.56, 1.56);
    CAPTURE(swaths.pattern.orbits, swaths.pattern.days, swaths.inclinationRad, swaths.halfSwathRad, latitudeRad);
    const LatitudeCoverage narrow = coverageAt(latitudeRad, swaths);
    swaths.halfSwathRad *= dice.between(1, 1.17);
    const LatitudeCoverage wide = coverageAt(latitudeRad, swaths);
    CHECK(wide.coveredFraction >= narrow.coveredFraction - 1e-12);
    if (narrow.coveredFraction == 1) CHECK(wide.meanGap <= narrow.meanGap + 1e-12);
  }
}

TEST_CASE("Coverage and gaps are those found by flying the cycle over sampled places", "[mission]") {
  Dice dice;
  for (int trial = 0; trial < 6; ++trial) {
    SwathPattern swaths = anySwaths(dice, 2);
    swaths.direction = PassDirection::Both;
    // Steep enough to cross a strip within minutes, since the model gives all of it the time of its middle.
    swaths.inclinationRad = dice.between(0.8, pi - 0.8);
    swaths.halfSwathRad = dice.between(0.02, 0.1);
    const double latitudeRad = 0.9 * std::asin(std::sin(swaths.inclinationRad)) * dice.between(-1, 1);
    CAPTURE(swaths.pattern.orbits, swaths.satellites, swaths.inclinationRad, swaths.halfSwathRad, latitudeRad);

    constexpr int places = 40;
    const int orbits = swaths.pattern.orbits;
    const double spanRad = twoPi * std::gcd(swaths.pattern.days, swaths.satellites) / (orbits * swaths.satellites);
    int covered = 0;
    double meanGapSum = 0;
    double longestGap = 0;
    for (int place = 0; place < places; ++place) {
      Series looks = flownLooks(latitudeRad, 1 + spanRad * place / places, swaths);
      if (looks.empty()) continue;
      ++covered;
      meanGapSum += 1.0 / static_cast<double>(looks.size());
      looks.push_back(looks.front() + orbits);
      for (std::size_t k = 1; k < looks.size(); ++k) longestGap = std::max(longestGap, looks[k] - looks[k - 1]);
    }
    const LatitudeCoverage exact = coverageAt(latitudeRad, swaths);
    CHECK_THAT(exact.coveredFraction, WithinAbs(1.0 * covered / places, 2.0 / places));
    CHECK_THAT(exact.meanGap * exact.coveredFraction, WithinAbs(meanGapSum / places, 2.0 / places));
    // The samples may miss a sliver with a longer gap.
    CHECK(exact.longestGap * orbits > longestGap - 0.05);
  }
}

TEST_CASE("Published revisit times are the longest gaps at the equator", "[mission]") {
  const auto revisitDays = [](int orbits, int days, double swathKm, int satellites) {
    const RevisitRequest request{.design = RepeatDesign{.orbits = orbits, .days = days, .sunSynchronous = true},
                                 .swathKm = swathKm,
                                 .satellites = satellites,
                                 .direction = PassDirection::Descending,
                                 .latitudesDeg = Series{0}};
    return revisit(request).finish().byLatitude.longestGapDays.at(0);
  };
  CHECK_THAT(revisitDays(233, 16, 185, 1), WithinAbs(16, 1e-3));  // Landsat 8
  CHECK_THAT(revisitDays(233, 16, 185, 2), WithinAbs(8, 1e-3));   // with Landsat 9
  CHECK_THAT(revisitDays(143, 10, 290, 1), WithinAbs(10, 1e-3));  // Sentinel-2A
  CHECK_THAT(revisitDays(143, 10, 290, 2), WithinAbs(5, 1e-3));   // with Sentinel-2B
}

}  // namespace osculate
