#include "frames/transformation.hpp"

#include "bodies/ephemeris.hpp"
#include "frames/run_frame.hpp"
#include "support/runs.hpp"

namespace osculate {
namespace {

OrbitState anyStateAt(Instant epoch, Dice& dice) {
  OrbitState any{.state = {1e4 * anyDirection(dice), 5 * anyDirection(dice)}, .epoch = epoch};
  do {
    any.frame = static_cast<Frame>(dice.whole(0, 4));
    any.centre = dice.whole(0, 1) == 0 ? SolarBody::Earth : static_cast<SolarBody>(dice.whole(0, 10));
  } while (!frameFits(any.frame, any.centre));
  return any;
}

}  // namespace

TEST_CASE("Going by way of a third frame and centre changes nothing", "[frames]") {
  Dice dice;
  for (int trial = 0; trial < 200; ++trial) {
    const Instant epoch = Instant::fromTtSinceJ2000S(dice.between(-3e9, 3e9));
    const OrbitState from = anyStateAt(epoch, dice);
    const OrbitState via = anyStateAt(epoch, dice);
    const OrbitState to = trial % 2 == 0 ? from : anyStateAt(epoch, dice);
    const State miss = transformed(transformed(from, via.frame, via.centre), to.frame, to.centre).state -
                       transformed(from, to.frame, to.centre).state;
    // Rounding at Pluto's distance, and the ITRF's speed there.
    CHECK(miss.positionKm.norm() < 2e-5);
    CHECK(miss.velocityKmS.norm() < 2e-9);
  }
}

TEST_CASE("A velocity in the ITRF is the rate of the position there", "[frames]") {
  const Instant epoch = Instant::fromUtc({2021, 9, 15, 3});
  const State inertial{.positionKm = {-3200, 5100, 3500}, .velocityKmS = {-4.9, -5, 2.8}};
  const auto earthFixedAfter = [&](double timeS) {
    const State moved{inertial.positionKm + timeS * inertial.velocityKmS, inertial.velocityKmS};
    return transformed({.state = moved, .epoch = epoch.afterS(timeS)}, Frame::itrf, SolarBody::Earth).state;
  };
  const Vec3 rateKmS = (earthFixedAfter(1).positionKm - earthFixedAfter(-1).positionKm) / 2;
  // Precession and nutation are left out of the rate, and would add 0.1 mm/s.
  CHECK((earthFixedAfter(0).velocityKmS - rateKmS).norm() < 2e-7);
}

TEST_CASE("The ecliptic's pole lies at the obliquity from the equator's, and Mars's where the IAU puts it",
          "[frames]") {
  const State pole{.positionKm = Vec3::UnitZ(), .velocityKmS = Vec3::Zero()};
  const auto inGcrf = [&](Frame frame, SolarBody centre) {
    return transformed({.state = pole, .frame = frame, .centre = centre}, Frame::gcrf, centre).state.positionKm;
  };
  const auto direction = [](double rightAscensionDeg, double declinationDeg) {
    return Ellipsoid{.radiusKm = 1}.bodyFixedKm({radians(declinationDeg), radians(rightAscensionDeg)});
  };
  CHECK((inGcrf(Frame::ecliptic, SolarBody::Sun) - direction(270, 90 - 23.4392911)).norm() < 1e-8);
  CHECK((inGcrf(Frame::fixedPole, SolarBody::Mars) - direction(317.68143, 52.8865)).norm() < 1e-12);
}

TEST_CASE("The Moon's centre lies, about the Earth, where the ephemeris has the Moon", "[frames]") {
  const Instant epoch = Instant::fromUtc({2030, 1, 1});
  const OrbitState centre{
      .state = {Vec3::Zero(), Vec3::Zero()}, .frame = Frame::fixedPole, .centre = SolarBody::Moon, .epoch = epoch};
  const State miss = transformed(centre, Frame::gcrf, SolarBody::Earth).state -
                     equatorialState(SolarBody::Moon, SolarBody::Earth, epoch);
  CHECK(miss.positionKm.norm() < 1e-9);
  CHECK(miss.velocityKmS.norm() < 1e-14);
}

}  // namespace osculate
