#include <algorithm>

#include "osculate/compare.hpp"
#include "support/runs.hpp"

namespace osculate {
namespace {

const Forces conservativeForces{.gravity = GravityInput{.degree = 8, .order = 8},
                                .sun = true,
                                .moon = true,
                                .radiation = RadiationInput{.areaM2 = 10, .massKg = 500}};

const OrbitInput stationTle{.tle = elementSet(15.5, 0.001, 51.6, 30, 40, 50, 1e-4)};

}  // namespace

TEST_CASE("A day and then another from the final orbit ends within 1 cm of two days", "[perturbations]") {
  Dice dice;
  for (int trial = 0; trial < 4; ++trial) {
    PropagateRequest request{.orbit = trial == 0 ? lowOrbit(400, 450, 51) : anyEllipse(dice),
                             .forces = conservativeForces,
                             .durationDays = 2};
    request.forces->drag = DragInput{.model = static_cast<AtmosphereModel>(trial % 3), .areaM2 = 10, .massKg = 500};
    if (trial == 3)
      request = {.orbit = request.orbit,
                 .frame = OrbitFrame::fixedPole,
                 .forces = Forces{.gravity = GravityInput{.degree = 6}},
                 .durationDays = 2};
    const TrajectoryPoint atOnce = follow(request).final;
    request.durationDays = 1;
    const Orbit halfway = follow(request).final.orbit.value();
    const TrajectoryPoint inTwo = follow({.orbit = halfway, .forces = request.forces, .durationDays = 1}).final;
    CHECK(apartKm(inTwo, atOnce) < 1e-5);
    CHECK(toIso(inTwo.date) == toIso(atOnce.date));
  }
}

TEST_CASE("Forwards and then backwards returns to the start", "[perturbations]") {
  Dice dice;
  for (int trial = 0; trial < 12; ++trial) {
    OrbitInput orbit = anyEllipse(dice);
    if (trial % 3 == 0)
      orbit = {
          .eccentricity = dice.between(1, 2), .perigeeAltitudeKm = 500, .inclinationDeg = 40, .trueAnomalyDeg = -60};
    Forces forces = conservativeForces;
    forces.drag = DragInput{.areaM2 = 10, .massKg = 500};
    forces.thrust = ThrustInput{.accelerationMS2 = toVector3(1e-4 * anyDirection(dice))};
    const auto method = static_cast<PropagationMethod>(trial % 4);
    const auto out = follow({.orbit = orbit, .forces = forces, .durationDays = 0.5, .method = method});
    const auto back =
        follow({.orbit = out.final.orbit.value(), .forces = forces, .durationDays = -0.5, .method = method});
    CHECK(apartKm(back.final, out.initial) < 1e-5);
    CHECK(toIso(back.final.date) == toIso(out.initial.date));
  }
}

TEST_CASE("A run backwards meets the same events in reverse, and finds the same drift", "[perturbations]") {
  PropagateRequest request{.orbit = lowOrbit(500, 900, 51),
                           .forces = conservativeForces,
                           .durationS = 40000,
                           .stepS = 100,
                           .events = {EventKind::nodes, EventKind::eclipses},
                           .analysis = AnalysisRequest{}};
  const auto out = follow(request);
  request.orbit = out.final.orbit.value();
  request.durationS = -40000;
  const auto back = follow(request);

  CHECK(std::ranges::is_sorted(back.history.timeS, std::greater{}));
  CHECK(back.history.timeS.size() == out.history.timeS.size());
  const auto& nodes = out.events.ascendingNodes;
  // The start is a node, which only the run that ends there may list.
  REQUIRE(back.events.ascendingNodes.size() - nodes.size() <= 1);
  for (std::size_t k = 0; k < nodes.size(); ++k) {
    CHECK_THAT(back.events.ascendingNodes[k].timeS + 40000, WithinAbs(nodes[nodes.size() - 1 - k].timeS, 1e-4));
  }
  REQUIRE(back.events.eclipses.size() == out.events.eclipses.size());
  REQUIRE(out.events.eclipses.size() > 5);
  for (std::size_t k = 0; k < back.events.eclipses.size(); ++k) {
    const Eclipse& forwards = out.events.eclipses[out.events.eclipses.size() - 1 - k];
    for (const auto time : {&Eclipse::startS, &Eclipse::umbraStartS, &Eclipse::umbraEndS, &Eclipse::endS}) {
      CHECK_THAT(back.events.eclipses[k].*time + 40000, WithinAbs(forwards.*time, 1e-3));
    }
  }
  CHECK_THAT(back.closestMoon->timeS + 40000, WithinAbs(out.closestMoon->timeS, 1e-3));
  CHECK_THAT(back.analysis->elements.raanDeg.driftPerDay, WithinRel(out.analysis->elements.raanDeg.driftPerDay, 1e-6));
}

TEST_CASE("SGP4 runs backwards to where a later start puts it", "[perturbations]") {
  OrbitInput earlier = stationTle;
  earlier.epoch = UtcDate{2024, 2, 29, 6};
  const auto back = follow({.orbit = stationTle, .durationDays = -1});
  CHECK(back.methodUsed == PropagationMethod::sgp4);
  // A run interpolates the precession, to 3 mm.
  CHECK(apartKm(back.final, follow({.orbit = earlier, .durationS = 1}).initial) < 1e-5);
}

TEST_CASE("Only a run that starts bound and inside the escape radius stops for an escape", "[perturbations]") {
  const auto reasonFor = [](const OrbitInput& orbit) {
    return follow({.orbit = orbit, .durationDays = 400}).stopReason;
  };
  CHECK(reasonFor({.perigeeAltitudeKm = 300, .apogeeAltitudeKm = 1.8e6}) == StopReason::escape);
  CHECK(reasonFor({.perigeeAltitudeKm = 300, .apogeeAltitudeKm = 1.8e6, .trueAnomalyDeg = 180}) ==
        StopReason::completed);
  CHECK(reasonFor({.eccentricity = 1, .perigeeAltitudeKm = 300}) == StopReason::completed);
  CHECK(reasonFor({.semiMajorAxisKm = 1e10, .centralBody = CentralBodyName::sun}) == StopReason::completed);
}

TEST_CASE("A run stays within the limits on dates and revolutions, either way", "[perturbations]") {
  const auto refusalOf = [](int year, double days) {
    return refusedField(
        [&] { return follow({.orbit = OrbitInput{.epoch = UtcDate{year}, .altitudeKm = 300}, .durationDays = days}); });
  };
  for (const auto& [year, days] :
       {std::pair{1900, -1.0}, {2100, 366.0}, {2000, 0.0}, {2100, -73051.0}, {1900, 73000.0}}) {
    CHECK(refusalOf(year, days) == "durationDays");
  }
}

TEST_CASE("An orbit that presumes J2 gets it unless gravity is named", "[perturbations]") {
  const OrbitInput mean{.inclinationDeg = 50, .kind = ElementKind::Mean, .altitudeKm = 600};
  const auto runUnder = [](const OrbitInput& orbit, const Forces& forces) {
    return follow({.orbit = orbit, .forces = forces, .durationS = 9000});
  };
  for (const OrbitInput& orbit : {mean, stationTle}) {
    const auto presumed = runUnder(orbit, {.sun = true});
    CHECK(presumed.final.positionKm ==
          runUnder(orbit, {.gravity = GravityInput{.degree = 4}, .sun = true}).final.positionKm);
    CHECK(warnsOf(presumed.warnings, "presume J2"));
    const auto without = runUnder(orbit, {.noGravity = true});
    CHECK_THAT(without.final.raanDeg, WithinAbs(without.initial.raanDeg, 1e-9));
    CHECK_FALSE(without.presumedGravity);
  }
  OrbitInput elsewhere = mean;
  elsewhere.centralBody = CentralBodyName::mars;
  CHECK(runUnder(elsewhere, {}).presumedGravity.value().degree == 2);
  elsewhere.centralBody = CentralBodyName::pluto;
  CHECK_FALSE(runUnder(elsewhere, {}).presumedGravity);
  CHECK_FALSE(runUnder(lowOrbit(500, 500, 50), {}).presumedGravity);
}

TEST_CASE("The two runs of an element set differ only in what they were given", "[perturbations]") {
  const auto compared = [](const ComparedRun& reference, const ComparedRun& variant) {
    return compare({.orbit = stationTle, .durationS = 9000, .reference = reference, .variant = variant}).finish();
  };
  const CompareResult ofSun = compared({}, {.forces = Forces{.sun = true}});
  CHECK(ofSun.referenceHistory.accelerationMS2.gravity);
  // The Sun's 5e-7 m/s² would move it 20 m in a straight line.
  CHECK(ofSun.maximumDistanceKm < 0.05);

  const CompareResult ofGravity = compared({.forces = Forces{}}, {.forces = j2Alone});
  CHECK_FALSE(ofGravity.referenceHistory.accelerationMS2.gravity);
  CHECK(warnsOf(compared({.forces = Forces{}}, {.forces = Forces{.noGravity = true}}).warnings, "not presumed"));
  const double bySgp4Km = follow({.orbit = stationTle, .durationS = 9000}).final.positionKm[0];
  CHECK(compared({}, {.forces = j2Alone}).referenceHistory.xKm.back() == bySgp4Km);
  CHECK(compared({.method = PropagationMethod::sgp4}, {.forces = Forces{.sun = true}}).referenceHistory.xKm.back() ==
        bySgp4Km);
}

TEST_CASE("A comparison backwards finds when the runs part", "[perturbations]") {
  const auto run =
      compare(
          {.orbit = lowOrbit(400, 420, 51), .durationS = -3000, .variant = {.forces = j2Alone}, .thresholdKm = 0.01})
          .finish();
  CHECK(run.final.timeS == -3000);
  // From rest, a constant acceleration covers that in √(2d/a).
  CHECK_THAT(run.thresholdTimeS,
             WithinRel(-std::sqrt(2 * 10 / run.variantHistory.accelerationMS2.gravity->front()), 0.002));
}

}  // namespace osculate
