#include "sgp4/sgp4.hpp"

#include "support/checks.hpp"
#include "support/orbits.hpp"
#include "tools/shared/element_set_input.hpp"

namespace osculate {

TEST_CASE("SGP4 matches the first case of Vallado2006 appendix D", "[satellites]") {
  ElementSet vanguard = elementSet(10.82419157, 0.1859667, 34.2682, 348.7242, 331.7664, 19.3264, 0.28098e-4);
  vanguard.epoch = {2000, 6, 27, 18, 50, 19.733568};
  const State state = checkedSgp4(vanguard, "tle").after(0).teme;
  CHECK((state.positionKm - Vec3{7022.46529266, -1400.08296755, 0.03995155}).norm() < 2e-8);
  CHECK((state.velocityKmS - Vec3{1.893841015, 6.405893759, 4.534807250}).norm() < 2e-9);
}

TEST_CASE("SGP4 agrees with the Python package sgp4 2.25 on each branch of the theory", "[satellites]") {
  struct Case {
    std::string what;
    ElementSet set;
    double minutes;
    Vec3 positionKm, velocityKmS;
  };
  const std::vector<Case> cases{{"low, full drag",
                                 elementSet(15.6, 0.002, 51.6, 40, 70, 200, 0.0003),
                                 4000,
                                 {3379.607669, 4706.618739, 3464.402745},
                                 {-6.119654552, 1.022071885, 4.548174134}},
                                {"perigee under 156 km",
                                 elementSet(15.9, 0.028, 82, 300, 10, 50, 0.0001),
                                 700,
                                 {2057.142241, -4784.356430, -3972.472462},
                                 {3.073879294, -3.663116429, 6.249784074}},
                                {"half-day resonance",
                                 elementSet(2.006, 0.72, 63.2, 120, 275, 15, 0.0001),
                                 30000,
                                 {494.530019, -22369.787994, 19387.994829},
                                 {1.423297007, 0.634148039, -3.080065041}},
                                {"half-day resonance, rounder, backwards",
                                 elementSet(2.006, 0.6, 64, 20, 250, 15, 0),
                                 -9000,
                                 {7157.426773, 21394.680967, 35963.669399},
                                 {-1.817312874, -0.382958924, 0.564158696}},
                                {"one-day resonance near the equator",
                                 elementSet(1.0027, 0.0003, 0.04, 95, 200, 310, 0),
                                 50000,
                                 {-42165.237475, 579.721750, 87.751014},
                                 {-0.041438942, -3.074047533, 0.001794509}},
                                {"deep space with no resonance",
                                 elementSet(2.25, 0.73, 27, 10, 180, 5, 0.0005),
                                 12000,
                                 {27081.639503, 18597.643129, 7727.875740},
                                 {-2.670939799, 0.389628044, 0.362902737}}};
  for (const auto& [what, set, minutes, positionKm, velocityKmS] : cases) {
    CAPTURE(what);
    const State state = checkedSgp4(set, "tle").after(60 * minutes).teme;
    CHECK((state.positionKm - positionKm).norm() < 3e-6);
    CHECK((state.velocityKmS - velocityKmS).norm() < 3e-9);
  }
}

TEST_CASE("A resonant orbit's state does not depend on the times asked for before", "[satellites]") {
  const ElementSet molniya = elementSet(2.006, 0.72, 63.2, 120, 275, 15, 0.0001);
  const Sgp4 used = checkedSgp4(molniya, "tle");
  Dice dice;
  for (int trial = 0; trial < 50; ++trial) {
    const double elapsedS = dice.between(-3e6, 3e6);
    CHECK(used.after(elapsedS).teme.positionKm == checkedSgp4(molniya, "tle").after(elapsedS).teme.positionKm);
  }
}

TEST_CASE("The search for a decay finds what a scan of every 20 s finds", "[satellites]") {
  Dice dice;
  for (int trial = 0; trial < 6; ++trial) {
    const Sgp4 sgp4 = checkedSgp4(elementSet(dice.between(16.2, 16.3), dice.between(0, 0.005), dice.between(0, 180), 0,
                                             dice.between(0, 360), 0, 5e-3),
                                  "tle");
    double scannedS = 0;
    while (scannedS < 1e6 && sgp4.after(scannedS).status == Sgp4Status::valid) scannedS += 20;
    const auto failure = sgp4.firstFailure(sgp4.epoch(), sgp4.epoch().afterS(1e9));
    REQUIRE(failure);
    CHECK_THAT(secondsBetween(sgp4.epoch(), *failure), WithinAbs(scannedS - 10, 10));
  }
}

}  // namespace osculate
