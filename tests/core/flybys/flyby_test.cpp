#include "osculate/flyby.hpp"

#include <catch2/matchers/catch_matchers_string.hpp>

#include "orbits/conic.hpp"
#include "support/checks.hpp"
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
  const FlybyResult pass = flyby({.body = {"venus"},
                                  .incomingVInfKmS = {2.490, 2.782, 0},
                                  .periapsisAltitudeKm = 300,
                                  .minAltitudeKm = 0,
                                  .constants = {.bodies = {{"venus", {.muKm3S2 = 324900.0, .radiusKm = 6052.0}}}}});
  // The tolerance is one unit in the last printed digit.
  CHECK_THAT(pass.incoming.eccentricity, WithinAbs(1.272, 0.001));
  CHECK_THAT(pass.turnAngleDeg, WithinAbs(103.6, 0.1));
  CHECK_THAT(pass.incoming.impactParameterKm, WithinAbs(18340, 10));
  CHECK(pass.deltaVKmS == 0);
}

TEST_CASE("The shared periapsis solves the textbook equation, however unlike the two speeds are", "[flybys]") {
  Dice dice;
  for (int round = 0; round < 20000; ++round) {
    const FlybyBranch in{dice.logBetween(1, 1e9), dice.logBetween(1, 1e9), dice.logBetween(1e-4, 1e3)};
    const FlybyBranch out{in.muKm3S2, in.periapsisKm, dice.logBetween(1e-4, 1e3)};
    const double turnRad = in.halfTurnRad() + out.halfTurnRad();
    const double foundKm = sharedPeriapsisKm(1 / std::tan(turnRad / 2), in.vInfKmS, out.vInfKmS, in.muKm3S2);
    const double foundRad = FlybyBranch{in.muKm3S2, foundKm, in.vInfKmS}.halfTurnRad() +
                            FlybyBranch{in.muKm3S2, foundKm, out.vInfKmS}.halfTurnRad();
    CAPTURE(in.muKm3S2, in.periapsisKm, in.vInfKmS, out.vInfKmS);
    REQUIRE_THAT(foundRad, WithinRel(turnRad, 1e-11));
  }
}

TEST_CASE("The v∞ that leaves a pass with no burn gives that pass back", "[flybys]") {
  Dice dice;
  for (int round = 0; round < 100; ++round) {
    FlybyRequest request{.body = {round % 2 == 0 ? "mars" : "jupiter"}, .incomingVInfKmS = anyVInf(dice)};
    const FlybyResult aimed = flyby({.body = request.body,
                                     .incomingVInfKmS = request.incomingVInfKmS,
                                     .periapsisAltitudeKm = dice.logBetween(4000, 4e5),
                                     .bPlaneAngleDeg = dice.between(-720, 720)});
    request.outgoingVInfKmS = aimed.outgoingVInfKmS;
    const FlybyResult joined = flyby(request);
    CHECK_THAT(joined.periapsisRadiusKm, WithinRel(aimed.periapsisRadiusKm, 1e-9));
    CHECK_THAT(wrap180(joined.bPlaneAngleDeg - aimed.bPlaneAngleDeg), WithinAbs(0, 1e-8));
    CHECK_THAT(joined.deltaVKmS, WithinAbs(0, 1e-12));
  }
}

TEST_CASE("Two-body motion from periapsis follows the path out to both asymptotes", "[flybys]") {
  Dice dice;
  int flown = 0;
  for (int round = 0; round < 100; ++round) {
    const FlybyRequest request{.body = {"saturn"}, .incomingVInfKmS = anyVInf(dice), .outgoingVInfKmS = anyVInf(dice)};
    FlybyResult pass;
    try {
      pass = flyby(request);
    } catch (const NoSolutionError&) {
      continue;
    }
    if (!pass.warnings.empty()) continue;
    ++flown;
    const Vec3 in = toVec3(request.incomingVInfKmS);
    const Vec3 out = toVec3(*request.outgoingVInfKmS);
    const Vec3 periapsisKm = pointOnPath(pass.path, pass.path.xKm.size() / 2);
    const Vec3 heading = in.cross(out).cross(periapsisKm).normalized();
    const auto follow = [&](const FlybyHyperbola& side, const Vec3& vInfKmS, double sense, std::size_t end) {
      const Conic conic =
          Conic::through({periapsisKm, side.periapsisSpeedKmS * heading}, *pass.constants.bodies["saturn"].muKm3S2);
      const Vec3 edgeKm = conic.stateAt(sense * side.timeInSphereDays * secondsPerDay).positionKm;
      CHECK_THAT(edgeKm.norm(), WithinRel(pass.sphereOfInfluenceKm, 1e-9));
      CHECK((edgeKm - pointOnPath(pass.path, end)).norm() < 0.1);
      CHECK((conic.stateAt(sense * 1e16).velocityKmS - vInfKmS).norm() < 1e-6);
    };
    follow(pass.incoming, in, -1, 0);
    follow(pass.outgoing, out, 1, pass.path.xKm.size() - 1);

    // B × v∞ is the angular momentum.
    const BPlaneAxes axes{in};
    const Vec3 momentum = periapsisKm.cross(pass.incoming.periapsisSpeedKmS * heading);
    CHECK(((pass.bDotTKm * axes.t + pass.bDotRKm * axes.r).cross(in) - momentum).norm() < 1e-9 * momentum.norm());
  }
  CHECK(flown > 30);
}

TEST_CASE("A flyby at the edges of the model says so", "[flybys]") {
  SECTION("no turn") {
    const FlybyResult pass =
        flyby({.body = {"mars"}, .incomingVInfKmS = {0.1, 0.2, 0.2}, .outgoingVInfKmS = Vector3{0.3, 0.6, 0.6}});
    CHECK(std::isnan(pass.periapsisRadiusKm));
    CHECK(std::isnan(pass.bPlaneAngleDeg));
    CHECK_THAT(pass.deltaVKmS, WithinAbs(0.6, 1e-15));
    CHECK(pass.warnings.size() == 1);
  }
  SECTION("outside the sphere of influence") {
    const FlybyResult pass = flyby({.body = {"mars"}, .incomingVInfKmS = {0, 0, 3}, .periapsisAltitudeKm = 1e6});
    CHECK(std::isnan(pass.timeInSphereDays));
    CHECK(pass.outgoingVInfKmS[0] < 0);  // Along z, T is x.
    CHECK(pass.warnings.size() == 1);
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
