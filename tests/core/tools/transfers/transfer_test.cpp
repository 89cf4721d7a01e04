#include "osculate/transfer.hpp"

#include "orbits/conic.hpp"
#include "support/checks.hpp"
#include "support/orbit_state.hpp"
#include "tools/transfers/sample_bodies.hpp"

namespace osculate {
namespace {

Vec3 lastPointOf(const PlottedPath& path) { return {path.xKm.back(), path.yKm.back(), path.zKm.back()}; }

TransferRequest marsIn2020() {
  return {.from = {"earth"}, .to = {"mars"}, .departure = {2020, 7, 30}, .timeOfFlightDays = 203};
}

}  // namespace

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
}

TEST_CASE("A transfer's orbit starts at its departure, and exists only from 1900 to 2100", "[transfers]") {
  TransferRequest request = marsIn2020();
  const TransferResult result = transfer(request);
  const Orbit orbit = result.arc.orbit.value();
  CHECK(orbit.centralBody == CentralBodyName::sun);
  CHECK(orbit.frame == OrbitFrame::ecliptic);
  CHECK(toIso(orbit.epoch) == "2020-07-30T00:00:00Z");
  const State end = Conic::through(stateOfOrbit(orbit), result.constants.sunMuKm3S2).stateAt(203 * 86400.0);
  CHECK((end.positionKm - lastPointOf(result.toPath)).norm() < 1e-3);

  for (const int year : {1899, 2101}) {
    request.departure.year = year;
    CHECK_FALSE(transfer(request).arc.orbit);
  }
}

}  // namespace osculate
