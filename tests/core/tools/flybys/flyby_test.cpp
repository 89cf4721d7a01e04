#include "osculate/flyby.hpp"

#include <catch2/matchers/catch_matchers_string.hpp>

#include "orbits/conic.hpp"
#include "support/checks.hpp"
#include "support/orbit_state.hpp"
#include "time/calendar.hpp"
#include "transfers/gravity_assist.hpp"

namespace osculate {
namespace {

Vector3 anyVInf(Dice& dice) {
  const Vec3 direction{dice.between(-1, 1), dice.between(-1, 1), dice.between(-1, 1)};
  return toVector3(direction.normalized() * dice.logBetween(0.5, 20));
}

Vec3 pointOnPath(const PlottedPath& path, std::size_t index) {
  return {path.xKm[index], path.yKm[index], path.zKm[index]};
}

}  // namespace

TEST_CASE("A flyby of Venus matches Curtis2014 example 8.6", "[flybys]") {
  const FlybyResult result = flyby({.body = {"venus"},
                                    .incomingVInfKmS = {2.490, 2.782, 0},
                                    .periapsisAltitudeKm = 300,
                                    .minAltitudeKm = 0,
                                    .constants = {.bodies = {{"venus", {.muKm3S2 = 324900.0, .radiusKm = 6052.0}}}}});
  // The tolerance is one unit in the last printed digit.
  CHECK_THAT(result.incoming.eccentricity, WithinAbs(1.272, 0.001));
  CHECK_THAT(result.turnAngleDeg, WithinAbs(103.6, 0.1));
  CHECK_THAT(result.incoming.impactParameterKm, WithinAbs(18340, 10));
  CHECK(result.deltaVKmS == 0);
}

TEST_CASE("The v∞ that leaves an unpowered flyby gives that flyby back", "[flybys]") {
  Dice dice;
  for (int trial = 0; trial < 100; ++trial) {
    FlybyRequest request{.body = {trial % 2 == 0 ? "mars" : "jupiter"}, .incomingVInfKmS = anyVInf(dice)};
    const FlybyResult unpowered = flyby({.body = request.body,
                                         .incomingVInfKmS = request.incomingVInfKmS,
                                         .periapsisAltitudeKm = dice.logBetween(4000, 4e5),
                                         .bPlaneAngleDeg = dice.between(-720, 720)});
    request.outgoingVInfKmS = unpowered.outgoingVInfKmS;
    const FlybyResult joined = flyby(request);
    CHECK_THAT(joined.periapsisRadiusKm, WithinRel(unpowered.periapsisRadiusKm, 1e-9));
    CHECK_THAT(wrap180(joined.bPlaneAngleDeg - unpowered.bPlaneAngleDeg), WithinAbs(0, 1e-8));
    CHECK_THAT(joined.deltaVKmS, WithinAbs(0, 1e-12));
  }
}

TEST_CASE("Two-body motion from periapsis follows the path out to both asymptotes", "[flybys]") {
  Dice dice;
  int feasible = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const FlybyRequest request{.body = {"saturn"}, .incomingVInfKmS = anyVInf(dice), .outgoingVInfKmS = anyVInf(dice)};
    FlybyResult result;
    try {
      result = flyby(request);
    } catch (const NoSolutionError&) {
      continue;
    }
    if (!result.warnings.empty()) continue;
    ++feasible;
    const Vec3 in = toVec3(request.incomingVInfKmS);
    const Vec3 out = toVec3(*request.outgoingVInfKmS);
    const Vec3 periapsisKm = pointOnPath(result.path, result.path.xKm.size() / 2);
    const Vec3 heading = in.cross(out).cross(periapsisKm).normalized();
    const auto follow = [&](const FlybyHyperbola& side, const Vec3& vInfKmS, double sense, std::size_t end) {
      const State start = stateOfOrbit(side.orbit.value());
      CHECK((start.velocityKmS - side.periapsisSpeedKmS * heading).norm() < 1e-9);
      const Conic conic = Conic::through(start, *result.constants.bodies["saturn"].muKm3S2);
      const Vec3 edgeKm = conic.stateAt(sense * side.timeInSphereDays * secondsPerDay).positionKm;
      CHECK_THAT(edgeKm.norm(), WithinRel(result.sphereOfInfluenceKm, 1e-9));
      CHECK((edgeKm - pointOnPath(result.path, end)).norm() < 0.1);
      CHECK((conic.stateAt(sense * 1e16).velocityKmS - vInfKmS).norm() < 1e-6);
    };
    follow(result.incoming, in, -1, 0);
    follow(result.outgoing, out, 1, result.path.xKm.size() - 1);

    // B × v∞ is the angular momentum.
    const BPlaneAxes axes{in};
    const Vec3 momentum = periapsisKm.cross(result.incoming.periapsisSpeedKmS * heading);
    CHECK(((result.bDotTKm * axes.t + result.bDotRKm * axes.r).cross(in) - momentum).norm() < 1e-9 * momentum.norm());
  }
  CHECK(feasible > 30);
}

TEST_CASE("A flyby's orbits name their centres, and a small body is no centre", "[flybys]") {
  FlybyRequest request{.body = {"moon"}, .incomingVInfKmS = {0, 1, 0}, .periapsisAltitudeKm = 1500};
  CHECK(toIso(flyby(request).incoming.orbit.value().epoch) == "2000-01-01T12:00:00Z");

  request.date = UtcDate{2027, 3, 20};
  const FlybyResult lunar = flyby(request);
  CHECK(lunar.outgoing.orbit.value().centralBody == CentralBodyName::moon);
  CHECK(lunar.outgoing.orbit->frame == OrbitFrame::ecliptic);
  CHECK(toIso(lunar.outgoing.orbit->epoch) == "2027-03-20T00:00:00Z");
  CHECK(lunar.orbitAfter.value().orbit.value().centralBody == CentralBodyName::earth);

  request.body = {"ceres"};
  request.constants.bodies["ceres"] = {.muKm3S2 = 62.6, .radiusKm = 470.0};
  const FlybyResult asteroid = flyby(request);
  CHECK_FALSE(asteroid.incoming.orbit);
  CHECK(asteroid.orbitBefore.value().orbit.value().centralBody == CentralBodyName::sun);
}

TEST_CASE("A flyby at the edges of the model says so", "[flybys]") {
  SECTION("no turn") {
    const FlybyResult result =
        flyby({.body = {"mars"}, .incomingVInfKmS = {0.1, 0.2, 0.2}, .outgoingVInfKmS = Vector3{0.3, 0.6, 0.6}});
    CHECK(std::isnan(result.periapsisRadiusKm));
    CHECK(std::isnan(result.bPlaneAngleDeg));
    CHECK_FALSE(result.incoming.orbit);
    CHECK_THAT(result.deltaVKmS, WithinAbs(0.6, 1e-15));
    CHECK(result.warnings.size() == 1);
  }
  SECTION("outside the sphere of influence") {
    const FlybyResult result = flyby({.body = {"mars"}, .incomingVInfKmS = {0, 0, 3}, .periapsisAltitudeKm = 1e6});
    CHECK(std::isnan(result.timeInSphereDays));
    CHECK(result.outgoingVInfKmS[0] < 0);  // Along z, T is x.
    CHECK(result.warnings.size() == 1);
  }
  SECTION("too sharp a turn") {
    CHECK_THROWS_WITH(
        flyby({.body = {"mars"}, .incomingVInfKmS = {6, 0, 0}, .outgoingVInfKmS = Vector3{-6, 0, 0}}),
        Catch::Matchers::ContainsSubstring("turn of 180°") && Catch::Matchers::ContainsSubstring("at most 28.97"));
  }
}

TEST_CASE("A flyby's inputs are refused by name", "[flybys]") {
  const auto refused = [](const FlybyRequest& request) { return refusedField([&] { return flyby(request); }); };
  const Vector3 v{3, 0, 0};
  CHECK(refused({.body = {"sun"}, .incomingVInfKmS = v, .outgoingVInfKmS = v}) == "body");
  CHECK(refused({.body = {"eros"}, .incomingVInfKmS = v, .outgoingVInfKmS = v}) == "body");
  CHECK(refused({.body = {"mars"}, .outgoingVInfKmS = v}) == "incomingVInfKmS");
  CHECK(refused({.body = {"mars"}, .incomingVInfKmS = v}) == "outgoingVInfKmS");
  CHECK(refused({.body = {"mars"}, .incomingVInfKmS = v, .outgoingVInfKmS = v, .periapsisAltitudeKm = 500}) ==
        "periapsisAltitudeKm");
  CHECK(refused({.body = {"mars"}, .incomingVInfKmS = v, .outgoingVInfKmS = v, .bPlaneAngleDeg = 5}) ==
        "bPlaneAngleDeg");
}

}  // namespace osculate
