#include "frames/earth_orientation.hpp"
#include "frames/run_frame.hpp"
#include "support/runs.hpp"

namespace osculate {

TEST_CASE("Sidereal time matches Vallado2013 example 3-5", "[frames]") {
  CHECK_THAT(degrees(gmstRad(Instant::fromUtc({1992, 8, 20, 12, 14}))), WithinAbs(152.578787886, 1e-6));
}

TEST_CASE("TEME rotates into J2000 as in Vallado2006 appendix C", "[frames]") {
  const Mat3 rotation = temeFromGcrf(Instant::fromUtc({2004, 4, 6, 7, 51, 28.386009}));
  const Vec3 j2000Km = rotation.transpose() * Vec3{5094.18016210, 6127.64465950, 6380.34453270};
  // Four terms of the nutation leave 0.3″, which is 15 m out here.
  CHECK((j2000Km - Vec3{5102.5096, 6123.01152, 6378.1363}).norm() < 0.015);
}

TEST_CASE("The interpolated orientation follows the formulas, in any order of asking", "[frames]") {
  Dice dice;
  const Instant epoch = Instant::fromUtc({2016, 6, 1});
  const RunFrame frame{CentralBody{}, Frame::gcrf, epoch};
  for (int trial = 0; trial < 100; ++trial) {
    const double timeS = dice.logBetween(1, 3e8);
    const Mat3 exact = rotationAboutZ(gmstRad(epoch.afterS(timeS))) * temeFromGcrf(epoch.afterS(timeS));
    CHECK((frame.toBodyFixed(timeS) - exact).norm() < 2e-9);
    CHECK((frame.pole(timeS) - exact.row(2).transpose()).norm() < 2e-9);
  }
}

TEST_CASE("Geodetic coordinates survive the trip through Cartesian ones", "[frames]") {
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

}  // namespace osculate
