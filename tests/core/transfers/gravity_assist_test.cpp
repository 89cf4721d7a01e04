#include "transfers/gravity_assist.hpp"

#include "support/checks.hpp"

namespace osculate {

TEST_CASE("The shared periapsis solves the textbook equation, however unlike the two speeds are",
          "[transfers][flybys]") {
  Dice dice;
  for (int trial = 0; trial < 20000; ++trial) {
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

}  // namespace osculate
