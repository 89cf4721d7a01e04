#include "design/sensor.hpp"
#include "numerics/angles.hpp"
#include "support/checks.hpp"

namespace osculate {

TEST_CASE("A ray at a nadir angle meets the sphere at the sensor's central angle", "[design]") {
  Dice dice;
  for (int trial = 0; trial < 200; ++trial) {
    const SensorGeometry sensor{.distanceKm = dice.logBetween(6500, 400000), .bodyRadiusKm = 6378};
    const double nadirRad = dice.between(0, 0.999) * sensor.limbNadirAngleRad();
    const double centralRad = sensor.centralAngleRad(nadirRad);
    const double acrossKm = sensor.bodyRadiusKm * std::sin(centralRad);
    const double belowKm = sensor.distanceKm - sensor.bodyRadiusKm * std::cos(centralRad);
    CHECK_THAT(std::atan2(acrossKm, belowKm), WithinAbs(nadirRad, 1e-12));
    CHECK(centralRad < sensor.horizonCentralAngleRad());
    CHECK_THAT(sensor.limbNadirAngleRad() + sensor.horizonCentralAngleRad(), WithinAbs(pi / 2, 1e-12));
  }
}

}  // namespace osculate
