#include "osculate/sun_synchronous.hpp"

#include "design/local_time.hpp"
#include "design/short_period.hpp"
#include "design/sun_synchronism.hpp"
#include "tools/earth-orbits/integrated_inputs.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/design_inputs.hpp"
#include "tools/shared/design_results.hpp"

namespace osculate {
namespace {

void checkSunSynchronous(const SunSynchronousRequest& request) {
  if (request.size.semiMajorAxisKm || request.size.altitudeKm) {
    refuseGiven("inclinationDeg", request.inclinationDeg,
                "The size sets the inclination of a sun-synchronous orbit. Give only one of them.");
  } else {
    requireGiven("semiMajorAxisKm", request.inclinationDeg,
                 "Give the semi-major axis, the altitude or the inclination.");
  }
  const bool integrated = request.method == SunSynchronousMethod::Integrated;
  if (integrated || request.epoch || request.localTimeOfAscendingNodeHours) {
    const char* cure = "The epoch and the local time place the node together, so give both.";
    requireGiven("epoch", request.epoch, cure);
    const char* field = "localTimeOfAscendingNodeHours";
    requireWithin(field, requireGiven(field, request.localTimeOfAscendingNodeHours, cure), 0, 24);
  }
  if (integrated) return;
  const char* reason = "Only the method \"integrated\" uses this. Choose that method, or leave this out.";
  refuseGiven("forces", request.forces, reason);
  refuseGiven("argumentOfPerigeeDeg", request.argumentOfPerigeeDeg, reason);
  refuseGiven("orbits", request.orbits, reason);
}

SecularMethod secularMethodOf(SunSynchronousMethod method) {
  if (method == SunSynchronousMethod::SecularJ2) return SecularMethod::SecularJ2;
  return method == SunSynchronousMethod::Kozai ? SecularMethod::Kozai : SecularMethod::J2J4;
}

/// The given elements, with NaN for the one to solve for.
DesignOrbit givenSunSynchronousOrbit(const SunSynchronousRequest& request) {
  const double e = checkedEllipse(request.eccentricity);
  if (request.inclinationDeg) return {notANumber, e, checkedInclinationRad(request.inclinationDeg)};
  return {checkedAxisKm(request.size, e, request.constants.design.radiusKm), e, notANumber};
}

/// The search is for the axis or for cos i, and starts from the mean design.
SecantStart sunSynchronousSearchStart(const NodeStart& launch, const SecularTheory& theory) {
  const double sunRadS = theory.meanSunRateRadS();
  DesignOrbit given = launch.orbit;
  if (std::isnan(given.semiMajorAxisKm)) {
    if (given.inclinationRad == pi) throw NoSolutionError{"At 180° there is no node whose advance could be measured."};
    const DesignOrbit mean = solveSunSynchronous(given, theory, nullptr);
    const double grazingKm = theory.grazingAxisKm(given.eccentricity);
    const double osculatingKm =
        osculatingAtNode({mean, launch.argumentOfPerigeeRad}, theory.body).orbit.semiMajorAxisKm;
    const double guessKm = std::max(osculatingKm, 1.001 * grazingKm);
    return {.guess = guessKm, .slope = -3.5 * sunRadS / guessKm, .low = grazingKm, .tolerance = 5e-6};
  }
  // An osculating orbit a little too high for the mean theory may still have an answer.
  const double highestKm = sunSynchronousAxisKm(radians(179), given.eccentricity, theory);
  if (given.semiMajorAxisKm < 1.003 * highestKm) given.semiMajorAxisKm = std::min(given.semiMajorAxisKm, highestKm);
  const double cosine = std::cos(solveSunSynchronous(given, theory, nullptr).inclinationRad);
  // d(cos i) = −sin i di, and i is wanted to 1e-6°.
  const double tolerance = radians(2e-7) * std::sqrt(1 - cosine * cosine);
  return {.guess = cosine, .slope = sunRadS / cosine, .low = -1, .high = 0, .tolerance = tolerance};
}

NodeStart sunSynchronousLaunch(NodeStart launch, double unknown) {
  if (std::isnan(launch.orbit.semiMajorAxisKm)) return launch.withAxis(unknown);
  launch.orbit.inclinationRad = std::acos(unknown);
  return launch;
}

/// The node's rate and the nodal period are the flight's averages. An osculating perigee has no steady rate to
/// measure, so that one stays the secular theory's.
SecularRates measuredRates(const NodeHistory& marks, const DesignOrbit& orbit, const SecularTheory& theory) {
  const double durationS = marks.timeS.back();
  const double perigeeRadS = secularRates(orbit, theory).argumentOfPerigeeRadS;
  return {.meanAnomalyRadS = twoPi * static_cast<double>(marks.last()) / durationS - perigeeRadS,
          .argumentOfPerigeeRadS = perigeeRadS,
          .raanRadS = marks.advanceRad.back() / durationS};
}

struct SunSynchronousDesign {
  DesignOrbit orbit;
  SecularRates rates;
};

// NOLINTNEXTLINE(performance-unnecessary-value-param): a job must own its arguments.
Job<SunSynchronousDesign> integrateSunSynchronous(NodeStart launch, int orbits, SecularTheory theory,
                                                  DesignIterations* iterations) {
  const auto fly = [&](double unknown) {
    return withinDateLimit(propagateToNodes(sunSynchronousLaunch(launch, unknown), orbits));
  };
  const auto designOf = [&](const ShootingTrial& shot) {
    const DesignOrbit orbit = sunSynchronousLaunch(launch, shot.unknown).orbit;
    return SunSynchronousDesign{orbit, measuredRates(shot.nodes, orbit, theory)};
  };
  const auto leadRadS = [&](const ShootingTrial& shot) {
    const SunSynchronousDesign design = designOf(shot);
    const double residualRadS = design.rates.raanRadS - theory.meanSunRateRadS();
    logIteration(iterations, design.orbit, residualRadS);
    return residualRadS;
  };
  Job<ShootingTrial> search = shoot(sunSynchronousSearchStart(launch, theory), fly, leadRadS);
  while (search.advance()) co_yield search.progress();
  co_return designOf(search.finish());
}

}  // namespace

Job<SunSynchronousResult> sunSynchronous(SunSynchronousRequest request) {
  checkSunSynchronous(request);
  const DesignConstants& constants = request.constants.design;
  const SecularTheory theory = checkedTheory(constants, secularMethodOf(request.method));
  const DesignOrbit given = givenSunSynchronousOrbit(request);

  SunSynchronousResult result{.eccentricity = request.eccentricity, .constants = request.constants};
  if (const auto hours = request.localTimeOfAscendingNodeHours) {
    result.nodeLongitudeDeg = degrees(longitudeAtLocalTimeRad(*hours, checkedEpoch(request.epoch)));
    result.raanDeg = degrees(rightAscensionAtLocalTimeRad(*hours, checkedEpoch(request.epoch)));
  }

  SunSynchronousDesign design;
  DesignIterations iterations;
  if (request.method == SunSynchronousMethod::Integrated) {
    const int orbits = request.orbits.value_or(150);
    requireWithin("orbits", orbits, 1, 5000);
    const NodeStart launch{checkedDesignSetup(checkedEpoch(request.epoch), request.forces, request.constants), given,
                           radians(*result.raanDeg),
                           checkedAngleRad("argumentOfPerigeeDeg", request.argumentOfPerigeeDeg.value_or(0))};
    if (request.forces && !request.forces->gravity) {
      throw NoSolutionError{"Without J2 no orbit is sun-synchronous. Add the Earth's gravity field to the forces."};
    }
    auto search = integrateSunSynchronous(launch, orbits, theoryOfForces(request.forces, constants), &iterations);
    while (search.advance()) co_yield search.progress();
    design = search.finish();
    warnOfLowPerigee(design.orbit.perigeeKm() - constants.radiusKm, result.warnings);
  } else {
    design.orbit = solveSunSynchronous(given, theory, &iterations);
    design.rates = secularRates(design.orbit, theory);
    warnOfMeanOrbit(design.orbit, constants.radiusKm, result.warnings);
  }

  result.semiMajorAxisKm = design.orbit.semiMajorAxisKm;
  result.altitudeKm = request.size.altitudeKm.value_or(design.orbit.semiMajorAxisKm - constants.radiusKm);
  result.inclinationDeg = request.inclinationDeg.value_or(degrees(design.orbit.inclinationRad));
  result.periods = designPeriods(design.orbit, design.rates, theory.body);
  result.iterations = iterationRows(iterations);
  result.sunSynchronousLine = sunSynchronousLine(0, infinity, request.eccentricity, theory);
  co_return result;
}

}  // namespace osculate
