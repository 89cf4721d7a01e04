#include "transfers/hohmann_transfer.hpp"

#include "support/checks.hpp"

namespace osculate {

TEST_CASE("A Hohmann transfer to geostationary altitude matches Vallado2013 example 6-1", "[transfers]") {
  const CircularHohmann transfer{6378.137 + 191.34411, 6378.137 + 35781.34857, 0, 398600.4418};
  // The tolerance is one unit in the last printed digit.
  CHECK_THAT(totalDeltaVKmS(transfer.burns), WithinAbs(3.935224, 1e-6));
}

TEST_CASE("An apse line rotation costs the change of velocity where the two ellipses intersect", "[transfers]") {
  Dice dice;
  for (int trial = 0; trial < 100; ++trial) {
    const double rotationRad = dice.between(-pi, pi);
    const Elements before{.semiLatusRectumKm = dice.logBetween(0.1, 10),
                          .eccentricity = dice.between(0, 0.95),
                          .trueAnomalyRad = rotationRad / 2};
    Elements after = before;
    after.argumentOfPeriapsisRad = rotationRad;
    after.trueAnomalyRad = -rotationRad / 2;
    const Vec3 changeKmS = stateFromElements(after, 1).velocityKmS - stateFromElements(before, 1).velocityKmS;
    CHECK_THAT(apseRotationDeltaVKmS(before, rotationRad, 1), WithinAbs(changeKmS.norm(), 1e-12));
  }
}

}  // namespace osculate
