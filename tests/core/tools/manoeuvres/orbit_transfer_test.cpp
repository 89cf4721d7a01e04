#include "osculate/orbit_transfer.hpp"

#include <algorithm>

#include "numerics/angles.hpp"
#include "numerics/vectors.hpp"
#include "orbits/conic.hpp"
#include "osculate/propagate.hpp"
#include "support/checks.hpp"
#include "support/orbit_state.hpp"

namespace osculate {
namespace {

OrbitTransferRequest anyOrbitTransfer(Dice& dice) {
  const auto anyOrbit = [&] {
    return EndOrbit{.periapsisRadiusKm = dice.logBetween(7000, 40000), .eccentricity = dice.between(0, 0.7)};
  };
  return {.from = anyOrbit(),
          .to = anyOrbit(),
          .opposed = dice.whole(0, 1) == 1,
          .planeChangeDeg = dice.between(0, 180),
          .intermediateRadiusKm = dice.logBetween(7000, 3e5)};
}

double burnWithPlaneChangeKmS(const OrbitTransferBurn& burn, double planeChangeDeg) {
  const double u = burn.speedBeforeKmS;
  const double w = burn.speedAfterKmS;
  return std::hypot(w * std::cos(radians(planeChangeDeg)) - u, w * std::sin(radians(planeChangeDeg)));
}

}  // namespace

TEST_CASE("Bi-elliptic transfers win from a ratio of 11.94 at best, and always from 15.58", "[manoeuvres]") {
  // [Curtis2014] section 6.4.
  const auto savingKmS = [](double ratio, double intermediateRadiusKm) {
    const OrbitTransferResult result = orbitTransfer({.from = {.periapsisRadiusKm = 7000},
                                                      .to = {.periapsisRadiusKm = 7000 * ratio},
                                                      .intermediateRadiusKm = intermediateRadiusKm});
    return result.hohmann.totalDeltaVKmS - result.biElliptic->totalDeltaVKmS;
  };
  CHECK(savingKmS(11.93, 1e11) < 0);
  CHECK(savingKmS(11.95, 1e11) > 0);
  CHECK(savingKmS(15.57, 7000 * 15.571) < 0);
  CHECK(savingKmS(15.59, 7000 * 15.591) > 0);
}

TEST_CASE("No other split of the plane change, and no other departure apsis, needs less Δv", "[manoeuvres]") {
  Dice dice;
  for (int trial = 0; trial < 20; ++trial) {
    OrbitTransferRequest request = anyOrbitTransfer(dice);
    const OrbitTransferPlan plan = *orbitTransfer(request).biElliptic;
    constexpr int steps = 100;
    const double stepDeg = request.planeChangeDeg / steps;
    double minKmS = infinity;
    for (int first = 0; first <= steps; ++first) {
      for (int last = 0; first + last <= steps; ++last) {
        minKmS = std::min(minKmS, burnWithPlaneChangeKmS(plan.burns[0], first * stepDeg) +
                                      burnWithPlaneChangeKmS(plan.burns[1], (steps - first - last) * stepDeg) +
                                      burnWithPlaneChangeKmS(plan.burns[2], last * stepDeg));
      }
    }
    CHECK(plan.totalDeltaVKmS <= minKmS + 1e-12);
    request.departAt =
        plan.departAt == DepartureApsis::Periapsis ? DepartureApsis::Apoapsis : DepartureApsis::Periapsis;
    CHECK(orbitTransfer(request).biElliptic->totalDeltaVKmS >= plan.totalDeltaVKmS);
  }
}

TEST_CASE("A transfer's burns, given to propagate, reach the target orbit", "[manoeuvres]") {
  Dice dice;
  for (int trial = 0; trial < 12; ++trial) {
    const OrbitTransferRequest request = anyOrbitTransfer(dice);
    const OrbitTransferResult result = orbitTransfer(request);
    const OrbitTransferPlan& plan = trial % 2 == 0 ? result.hohmann : *result.biElliptic;
    PropagateRequest run{.orbit = OrbitInput{.semiMajorAxisKm = result.fromElements.semiMajorAxisKm,
                                             .eccentricity = request.from.eccentricity,
                                             .inclinationDeg = 0,
                                             .trueAnomalyDeg = plan.departAt == DepartureApsis::Periapsis ? 0 : 180},
                         .durationS = plan.timeOfFlightS};
    for (const auto& burn : plan.burns) run.burns.push_back({.deltaVKmS = burn.deltaVRswKmS, .timeS = burn.timeS});
    const PropagateResult propagated = propagate(run).finish();

    const TrajectoryPoint& end = propagated.final;
    CHECK_THAT(propagated.totalDeltaVKmS, WithinRel(plan.totalDeltaVKmS, 1e-12));
    CHECK_THAT(end.semiMajorAxisKm * (1 - end.eccentricity), WithinAbs(*request.to.periapsisRadiusKm, 0.01));
    CHECK_THAT(end.eccentricity, WithinAbs(*request.to.eccentricity, 1e-7));
    CHECK_THAT(end.inclinationDeg, WithinAbs(request.planeChangeDeg, 1e-5));
    CHECK_THAT(wrap180(end.raanDeg), WithinAbs(0, 1e-3));
    CHECK_THAT(wrap180(end.argumentOfPerigeeDeg - (request.opposed ? 180 : 0)), WithinAbs(0, 1e-2));
    CHECK((toVec3(end.positionKm) - Vec3{plan.path.xKm.back(), plan.path.yKm.back(), plan.path.zKm.back()}).norm() <
          0.1);
  }
}

TEST_CASE("The orbit after each burn leads to the next, and the last is the target", "[manoeuvres]") {
  Dice dice;
  for (int trial = 0; trial < 50; ++trial) {
    const OrbitTransferRequest request = anyOrbitTransfer(dice);
    const OrbitTransferResult result = orbitTransfer(request);
    const double mu = *result.constants.bodies.at("earth").muKm3S2;
    const std::vector<OrbitTransferBurn>& burns = result.biElliptic->burns;
    for (std::size_t k = 1; k < burns.size(); ++k) {
      const Conic conic = Conic::through(stateOfOrbit(burns[k - 1].orbit.value()), mu);
      const State before = conic.stateAt(burns[k].timeS - burns[k - 1].timeS);
      const State after = stateOfOrbit(burns[k].orbit.value());
      CHECK((after.positionKm - before.positionKm).norm() < 1e-5);
      CHECK_THAT((after.velocityKmS - before.velocityKmS).norm(), WithinAbs(burns[k].deltaVKmS, 1e-8));
    }
    const Elements last = elementsFromState(stateOfOrbit(*burns.back().orbit), mu);
    CHECK_THAT(last.periapsisKm(), WithinRel(*request.to.periapsisRadiusKm, 1e-12));
    CHECK_THAT(degrees(last.inclinationRad), WithinAbs(request.planeChangeDeg, 1e-9));
  }
}

TEST_CASE("An orbit transfer's inputs are refused by name", "[manoeuvres]") {
  const auto refused = [](const OrbitTransferRequest& request) {
    return refusedField([&] { return orbitTransfer(request); });
  };
  const EndOrbit low{.altitudeKm = 300};
  CHECK(refused({.from = low, .to = {.periapsisRadiusKm = 6000}}) == "to.periapsisRadiusKm");
  CHECK(refused({.from = low, .to = {.periapsisRadiusKm = 2e11}}) == "to.periapsisRadiusKm");
  CHECK(refused({.from = {.periapsisRadiusKm = 1e10, .eccentricity = 0.9}, .to = low}) == "from.eccentricity");
  CHECK(refused({.from = low, .to = low, .intermediateRadiusKm = 6000}) == "intermediateRadiusKm");
  CHECK(refused({.from = low, .to = low, .massKg = 1000}) == "specificImpulseS");
}

}  // namespace osculate
