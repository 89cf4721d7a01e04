#include "orbits/elements.hpp"

#include "orbits/anomalies.hpp"
#include "support/checks.hpp"

namespace osculate {

TEST_CASE("Elements from a state match Curtis2014 example 4.3", "[orbits]") {
  const Elements elements = elementsFromState({{-6045, -3490, 2500}, {-3.457, 6.618, 2.533}}, 398600);
  CHECK_THAT(elements.eccentricity, WithinAbs(0.1712, 1e-4));
  CHECK_THAT(degrees(elements.inclinationRad), WithinAbs(153.2, 0.1));
  CHECK_THAT(degrees(elements.raanRad), WithinAbs(255.3, 0.1));
  CHECK_THAT(degrees(elements.argumentOfPeriapsisRad), WithinAbs(20.07, 0.01));
  CHECK_THAT(degrees(elements.trueAnomalyRad), WithinAbs(28.45, 0.01));
}

TEST_CASE("A state survives the trip through elements, singular ones included", "[orbits]") {
  Dice dice;
  for (int k = 0; k < 200; ++k) {
    for (const double e : {0.0, dice.between(0, 0.99), 1.0, dice.between(1, 5)}) {
      for (const double i : {0.0, dice.between(0, pi), pi}) {
        const State state = stateFromElements(
            {dice.logBetween(1e3, 1e6), e, i, dice.between(0, twoPi), dice.between(0, twoPi), dice.between(-1.5, 1.5)},
            4e5);
        const State back = stateFromElements(elementsFromState(state, 4e5), 4e5);
        REQUIRE((back.positionKm - state.positionKm).norm() < 1e-12 * state.positionKm.norm());
        REQUIRE((back.velocityKmS - state.velocityKmS).norm() < 1e-12 * state.velocityKmS.norm());
      }
    }
  }
}

TEST_CASE("Kepler's equation is solved up to e near 1, and turns are kept", "[orbits]") {
  Dice dice;
  for (int k = 0; k < 5000; ++k) {
    const double e = 1 - dice.logBetween(1e-9, 1);
    const double mean = dice.between(-1, 1) * dice.logBetween(1e-8, 20);
    const double anomaly = eccentricFromMeanAnomaly(mean, e);
    CAPTURE(e, mean);
    REQUIRE_THAT(anomaly - e * std::sin(anomaly), WithinAbs(mean, 2e-14));
    if (e < 0.99) REQUIRE_THAT(meanFromTrueAnomaly(trueFromMeanAnomaly(mean, e), e), WithinAbs(mean, 1e-12));
  }
}

}  // namespace osculate
