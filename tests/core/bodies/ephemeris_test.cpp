#include "bodies/ephemeris.hpp"

#include "bodies/series.hpp"
#include "orbits/conic.hpp"
#include "support/checks.hpp"

namespace osculate {
namespace {

Instant instantInYears(Dice& dice, double first, double last) {
  return Instant::fromUtcDaysSinceJ2000((dice.between(first, last) - 2000) * daysPerJulianYear);
}

}  // namespace

TEST_CASE("The series put Mars and the Moon where DE421 has them", "[transfers][bodies]") {
  const State mars = seriesState(SolarBody::Mars, Instant::fromUtc({2021, 2, 18, 20, 44, 0}));
  CHECK((mars.positionKm - Vec3{-2644064, 234988350, 4989268}).norm() < 250);
  CHECK((mars.velocityKmS - Vec3{-23.3114585, 1.7834429, 0.6092219}).norm() < 5e-5);

  const State moon = equatorialState(SolarBody::Moon, SolarBody::Earth, Instant::fromUtc({2013, 9, 5, 10, 20, 30}));
  CHECK((moon.positionKm - Vec3{-372688.45, 121295.66, 20852.45}).norm() < 2);
  CHECK((moon.velocityKmS - Vec3{-0.2718071, -0.9087396, -0.3375897}).norm() < 2e-5);

  const State sun = equatorialState(SolarBody::Sun, SolarBody::Earth, Instant::fromUtc({2026, 3, 20, 14, 46, 0}));
  CHECK((sun.positionKm - Vec3{148984174, -863918, -375098}).norm() < 150);
}

TEST_CASE("A series' velocity is the derivative of its position", "[transfers][bodies]") {
  Dice dice;
  for (std::size_t k = 1; k < solarBodyCount; ++k) {
    const auto body = static_cast<SolarBody>(k);
    const Instant when = instantInYears(dice, 1900, 2100);
    const Vec3 change = seriesState(body, when.afterS(60)).positionKm - seriesState(body, when.afterS(-60)).positionKm;
    CAPTURE(nameOf(body));
    CHECK((change / 120 - seriesState(body, when).velocityKmS).norm() < 2e-6);
  }
}

TEST_CASE("Interpolation adds under 0.1 km and 0.1 mm/s", "[transfers][bodies]") {
  Dice dice;
  for (std::size_t k = 1; k < solarBodyCount; ++k) {
    const auto body = static_cast<SolarBody>(k);
    double worstKm = 0;
    double worstKmS = 0;
    for (int trial = 0; trial < 60; ++trial) {
      const Instant when = trial % 2 == 0 ? instantInYears(dice, 1880, 2105) : instantInYears(dice, -2999, 3000);
      const State exact = seriesState(body, when);
      const State fitted = interpolatedState(body, when);
      worstKm = std::max(worstKm, (fitted.positionKm - exact.positionKm).norm());
      worstKmS = std::max(worstKmS, (fitted.velocityKmS - exact.velocityKmS).norm());
    }
    CAPTURE(nameOf(body));
    CHECK(worstKm < 0.1);
    CHECK(worstKmS < 1e-7);
  }
}

TEST_CASE("Pluto's mean orbit takes over close to where its series ends", "[transfers][bodies]") {
  const Instant end = Instant::fromUtc({.year = 2101});
  const Vec3 before = interpolatedState(SolarBody::Pluto, end.afterS(-1)).positionKm;
  CHECK((before - seriesState(SolarBody::Pluto, end.afterS(-1)).positionKm).norm() < 0.1);
  CHECK((before - interpolatedState(SolarBody::Pluto, end).positionKm).norm() < 1.8e7);
}

TEST_CASE("Spheres of influence match Curtis2014 table A.2", "[transfers][bodies]") {
  CHECK_THAT(sphereOfInfluenceKm(SolarBody::Earth), WithinAbs(925000, 1000));
  CHECK_THAT(sphereOfInfluenceKm(SolarBody::Mars), WithinAbs(577000, 1000));
  CHECK_THAT(sphereOfInfluenceKm(SolarBody::Moon), WithinAbs(66100, 100));
}

TEST_CASE("Motion on a parabola follows Barker's equation, and its neighbours stay beside it", "[transfers][conic]") {
  const auto conicOf = [](double e) {
    return Conic::fromPeriapsis({.semiLatusRectumKm = 1 + e, .eccentricity = e}, 1);
  };
  // With q = μ = 1, t = √2 (D + D³/3) for D = tan(ν/2), at (1 − D², 2D).
  for (const double d : {-30.0, -1.0, 0.0, 1e-3, 2.0}) {
    const double time = std::sqrt(2) * (d + cube(d) / 3);
    for (const double e : {1 - 1e-14, 1.0, 1 + 1e-14}) {
      CHECK((conicOf(e).stateAt(time).positionKm - Vec3{1 - d * d, 2 * d, 0}).norm() < 1e-11 * (1 + d * d));
    }
  }
}

TEST_CASE("A conic keeps its energy and momentum, and leads back to where it began", "[transfers][conic]") {
  Dice dice;
  for (int trial = 0; trial < 2000; ++trial) {
    const double nearOne = 1 + (dice.whole(0, 1) * 2 - 1) * dice.logBetween(1e-15, 1e-2);
    const double e = std::array{0.0, dice.between(0, 1), nearOne, dice.logBetween(1, 100)}.at(trial % 4);
    const State start = stateFromElements(
        {1 + e, e, dice.between(0, pi), dice.between(0, 6), dice.between(0, 6), dice.between(-1.5, 1.5)}, 1);
    const double time = dice.between(-100, 100);
    CAPTURE(e, time);
    const Conic conic = Conic::through(start, 1);
    const State end = conic.stateAt(time);
    const auto energy = [](const State& s) { return s.velocityKmS.squaredNorm() / 2 - 1 / s.positionKm.norm(); };
    REQUIRE_THAT(energy(end), WithinAbs(energy(start), 1e-12 * (1 + e)));
    REQUIRE((end.positionKm.cross(end.velocityKmS) - start.positionKm.cross(start.velocityKmS)).norm() < 1e-10);
    REQUIRE((Conic::through(end, 1).stateAt(-time).positionKm - start.positionKm).norm() < 1e-8);
    REQUIRE_THAT(conic.timeAtAnomalyS(conic.anomalyAt(time)), WithinAbs(time, 1e-11));
  }
}

}  // namespace osculate
