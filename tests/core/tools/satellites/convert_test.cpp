#include "osculate/convert.hpp"

#include "orbits/conic.hpp"
#include "osculate/earth.hpp"
#include "support/runs.hpp"

namespace osculate {
namespace {

OrbitInput inputFrom(const ClassicalElements& elements, ElementKind kind) {
  return {.semiMajorAxisKm = elements.semiMajorAxisKm,
          .eccentricity = elements.eccentricity,
          .inclinationDeg = elements.inclinationDeg,
          .raanDeg = elements.raanDeg,
          .argumentOfPerigeeDeg = elements.argumentOfPerigeeDeg,
          .meanAnomalyDeg = elements.meanAnomalyDeg,
          .kind = kind};
}

}  // namespace

TEST_CASE("Osculating and mean elements lead back to the same state, on singular orbits too", "[satellites]") {
  Dice dice;
  for (const double eccentricity : {0.0, 1e-3, 0.7, 0.95}) {
    for (const double inclinationDeg : {0.0, 63.43, 98.0, 180.0}) {
      CAPTURE(eccentricity, inclinationDeg);
      const ConvertResult given = convert({.orbit = randomOrbitInput(dice, eccentricity, inclinationDeg)});
      CHECK(apartKm(given, convert({.orbit = inputFrom(given.osculating, ElementKind::Osculating)})) < 1e-6);
      CHECK(apartKm(given, convert({.orbit = inputFrom(given.mean, ElementKind::Mean)})) < 1e-3);
    }
  }
}

TEST_CASE("The mean semi-major axis agrees with Kozai's first-order theory", "[satellites]") {
  Dice dice;
  for (int trial = 0; trial < 10; ++trial) {
    const ConvertResult result = convert({.orbit = randomOrbitInput(dice, dice.between(0, 0.1), dice.between(0, 180))});
    const ClassicalElements& mean = result.mean;
    const double ratio = cube(mean.semiMajorAxisKm / toVec3(result.positionKm).norm());
    const double sin2I = square(std::sin(radians(mean.inclinationDeg)));
    const double shortPeriodKm =
        earth::j2 * square(earth::radiusKm) / mean.semiMajorAxisKm *
        ((1 - 1.5 * sin2I) * (ratio - std::pow(1 - square(mean.eccentricity), -1.5)) +
         1.5 * sin2I * ratio * std::cos(2 * radians(mean.argumentOfPerigeeDeg + mean.trueAnomalyDeg)));
    // What is left is of order J2² a, some tens of metres.
    CHECK_THAT(result.osculating.semiMajorAxisKm - mean.semiMajorAxisKm, WithinAbs(shortPeriodKm, 0.06));
  }
}

TEST_CASE("Going back by the time from periapsis reaches the periapsis on any conic", "[satellites]") {
  Dice dice;
  for (const double ofEscapeSpeed : {0.8, 0.999, 1.0, 1.001, 2.0}) {
    const double climbRad = dice.between(0.1, 1);
    const double speedKmS = ofEscapeSpeed * std::sqrt(2 * earth::muKm3S2 / 20000);
    const State state{{20000, 0, 0}, speedKmS * Vec3{std::sin(climbRad), 0, std::cos(climbRad)}};
    const ConvertResult result =
        convert({.orbit = {.positionKm = toVector3(state.positionKm), .velocityKmS = toVector3(state.velocityKmS)}});
    const State then = Conic::through(state, earth::muKm3S2).stateAt(-result.timeFromPeriapsisS);
    CHECK_THAT(then.positionKm.dot(then.velocityKmS), WithinAbs(0, 1e-5));
    CHECK_THAT(then.positionKm.norm() - earth::radiusKm, WithinAbs(result.osculating.perigeeAltitudeKm, 1e-6));
  }
}

TEST_CASE("An orbit underground is converted with a warning, but has no mean elements", "[satellites]") {
  const ConvertResult result = convert({.orbit = {.semiMajorAxisKm = 700, .eccentricity = 0.1, .inclinationDeg = 50}});
  CHECK(std::isnan(result.mean.semiMajorAxisKm));
  CHECK(result.warnings.at(0).find("a = 7078.136 km") != std::string::npos);
}

TEST_CASE("A wrong orbit is refused on the field to mend", "[satellites]") {
  const auto fieldOf = [](const OrbitInput& orbit) { return refusedField([&] { return convert({.orbit = orbit}); }); };
  CHECK(fieldOf({}) == "orbit");
  CHECK(fieldOf({.semiMajorAxisKm = 2e12, .inclinationDeg = 0}) == "orbit.semiMajorAxisKm");
  CHECK(fieldOf({.semiMajorAxisKm = 7000, .eccentricity = 1, .inclinationDeg = 0}) == "orbit.eccentricity");
  CHECK(fieldOf({.semiMajorAxisKm = 7000, .perigeeAltitudeKm = 500, .inclinationDeg = 0}) == "orbit");
  CHECK(fieldOf({.apogeeAltitudeKm = 500}) == "orbit.perigeeAltitudeKm");
  CHECK(fieldOf({.semiMajorAxisKm = 6000, .inclinationDeg = 0, .kind = ElementKind::Mean}) == "orbit");
  CHECK(fieldOf({.positionKm = Vector3{7000, 0, 0}}) == "orbit.velocityKmS");
  CHECK(fieldOf({.positionKm = Vector3{7000, 0, 0}, .velocityKmS = Vector3{1, 0, 0}}) == "orbit");
  CHECK(fieldOf({.omm = elementSet(15, 1.5, 0, 0, 0, 0, 0)}) == "orbit.omm");
}

TEST_CASE("An element set warns after 30 days, and gives no position after its decay", "[satellites]") {
  OrbitInput orbit{.epoch = UtcDate{2024, 3, 31}, .tle = elementSet(15.3, 0.001, 70, 0, 0, 0, 3e-3)};
  CHECK(convert({.orbit = orbit}).warnings.empty());
  orbit.epoch = UtcDate{2024, 4, 1};
  CHECK(convert({.orbit = orbit}).warnings.size() == 1);
  for (const int year : {2026, 2030, 2100}) {
    orbit.epoch = UtcDate{year, 1, 1};
    CHECK_THROWS_AS(convert({.orbit = orbit}), NoSolutionError);
  }
}

}  // namespace osculate
