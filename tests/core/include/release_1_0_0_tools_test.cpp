// A program written against release 1.0.0's installed headers. It names every member of every request, and runs each
// tool once. Never edit this file: if it fails, a change has broken that program.
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <cmath>
#include <numbers>
#include <optional>
#include <osculate/osculate.hpp>
#include <vector>

namespace release_1_0_0_tools {

using namespace osculate;
using Catch::Matchers::WithinAbs;
using Catch::Matchers::WithinRel;

constexpr UtcDate epoch{.year = 2027, .month = 1, .day = 1, .hour = 0, .minute = 0, .second = 0};
constexpr DesignConstants designConstants{.muKm3S2 = earth::muKm3S2,
                                          .radiusKm = earth::radiusKm,
                                          .rotationRateRadS = earth::rotationRateRadS,
                                          .yearDays = earth::yearDays,
                                          .j2 = earth::j2,
                                          .j3 = earth::j3,
                                          .j4 = earth::j4};
constexpr PerturbationOverrides overrides{.muKm3S2 = earth::muKm3S2,
                                          .radiusKm = {},
                                          .flattening = {},
                                          .rotationRateRadS = {},
                                          .solarPressureNM2 = {},
                                          .j2 = {},
                                          .j3 = {},
                                          .j4 = {},
                                          .moonMuKm3S2 = {},
                                          .sunMuKm3S2 = {},
                                          .earthMuKm3S2 = {}};
constexpr Forces j2Only{.gravity = GravityInput{.degree = 2, .order = 0},
                        .sun = false,
                        .moon = false,
                        .earth = false,
                        .drag = {},
                        .radiation = {},
                        .thrust = {}};
constexpr OrbitSize at700Km{.semiMajorAxisKm = {}, .altitudeKm = 700};
/// Landsat 8: 233 orbits in 16 days, at 98.2°.
constexpr RepeatDesign landsat{.orbits = 233,
                               .days = 16,
                               .inclinationDeg = {},
                               .sunSynchronous = true,
                               .eccentricity = {},
                               .frozen = false,
                               .method = SecularMethod::J2J4};
constexpr EndOrbit lowOrbit{.altitudeKm = 300,
                            .periapsisAltitudeKm = {},
                            .periapsisRadiusKm = {},
                            .apoapsisAltitudeKm = {},
                            .eccentricity = {}};
constexpr EndBurnInputs endBurns{.parkingOrbit = lowOrbit, .captureOrbit = {}, .arrivalMode = ArrivalMode::Rendezvous};

IntegratedConstants integratedConstants() {
  return {.design = designConstants,
          .flattening = earth::flattening,
          .solarPressureNM2 = 4.56e-6,
          .moonMuKm3S2 = moon::muKm3S2,
          .sunMuKm3S2 = sun::muKm3S2};
}

TransferConstants transferConstants() {
  return {
      .sunMuKm3S2 = sun::muKm3S2,
      .auKm = sun::auKm,
      .bodies = {
          {"earth", BodyConstants{.muKm3S2 = earth::muKm3S2, .radiusKm = earth::radiusKm, .sphereOfInfluenceKm = {}}}}};
}

BodyInput body(const char* name) { return {.name = name, .elements = {}, .osculatesAt = {}}; }

OrbitInput orbitOfAxis(double semiMajorAxisKm) {
  return {.epoch = epoch,
          .semiMajorAxisKm = semiMajorAxisKm,
          .eccentricity = 0.001,
          .perigeeAltitudeKm = {},
          .apogeeAltitudeKm = {},
          .inclinationDeg = 51.6,
          .raanDeg = 30,
          .argumentOfPerigeeDeg = 60,
          .trueAnomalyDeg = 0,
          .meanAnomalyDeg = {},
          .kind = ElementKind::Osculating,
          .positionKm = {},
          .velocityKmS = {},
          .tle = {},
          .omm = {}};
}

NodeDeparture nodeDeparture() {
  return {.epoch = epoch,
          .eccentricity = 0,
          .inclinationDeg = 98,
          .raanDeg = {},
          .nodeLongitudeDeg = 0,
          .argumentOfPerigeeDeg = 0,
          .forces = j2Only,
          .constants = integratedConstants()};
}

/// The ISS on 9 December 2019.
ElementSet issElementSet() {
  return {.name = "ISS",
          .catalogNumber = 25544,
          .epoch = {2019, 12, 9, 16, 38, 29.363},
          .meanMotionRevPerDay = 15.50103472,
          .eccentricity = 0.0007417,
          .inclinationDeg = 51.6439,
          .raanDeg = 211.2001,
          .argumentOfPerigeeDeg = 17.6667,
          .meanAnomalyDeg = 85.6398,
          .bStarPerEarthRadius = 3.8792e-5,
          .warnings = {}};
}

double circularSpeedKmS(double radiusKm) { return std::sqrt(earth::muKm3S2 / radiusKm); }

TEST_CASE("A program for 1.0.0 designs mean orbits", "[release]") {
  const RepeatOrbitResult repeat = repeatOrbit(RepeatOrbitRequest{.design = landsat,
                                                                  .argumentOfPerigeeDeg = {},
                                                                  .nodeLongitudeDeg = 0,
                                                                  .pointsPerOrbit = 12,
                                                                  .constants = designConstants});
  CHECK_THAT(repeat.inclinationDeg, WithinAbs(98.2, 0.05));

  const RepeatCycleResult cycle =
      repeatCycle(RepeatCycleRequest{.size = OrbitSize{.semiMajorAxisKm = repeat.semiMajorAxisKm, .altitudeKm = {}},
                                     .eccentricity = 0,
                                     .inclinationDeg = repeat.inclinationDeg,
                                     .toleranceDeg = 0.1,
                                     .maxOrbits = 1000,
                                     .method = SecularMethod::J2J4,
                                     .constants = designConstants});
  CHECK(cycle.orbits == 233);

  const InventoryResult found = inventory(InventoryRequest{.minDays = 1,
                                                           .maxDays = 1,
                                                           .minOrbits = 14,
                                                           .maxOrbits = 15,
                                                           .minAltitudeKm = 200,
                                                           .maxAltitudeKm = 1200,
                                                           .minInclinationDeg = 90,
                                                           .maxInclinationDeg = 110,
                                                           .inclinationStepDeg = 5,
                                                           .eccentricity = 0,
                                                           .method = SecularMethod::J2J4,
                                                           .compareMethod = SecularMethod::Kozai,
                                                           .constants = designConstants})
                                    .finish();
  CHECK(found.curves.size() == 2);

  const SunSynchronousResult synchronous = sunSynchronous(SunSynchronousRequest{.size = at700Km,
                                                                                .inclinationDeg = {},
                                                                                .eccentricity = 0,
                                                                                .method = SunSynchronousMethod::J2J4,
                                                                                .epoch = epoch,
                                                                                .localTimeOfAscendingNodeHours = 22.5,
                                                                                .forces = {},
                                                                                .argumentOfPerigeeDeg = {},
                                                                                .orbits = {},
                                                                                .constants = integratedConstants()})
                                               .finish();
  CHECK_THAT(synchronous.periods.raanRateDegDay, WithinRel(360 / earth::yearDays, 1e-6));

  const FrozenOrbitResult frozen = frozenOrbit(FrozenOrbitRequest{
      .size = at700Km, .inclinationDeg = 90, .portraitOffsets = Series{1e-4}, .constants = designConstants});
  CHECK_THAT(frozen.eccentricity,
             WithinRel(-earth::j3 / (2 * earth::j2) * earth::radiusKm / frozen.semiMajorAxisKm, 0.01));
}

TEST_CASE("A program for 1.0.0 designs orbits by integration", "[release]") {
  const IntegratedRepeatOrbitResult repeat =
      integratedRepeatOrbit(IntegratedRepeatOrbitRequest{.departure = nodeDeparture(), .orbits = 15, .days = 1})
          .finish();
  const OrbitSize size{.semiMajorAxisKm = repeat.cycle.semiMajorAxisKm, .altitudeKm = {}};

  const TrackClosureResult closure =
      trackClosure(TrackClosureRequest{.departure = nodeDeparture(), .size = size, .orbits = 15, .days = 1}).finish();
  CHECK_THAT(closure.closureKm, WithinAbs(0, 0.1));

  const IntegratedRepeatCycleResult cycle =
      integratedRepeatCycle(IntegratedRepeatCycleRequest{
                                .departure = nodeDeparture(), .size = size, .toleranceDeg = 0.1, .maxOrbits = 20})
          .finish();
  CHECK(cycle.orbits == 15);
}

TEST_CASE("A program for 1.0.0 designs geostationary orbits", "[release]") {
  const GeoSemiMajorAxisResult axis = geoSemiMajorAxis(GeoSemiMajorAxisRequest{.epoch = epoch,
                                                                               .longitudeDeg = 45,
                                                                               .eccentricity = 0,
                                                                               .inclinationDeg = 5,
                                                                               .argumentOfPerigeeDeg = 0,
                                                                               .orbits = 1,
                                                                               .forces = j2Only,
                                                                               .constants = integratedConstants()})
                                          .finish();
  CHECK_THAT(axis.keplerianSemiMajorAxisKm, WithinAbs(42164.17, 0.01));

  const GeoEquilibriumResult equilibrium =
      geoEquilibrium(GeoEquilibriumRequest{.degree = 4, .constants = designConstants});
  CHECK(equilibrium.points.size() == 4);

  const GeoStationKeepingResult keeping = geoStationKeeping(
      GeoStationKeepingRequest{.longitudeDeg = 19.2, .deadbandDeg = 0.1, .degree = 4, .constants = designConstants});
  CHECK(keeping.accelerationDegDay2 > 0);  // Eastwards, to the stable point at 75° E.

  const GeoRepositionResult move = geoReposition(GeoRepositionRequest{
      .longitudeChangeDeg = 30, .driftOrbits = 10, .semiMajorAxisKm = 42165, .constants = designConstants});
  CHECK_THAT(move.totalDeltaVKmS, WithinRel(2 * std::abs(move.firstBurnKmS), 1e-12));
}

TEST_CASE("A program for 1.0.0 analyses a mission", "[release]") {
  const LightingResult light = lighting(LightingRequest{.epoch = epoch,
                                                        .size = at700Km,
                                                        .eccentricity = 0,
                                                        .inclinationDeg = {},
                                                        .sunSynchronous = true,
                                                        .argumentOfPerigeeDeg = 0,
                                                        .raanDeg = {},
                                                        .localTimeOfAscendingNodeHours = 12,
                                                        .method = SecularMethod::J2J4,
                                                        .durationDays = 2,
                                                        .stepDays = 1,
                                                        .constants = designConstants})
                                   .finish();
  // A noon orbit crosses the middle of the shadow.
  CHECK_THAT(light.maximumEclipseFraction,
             WithinAbs(std::asin(earth::radiusKm / (earth::radiusKm + 700)) / std::numbers::pi, 0.005));

  const RevisitResult coverage = revisit(RevisitRequest{.design = landsat,
                                                        .swathKm = 185,
                                                        .halfAngleDeg = {},
                                                        .satellites = 1,
                                                        .direction = PassDirection::Descending,
                                                        .latitudesDeg = Series{0},
                                                        .constants = designConstants})
                                     .finish();
  CHECK_THAT(coverage.byLatitude.longestGapDays.at(0), WithinAbs(16, 0.01));

  const LifetimeResult life =
      lifetime(LifetimeRequest{.orbit = orbitOfAxis(6680),
                               .dragCoefficient = 2.2,
                               .areaM2 = 0.03,
                               .massKg = 4,
                               .solarActivity = SolarActivity::constant,
                               .solarFluxSfu = SolarFluxLevels{.low = 70, .mean = 140, .high = 250},
                               .reentryAltitudeKm = 100,
                               .constants = overrides})
          .finish();
  CHECK(life.high.lifetimeYears < life.low.lifetimeYears);
}

TEST_CASE("A program for 1.0.0 propagates and compares orbits", "[release]") {
  const Forces everyForce{
      .gravity = GravityInput{.degree = 4, .order = 4},
      .sun = true,
      .moon = true,
      .earth = false,
      .drag = DragInput{.model = AtmosphereModel::exponential,
                        .dragCoefficient = 2.2,
                        .areaM2 = 1,
                        .massKg = 100,
                        .corotation = true,
                        .exponent = {},
                        .solarActivity = {},
                        .solarFluxSfu = {}},
      .radiation = RadiationInput{.reflectivity = 1.3, .areaM2 = 1, .massKg = 100, .shadow = ShadowModel::conical},
      .thrust = ThrustInput{.axes = ThrustAxes::tnh, .accelerationMS2 = {1e-6, 0, 0}}};
  const PlannedBurn burn{.deltaVKmS = {0, 0.01, 0}, .axes = BurnAxes::rsw, .timeS = 600, .at = {}, .count = {}};

  Job<PropagateResult> job = propagate(PropagateRequest{.centralBody = CentralBodyName::earth,
                                                        .orbit = orbitOfAxis(7000),
                                                        .frame = OrbitFrame::gcrf,
                                                        .forces = everyForce,
                                                        .durationS = 20000,
                                                        .durationDays = {},
                                                        .method = PropagationMethod::cowell,
                                                        .stepS = 100,
                                                        .tolerance = defaultTolerance,
                                                        .reentryAltitudeKm = 100,
                                                        .burns = {burn},
                                                        .events = {EventKind::nodes, EventKind::eclipses},
                                                        .analysis = AnalysisRequest{.cutoffPerDay = {}, .windowS = {}},
                                                        .observations = {},
                                                        .constants = overrides});
  while (job.advance()) CHECK(job.progress() <= 1);
  const PropagateResult run = job.finish();
  CHECK(run.stopReason == StopReason::completed);
  CHECK(toIso(run.final.date) == toIso({2027, 1, 1, 5, 33, 20}));
  CHECK_THAT(run.totalDeltaVKmS, WithinRel(0.01, 1e-12));

  const ComparedRun coast{.method = PropagationMethod::cowell, .forces = j2Only, .burns = {}};
  const CompareResult difference = compare(CompareRequest{.centralBody = CentralBodyName::earth,
                                                          .orbit = orbitOfAxis(7000),
                                                          .frame = OrbitFrame::fixedPole,
                                                          .durationS = 610,
                                                          .durationDays = {},
                                                          .stepS = 10,
                                                          .tolerance = defaultTolerance,
                                                          .reentryAltitudeKm = {},
                                                          .reference = coast,
                                                          .variant = {coast.method, coast.forces, {burn}},
                                                          .thresholdKm = 1,
                                                          .constants = overrides})
                                       .finish();
  CHECK_THAT(difference.final.distanceKm, WithinRel(0.01 * 10, 1e-3));
}

TEST_CASE("A program for 1.0.0 follows observations", "[release]") {
  const HorizonsRecord first{.julianDateTdb = 2461406.5,
                             .periapsisKm = 7000,
                             .eccentricity = 0,
                             .inclinationDeg = 50,
                             .raanDeg = 0,
                             .argumentOfPeriapsisDeg = 0,
                             .trueAnomalyDeg = 0};
  HorizonsRecord second = first;
  second.julianDateTdb += 1.0 / 64;
  second.trueAnomalyDeg = circularSpeedKmS(7000) / 7000 * (86400.0 / 64) * 180 / std::numbers::pi;
  const ObservationsRequest observations{
      .tle = {},
      .omm = {},
      .horizons = HorizonsTable{.muKm3S2 = earth::muKm3S2, .ecliptic = false, .records = {first, second}},
      .warnings = {}};
  const PropagateResult run = propagate({.observations = observations}).finish();
  CHECK_THAT(run.observations.value().distanceKm.at(1), WithinAbs(0, 1e-3));
}

TEST_CASE("A program for 1.0.0 converts elements and finds passes", "[release]") {
  const ConvertResult converted = convert(ConvertRequest{
      .orbit = orbitOfAxis(7000), .centralBody = CentralBodyName::earth, .frame = {}, .constants = overrides});
  CHECK_THAT(std::hypot(converted.positionKm[0], converted.positionKm[1], converted.positionKm[2]),
             WithinRel(6993.0, 1e-12));

  const ElementRatesResult rates = elementRates(ElementRatesRequest{.orbit = orbitOfAxis(7000),
                                                                    .centralBody = CentralBodyName::earth,
                                                                    .frame = {},
                                                                    .samples = 37,
                                                                    .constants = overrides});
  CHECK_THAT(rates.best.semiMajorAxisKm.changePerMS, WithinRel(2 * 7000 * 1e-3 / circularSpeedKmS(7000), 0.002));

  const PassesResult seen =
      passes(PassesRequest{.orbit = {.tle = issElementSet()},
                           .frame = {},
                           .forces = {},
                           .durationS = {},
                           .durationDays = 1,
                           .method = {},
                           .stepS = 600,
                           .tolerance = defaultTolerance,
                           .reentryAltitudeKm = {},
                           .station = GroundStation{.latitudeDeg = 45.478, .longitudeDeg = 9.227, .altitudeKm = 0.12},
                           .minimumElevationDeg = 10,
                           .constants = overrides})
          .finish();
  CHECK(seen.methodUsed == PropagationMethod::sgp4);
  CHECK_THAT(seen.passes.at(1).rise.elevationDeg, WithinAbs(10, 1e-3));

  // TT was 64.184 s ahead of UTC at J2000.
  const UtcFromTtResult j2000 = utcFromTt(UtcFromTtRequest{.julianDate = 2451545});
  CHECK_THAT(j2000.date.second, WithinAbs(55.816, 1e-3));
}

TEST_CASE("A program for 1.0.0 plans transfers", "[release]") {
  // [Curtis2014] example 5.2.
  const LambertResult arcs = lambert(LambertRequest{.position1Km = {5000, 10000, 2100},
                                                    .position2Km = {-14600, 2500, 7000},
                                                    .timeOfFlightS = 3600,
                                                    .timeOfFlightDays = {},
                                                    .centralBody = SolarBody::Earth,
                                                    .muKm3S2 = {},
                                                    .direction = LambertDirection::Prograde,
                                                    .normal = {},
                                                    .maxRevolutions = {},
                                                    .revolutions = {},
                                                    .constants = transferConstants()});
  CHECK_THAT(arcs.solutions.at(0).velocity1KmS[0], WithinAbs(-5.9925, 1e-4));

  const BodyElements circle{.eccentricity = 0,
                            .inclinationDeg = 0,
                            .raanDeg = 0,
                            .argumentOfPeriapsisDeg = 0,
                            .semiMajorAxisAu = 2,
                            .meanAnomalyDeg = 0,
                            .epoch = epoch,
                            .periapsisAu = {},
                            .periapsisDate = {},
                            .muKm3S2 = {},
                            .radiusKm = {}};
  const EphemerisResult place =
      ephemeris(EphemerisRequest{.body = {.name = "circle", .elements = circle, .osculatesAt = {}},
                                 .date = epoch,
                                 .center = EphemerisCenter::Sun,
                                 .frame = EphemerisFrame::Ecliptic,
                                 .constants = transferConstants()});
  CHECK_THAT(place.distanceAu, WithinRel(2.0, 1e-12));

  const HohmannResult toMars =
      hohmann(HohmannRequest{.from = body("earth"), .to = body("mars"), .constants = transferConstants()});
  CHECK_THAT(toMars.circular.timeOfFlightDays, WithinAbs(259, 0.5));

  const PorkchopResult window =
      porkchop(PorkchopRequest{.from = body("earth"),
                               .to = body("mars"),
                               .departure = PorkchopDateAxis{.start = {2020, 6, 1},
                                                             .end = {2020, 9, 1},
                                                             .spacing = AxisSpacing{.stepDays = {}, .count = 10}},
                               .arrival = {},
                               .timeOfFlight = PorkchopFlightAxis{.minDays = 150,
                                                                  .maxDays = 250,
                                                                  .spacing = AxisSpacing{.stepDays = 10, .count = {}}},
                               .maxRevolutions = 0,
                               .objective = PorkchopObjective::C3,
                               .constraints = PorkchopConstraints{.maxDepartureVInfKmS = {},
                                                                  .maxC3Km2S2 = 20,
                                                                  .maxArrivalVInfKmS = {},
                                                                  .maxDeclinationDeg = {},
                                                                  .minTimeOfFlightDays = {},
                                                                  .maxTimeOfFlightDays = {}},
                               .burns = endBurns,
                               .constants = transferConstants()})
          .finish();
  const TransferArc& best = window.optima.refined;
  const TransferResult single = transfer(TransferRequest{.from = body("earth"),
                                                         .to = body("mars"),
                                                         .departure = best.departure,
                                                         .arrival = best.arrival,
                                                         .timeOfFlightDays = {},
                                                         .revolutions = 0,
                                                         .branch = {},
                                                         .burns = endBurns,
                                                         .constants = transferConstants()});
  CHECK_THAT(single.arc.c3Km2S2, WithinRel(best.c3Km2S2, 1e-6));

  const OrbitTransferResult raise = orbitTransfer(OrbitTransferRequest{.centralBody = SolarBody::Earth,
                                                                       .from = lowOrbit,
                                                                       .to = {.altitudeKm = 35786},
                                                                       .opposed = false,
                                                                       .planeChangeDeg = 0,
                                                                       .departAt = DepartureApsis::Periapsis,
                                                                       .intermediateRadiusKm = {},
                                                                       .specificImpulseS = 320,
                                                                       .massKg = 4000,
                                                                       .constants = transferConstants()});
  CHECK_THAT(
      raise.hohmann.timeOfFlightS,
      WithinRel(std::numbers::pi * std::sqrt(std::pow(earth::radiusKm + (300 + 35786) / 2.0, 3) / earth::muKm3S2),
                1e-9));
}

TEST_CASE("A program for 1.0.0 plans flybys", "[release]") {
  const FlybyResult pass = flyby(FlybyRequest{.body = body("earth"),
                                              .incomingVInfKmS = {5, 0, 0},
                                              .outgoingVInfKmS = {},
                                              .periapsisAltitudeKm = 1000,
                                              .bPlaneAngleDeg = 0,
                                              .minAltitudeKm = {},
                                              .date = epoch,
                                              .constants = transferConstants()});
  CHECK_THAT(pass.incoming.eccentricity, WithinRel(1 + (earth::radiusKm + 1000) * 25 / earth::muKm3S2, 1e-12));

  const FlybyLegRange leg{.minDays = 100, .maxDays = 400};
  const FlybySearchResult search =
      flybySearch(FlybySearchRequest{.sequence = {body("earth"), body("venus"), body("mars")},
                                     .departure = FlybyDepartureRange{.start = {2023, 1, 1}, .end = {2023, 12, 31}},
                                     .legs = std::vector{leg, leg},
                                     .latestArrival = {},
                                     .endBurns = endBurns,
                                     .constraints = FlybySearchConstraints{.maxC3Km2S2 = {}, .maxArrivalVInfKmS = {}},
                                     .minAltitudeKm = 300,
                                     .minAltitudesKm = {},
                                     .method = FlybySearchMethod::Grid,
                                     .stepDays = 20,
                                     .initialDates = {},
                                     .seed = 1,
                                     .constants = transferConstants()})
          .finish();
  CHECK(search.best.flybys.at(0).body == "venus");
}

TEST_CASE("A program for 1.0.0 catches its errors", "[release]") {
  try {
    static_cast<void>(geoEquilibrium({.degree = -1}));
    FAIL("A negative degree was accepted.");
  } catch (const InputError& error) {
    CHECK(error.field() == "degree");
  }
  CHECK_THROWS_AS(sunSynchronous({.size = OrbitSize{.altitudeKm = 20000}}).finish(), NoSolutionError);
}

}  // namespace release_1_0_0_tools
