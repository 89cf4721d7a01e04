#include "frames/earth_orientation.hpp"
#include "frames/run_frame.hpp"
#include "orbits/equinoctial.hpp"
#include "support/runs.hpp"

namespace osculate {

TEST_CASE("Sidereal time matches Vallado2013 example 3-5", "[perturbations]") {
  CHECK_THAT(degrees(gmstRad(Instant::fromUtc({1992, 8, 20, 12, 14}))), WithinAbs(152.578787886, 1e-6));
}

TEST_CASE("TEME turns into J2000 as in Vallado2006 appendix C", "[perturbations]") {
  const Mat3 turn = temeFromGcrf(Instant::fromUtc({2004, 4, 6, 7, 51, 28.386009}));
  const Vec3 j2000Km = turn.transpose() * Vec3{5094.18016210, 6127.64465950, 6380.34453270};
  // Four terms of the nutation leave 0.3″, which is 15 m out here.
  CHECK((j2000Km - Vec3{5102.5096, 6123.01152, 6378.1363}).norm() < 0.015);
}

TEST_CASE("The interpolated orientation follows the formulas, in any order of asking", "[perturbations]") {
  Dice dice;
  const Instant epoch = Instant::fromUtc({2016, 6, 1});
  const RunFrame frame{CentralBody{}, OrbitFrame::gcrf, epoch};
  for (int trial = 0; trial < 100; ++trial) {
    const double timeS = dice.logBetween(1, 3e8);
    const Mat3 exact = rotationAboutZ(gmstRad(epoch.afterS(timeS))) * temeFromGcrf(epoch.afterS(timeS));
    CHECK((frame.toBodyFixed(timeS) - exact).norm() < 2e-9);
    CHECK((frame.pole(timeS) - exact.row(2).transpose()).norm() < 2e-9);
  }
}

TEST_CASE("Geodetic coordinates survive the trip through Cartesian ones", "[perturbations]") {
  Dice dice;
  for (int trial = 0; trial < 300; ++trial) {
    const Ellipsoid shape{.radiusKm = 6378, .flattening = trial % 2 == 0 ? earth::flattening : dice.between(0, 0.1)};
    const GeodeticPoint point{.latitudeRad = trial < 4 ? pi / 2 : dice.between(-pi / 2, pi / 2),
                              .longitudeRad = dice.between(-3, 3),
                              .altitudeKm = dice.logBetween(1, 1e6) - 2};
    const Vec3 positionKm = shape.bodyFixedKm(point);
    CHECK_THAT(shape.geodetic(positionKm).latitudeRad, WithinAbs(point.latitudeRad, 1e-12));
    CHECK_THAT(shape.geodetic(positionKm).altitudeKm, WithinAbs(point.altitudeKm, 1e-8));
    CHECK_THAT(shape.altitudeKm(positionKm, Vec3::UnitZ()), WithinAbs(point.altitudeKm, 1e-8));
  }
}

TEST_CASE("A state survives the trip through equinoctial elements at e = 0, i = 0 and i = 180°", "[perturbations]") {
  Dice dice;
  for (const double e : {0.0, 0.3, 1.5}) {
    for (const double i : {0.0, 1.0, pi / 2, 2.5, pi}) {
      const State state = stateFromElements({8000, e, i, dice.between(0, 6), dice.between(0, 6), 1}, earth::muKm3S2);
      const Equinoctial elements = equinoctialFromState(state, earth::muKm3S2, retrogradeFactorOf(state));
      const State back = stateFromEquinoctial(elements, earth::muKm3S2);
      CHECK(elements.retrogradeFactor == (i > pi / 2 ? -1 : 1));
      CHECK((back.positionKm - state.positionKm).norm() < 1e-10);
      CHECK((back.velocityKmS - state.velocityKmS).norm() < 1e-13);
    }
  }
}

}  // namespace osculate
