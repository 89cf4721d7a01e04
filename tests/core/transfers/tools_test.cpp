#include <catch2/matchers/catch_matchers_string.hpp>

#include "numerics/angles.hpp"
#include "numerics/vectors.hpp"
#include "osculate/ephemeris.hpp"
#include "osculate/hohmann.hpp"
#include "osculate/lambert.hpp"
#include "osculate/transfer.hpp"
#include "support/checks.hpp"

namespace osculate {
namespace {

using Catch::Matchers::ContainsSubstring;

BodyInput bodyOnEllipse(double semiMajorAxisAu, double eccentricity, double inclinationDeg, double perihelionDeg = 0) {
  return {.elements = BodyElements{.eccentricity = eccentricity,
                                   .inclinationDeg = inclinationDeg,
                                   .argumentOfPeriapsisDeg = perihelionDeg,
                                   .semiMajorAxisAu = semiMajorAxisAu,
                                   .meanAnomalyDeg = 0,
                                   .epoch = UtcDate{}}};
}

Vec3 lastPointOf(const PlottedPath& path) { return {path.xKm.back(), path.yKm.back(), path.zKm.back()}; }

TransferRequest marsIn2020() {
  return {.from = {"earth"}, .to = {"mars"}, .departure = {2020, 7, 30}, .timeOfFlightDays = 203};
}

}  // namespace

TEST_CASE("Lambert gives the shortest time when a revolution does not fit, and two arcs when it does", "[transfers]") {
  LambertRequest request{.position1Km = {7000, 0, 0},
                         .position2Km = {0, 9000, 0},
                         .timeOfFlightS = 3600,
                         .muKm3S2 = 398600.4418,
                         .revolutions = 1};
  CHECK_THROWS_WITH(lambert(request), ContainsSubstring("8116 s"));
  request.timeOfFlightS = 14400;
  const LambertResult result = lambert(request);
  REQUIRE(result.solutions.size() == 2);
  CHECK_THAT(result.solutions[0].semiMajorAxisKm, WithinAbs(8730.1, 0.05));
  CHECK_THAT(result.solutions[1].semiMajorAxisKm, WithinAbs(11935.3, 0.05));
}

TEST_CASE("Opposite positions need a normal, and next to them the arc is Hohmann's", "[transfers]") {
  LambertRequest request{
      .position1Km = {7000, 0, 0}, .position2Km = {-14000, 0, 0}, .timeOfFlightS = 5353.83, .muKm3S2 = 398600.4418};
  const double hohmannKmS = std::sqrt(398600.4418 * (2 / 7000.0 - 1 / 10500.0));
  CHECK_THROWS_AS(lambert(request), NoSolutionError);
  request.normal = {5, 0, 0};
  CHECK_THROWS_AS(lambert(request), NoSolutionError);
  request.normal = {5, 0, 1};
  request.direction = LambertDirection::Retrograde;
  CHECK((toVec3(lambert(request).solutions.at(0).velocity1KmS) - Vec3{0, -hohmannKmS, 0}).norm() < 1e-5);
  request.normal.reset();
  request.direction = LambertDirection::Prograde;
  request.position2Km[1] = 1e-7;
  CHECK((toVec3(lambert(request).solutions.at(0).velocity1KmS) - Vec3{0, hohmannKmS, 0}).norm() < 1e-5);
}

TEST_CASE("Lambert warns of the surface only if the arc itself goes below it", "[transfers]") {
  LambertRequest request{.position1Km = {7000, 0, 0},
                         .position2Km = {6900, 1500, 0},
                         .timeOfFlightS = 2000,
                         .centralBody = SolarBody::Earth};
  const LambertResult lob = lambert(request);
  CHECK(lob.solutions.at(0).periapsisKm < 6378);
  CHECK(lob.warnings.empty());
  request.direction = LambertDirection::Retrograde;
  CHECK(lambert(request).warnings.size() == 1);
}

TEST_CASE("A transfer's path ends on its target, and its burns follow from energy", "[transfers]") {
  TransferRequest request = marsIn2020();
  request.burns.parkingOrbit = {.altitudeKm = 200};
  request.burns.captureOrbit = {.periapsisRadiusKm = 4000, .eccentricity = 0.5};
  request.constants.bodies["mars"].muKm3S2 = 40000.0;
  const TransferResult result = transfer(request);
  CHECK((lastPointOf(result.path) - lastPointOf(result.toPath)).norm() < 1e-3);
  for (const PlottedPath* path : {&result.path, &result.fromPath, &result.toPath, &result.fromOrbit, &result.toOrbit}) {
    CHECK(path->xKm.size() >= 200);
  }
  const double speedKmS = result.arc.arrivalDeltaVKmS + std::sqrt(40000 * (2 / 4000.0 - 1 / 8000.0));
  CHECK_THAT(square(speedKmS) / 2 - 40000 / 4000.0, WithinRel(square(result.arc.arrivalVInfKmS) / 2, 1e-12));
  CHECK(result.constants.bodies.at("mars").muKm3S2.value() == 40000);
}

TEST_CASE("Bodies and end orbits are refused at the field to change", "[transfers]") {
  const auto refused = [](const auto& change) {
    TransferRequest request = marsIn2020();
    change(request);
    return refusedField([&] { return transfer(request); });
  };
  CHECK(refused([](auto& r) { r.to = {"moon"}; }) == "to");
  CHECK(refused([](auto& r) { r.to = bodyOnEllipse(2, 1.2, 0); }) == "to.eccentricity");
  CHECK(refused([](auto& r) { (r.to = bodyOnEllipse(2, 0.2, 0)).elements->epoch.reset(); }) == "to.epoch");
  CHECK(refused([](auto& r) { (r.to = bodyOnEllipse(2, 0.2, 0)).elements->periapsisAu = 1; }) == "to.periapsisAu");
  CHECK(refused([](auto& r) { r.constants.bodies["marz"].radiusKm = 1.0; }) == "constants.bodies.marz");
  CHECK(refused([](auto& r) { r.branch = LambertBranch::LongPeriod; }) == "branch");
  CHECK(refused([](auto& r) { r.timeOfFlightDays = 1e6; }) == "timeOfFlightDays");
  CHECK(refused([](auto& r) { r.burns.parkingOrbit = {.periapsisRadiusKm = 200}; }) ==
        "parkingOrbit.periapsisRadiusKm");
  CHECK(refused([](auto& r) { r.burns.parkingOrbit = {.periapsisAltitudeKm = 200, .apoapsisAltitudeKm = 100}; }) ==
        "parkingOrbit.apoapsisAltitudeKm");
  CHECK(refused([](auto& r) {
          r.to = {"eros"};
          r.burns.captureOrbit = {.periapsisRadiusKm = 50};
        }) == "captureOrbit");
  CHECK(refused([](auto& r) {
          r.burns.arrivalMode = ArrivalMode::Flyby;
          r.burns.captureOrbit = {.altitudeKm = 400};
        }) == "captureOrbit");
  CHECK_THROWS_WITH(ephemeris({.body = {"433"}}), ContainsSubstring("\"eros\""));
}

TEST_CASE("Warnings say when a body's place is less certain", "[transfers]") {
  const auto warnings = [](const char* name, UtcDate date) { return ephemeris({{name}, date}).warnings.size(); };
  CHECK(warnings("mars", {2100, 12, 31}) == 0);
  CHECK(warnings("mars", {1899, 12, 31}) == 1);
  CHECK(warnings("pluto", {1800, 1, 1}) == 2);
  CHECK(warnings("ceres", {2036, 6, 1}) == 0);
  CHECK(warnings("ceres", {2036, 7, 1}) == 1);
  CHECK(warnings("apophis", {2029, 4, 12}) == 0);
  CHECK(warnings("apophis", {2029, 4, 14}) == 1);
}

TEST_CASE("Hohmann costs give the textbook return from Mars, and vanish between equal orbits", "[transfers]") {
  const HohmannResult home = hohmann({{"mars"}, {"earth"}});
  CHECK_THAT(home.circular.timeOfFlightDays, WithinAbs(258.8, 0.1));
  CHECK_THAT(home.circular.phaseAngleDeg, WithinAbs(-75.1, 0.1));

  const HohmannResult same = hohmann({bodyOnEllipse(2, 0.3, 10, 40), bodyOnEllipse(2, 0.3, 10, 40)});
  CHECK_THAT(same.combined.transfer.totalDeltaVKmS, WithinAbs(0, 1e-12));
  CHECK(std::isnan(same.circular.synodicPeriodDays));
  CHECK_THAT(same.planeLast.totalDeltaVKmS, WithinAbs(0, 1e-12));
  CHECK(hohmann({bodyOnEllipse(1, 0, 0), bodyOnEllipse(2, 0.3, 10, 40)}).resizeFirst.apseRotationDeltaVKmS == 0);
  CHECK(refusedField([] { return hohmann({{"earth"}, {"borisov"}}); }) == "to");
}

}  // namespace osculate
