#include "osculate/element_rates.hpp"

#include "frames/local_axes.hpp"
#include "numerics/angles.hpp"
#include "osculate/convert.hpp"
#include "support/orbits.hpp"

namespace osculate {
namespace {

/// The change of the elements per m/s, from a small impulse each way.
ClassicalElements changeByImpulse(const OrbitInput& orbit, const Vec3& directionRsw) {
  constexpr double impulseMS = 1e-2;
  const PerturbationOverrides sphere{.j2 = 0};
  const ConvertResult start = convert({.orbit = orbit, .constants = sphere});
  const Vec3 velocity = toVec3(start.velocityKmS);
  const Vec3 kick = rswAxes(toVec3(start.positionKm), velocity).transpose() * directionRsw * impulseMS / 1000;
  const auto after = [&](const Vec3& changed) {
    return convert({.orbit = {.positionKm = start.positionKm, .velocityKmS = toVector3(changed)}, .constants = sphere})
        .osculating;
  };
  const ClassicalElements more = after(velocity + kick);
  const ClassicalElements less = after(velocity - kick);
  const auto change = [&](double ClassicalElements::* member) {
    return std::remainder(more.*member - less.*member, 360) / (2 * impulseMS);
  };
  using Of = ClassicalElements;
  return {change(&Of::semiMajorAxisKm), change(&Of::eccentricity),         change(&Of::inclinationDeg),
          change(&Of::raanDeg),         change(&Of::argumentOfPerigeeDeg), 0,
          change(&Of::meanAnomalyDeg)};
}

auto nearRate(double rate) { return WithinAbs(rate, 1e-9 + 1e-6 * std::abs(rate)); }

}  // namespace

TEST_CASE("The rates are what small impulses do", "[satellites]") {
  Dice dice;
  for (int trial = 0; trial < 10; ++trial) {
    OrbitInput orbit = randomOrbitInput(dice, dice.between(0.05, 0.8), dice.between(10, 170));
    const auto rates = elementRates({.orbit = orbit}).rates;
    const auto sample = static_cast<std::size_t>(dice.whole(0, 360));
    orbit.trueAnomalyDeg = static_cast<double>(sample);
    int axis = 0;
    for (const auto along : {&RatesByAxis::radial, &RatesByAxis::alongTrack, &RatesByAxis::crossTrack}) {
      const ClassicalElements change = changeByImpulse(orbit, Vec3::Unit(axis++));
      CHECK_THAT((rates.elements.semiMajorAxisKm.*along)[sample], WithinAbs(change.semiMajorAxisKm, 1e-4));
      CHECK_THAT((rates.elements.eccentricity.*along)[sample], nearRate(change.eccentricity));
      CHECK_THAT((rates.elements.inclinationDeg.*along)[sample], nearRate(change.inclinationDeg));
      CHECK_THAT((rates.elements.raanDeg.*along)[sample], nearRate(change.raanDeg));
      CHECK_THAT((rates.elements.argumentOfPerigeeDeg.*along)[sample], nearRate(change.argumentOfPerigeeDeg));
      CHECK_THAT((rates.meanAnomalyDeg.*along)[sample], nearRate(change.meanAnomalyDeg));
    }
  }
}

TEST_CASE("The best places obey their closed forms, and their side effects are real", "[satellites]") {
  Dice dice;
  for (int trial = 0; trial < 10; ++trial) {
    const double e = trial % 2 == 0 ? dice.logBetween(1e-6, 0.1) : dice.between(0.1, 0.97);
    OrbitInput orbit = randomOrbitInput(dice, e, dice.between(10, 170));
    const double perigee = radians(*orbit.argumentOfPerigeeDeg);
    const auto best = elementRates({.orbit = orbit, .samples = 2}).best;
    CAPTURE(e, perigee);
    CHECK(best.semiMajorAxisKm.trueAnomalyDeg == 0);
    CHECK(best.eccentricity.trueAnomalyDeg == 0);
    CHECK_THAT(std::sin(perigee + radians(best.inclinationDeg.trueAnomalyDeg)),
               WithinAbs(-e * std::sin(perigee), 1e-6));
    CHECK_THAT(std::cos(perigee + radians(best.raanDeg.trueAnomalyDeg)), WithinAbs(-e * std::cos(perigee), 1e-6));
    CHECK(std::cos(radians(best.raanDeg.trueAnomalyDeg)) < 1e-3);  // The root farther from the Earth.

    orbit.trueAnomalyDeg = best.raanDeg.trueAnomalyDeg;
    const ClassicalElements change = changeByImpulse(orbit, toVec3(best.raanDeg.direction));
    CHECK_THAT(best.raanDeg.changePerMS, nearRate(change.raanDeg));
    CHECK_THAT(*best.raanDeg.sideEffects.inclinationDeg, nearRate(change.inclinationDeg));
    CHECK(!best.raanDeg.sideEffects.raanDeg);
  }
}

}  // namespace osculate
