#include "osculate/lambert.hpp"

#include <catch2/matchers/catch_matchers_string.hpp>

#include "orbits/conic.hpp"
#include "support/checks.hpp"
#include "support/orbit_state.hpp"

namespace osculate {

TEST_CASE("Lambert gives the shortest time when a revolution does not fit, and two arcs when it does", "[transfers]") {
  LambertRequest request{.position1Km = {7000, 0, 0},
                         .position2Km = {0, 9000, 0},
                         .timeOfFlightS = 3600,
                         .muKm3S2 = 398600.4418,
                         .revolutions = 1};
  CHECK_THROWS_WITH(lambert(request), Catch::Matchers::ContainsSubstring("8116 s"));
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

TEST_CASE("A Lambert solution's orbit is in its body's default frame, and reaches the second position", "[transfers]") {
  LambertRequest request{.position1Km = {14000, 0, 0},
                         .position2Km = {-6000, 15000, 2000},
                         .timeOfFlightS = 43200,
                         .centralBody = SolarBody::Earth,
                         .maxRevolutions = 2};
  const LambertResult result = lambert(request);
  REQUIRE(result.solutions.size() == 5);
  for (const LambertSolution& solution : result.solutions) {
    const Conic conic =
        Conic::through(stateOfOrbit(solution.orbit.value()), *result.constants.bodies.at("earth").muKm3S2);
    CHECK((conic.stateAt(43200).positionKm - toVec3(request.position2Km)).norm() < 1e-6);
    CHECK(toIso(solution.orbit->epoch) == "2000-01-01T12:00:00Z");
  }

  const auto frameAbout = [&request](SolarBody body) {
    request.centralBody = body;
    return lambert(request).solutions.at(0).orbit.value().frame;
  };
  CHECK(frameAbout(SolarBody::Earth) == OrbitFrame::gcrf);
  CHECK(frameAbout(SolarBody::Mars) == OrbitFrame::fixedPole);
  CHECK(frameAbout(SolarBody::Pluto) == OrbitFrame::ecliptic);

  request.centralBody.reset();
  request.muKm3S2 = 398600;
  CHECK_FALSE(lambert(request).solutions.at(0).orbit);
}

}  // namespace osculate
