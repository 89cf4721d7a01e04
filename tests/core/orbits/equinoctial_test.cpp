#include "orbits/equinoctial.hpp"

#include "osculate/earth.hpp"
#include "support/checks.hpp"

namespace osculate {

TEST_CASE("A state survives the trip through equinoctial elements at e = 0, i = 0 and i = 180°", "[orbits]") {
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
