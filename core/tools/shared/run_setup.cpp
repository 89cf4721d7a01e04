#include "tools/shared/run_setup.hpp"

#include <algorithm>
#include <utility>

#include "tools/shared/central_body_input.hpp"
#include "tools/shared/checks.hpp"

namespace osculate {
namespace {

constexpr double mostHistorySteps = 1e6;
constexpr double mostRunRevolutions = 1e6;
constexpr std::size_t mostBurns = 1000;

double checkedDurationS(const RunInputs& inputs, Instant epoch, double periodS) {
  if (inputs.durationS.has_value() == inputs.durationDays.has_value()) {
    throw InputError{"durationS", "Give the run's length once: either durationS or durationDays."};
  }
  const char* field = inputs.durationS ? "durationS" : "durationDays";
  const double durationS = inputs.durationS
                               ? requirePositive(field, *inputs.durationS, longestRunDays * secondsPerDay)
                               : requirePositive(field, *inputs.durationDays, longestRunDays) * secondsPerDay;
  const double leftS = secondsBetween(epoch, Instant::fromUtc({.year = 2101}));
  if (durationS > leftS) {
    throw InputError{field, "A run must end by the end of 2100, which is " + show(leftS / secondsPerDay) +
                                " days after this epoch. Shorten it, or start earlier."};
  }
  if (!(durationS / periodS <= mostRunRevolutions)) {
    throw InputError{field, "With these constants the period is " + show(periodS) + " s, and the run would make " +
                                show(durationS / periodS, 3) + " revolutions. Shorten it to at most 1,000,000."};
  }
  return durationS;
}

double checkedStepS(std::optional<double> stepS, double durationS) {
  const double chosenS = requirePositive("stepS", stepS.value_or(durationS / 1000), 1e12);
  if (durationS / chosenS > mostHistorySteps * (1 + 1e-12)) {
    throw InputError{"stepS", "A step of " + show(chosenS) + " s makes " + show(std::ceil(durationS / chosenS), 10) +
                                  " steps, and the limit is 1,000,000. Use " + show(durationS / mostHistorySteps, 12) +
                                  " s or more."};
  }
  return chosenS;
}

void checkSpacecraft(const std::string& path, double areaM2, double massKg) {
  requirePositive((path + "areaM2").c_str(), areaM2, 1e12);
  requirePositive((path + "massKg").c_str(), massKg, 1e15);
}

void checkGravity(const GravityInput& gravity, const CentralBody& body, const std::string& path) {
  requireWithin((path + "degree").c_str(), gravity.degree, 2, maxGravityDegree);
  requireEarth(body, gravity.degree > 2, path + "degree", "A degree above 2");
  if (gravity.order < 0 || gravity.order > gravity.degree) {
    throw InputError{path + "order", "The order is " + show(gravity.order) + ", but must be from 0 to the degree, " +
                                         show(gravity.degree) + "."};
  }
  requireEarth(body, gravity.order > 0, path + "order", "An order above 0");
}

void checkDrag(const DragInput& drag, const std::string& path) {
  checkSpacecraft(path, drag.areaM2, drag.massKg);
  requirePositive((path + "dragCoefficient").c_str(), drag.dragCoefficient, 10);
  if (drag.model != AtmosphereModel::harrisPriester) {
    refuseGiven((path + "exponent").c_str(), drag.exponent,
                "Only the model \"harris-priester\" takes an exponent. Choose that model, or leave this out.");
  }
  if (drag.model != AtmosphereModel::solar) {
    constexpr const char* reason = "Only the model \"solar\" follows the Sun. Choose that model, or leave this out.";
    refuseGiven((path + "solarActivity").c_str(), drag.solarActivity, reason);
    refuseGiven((path + "solarFluxSfu").c_str(), drag.solarFluxSfu, reason);
  }
  if (drag.exponent) requireWithin((path + "exponent").c_str(), *drag.exponent, 2, 6);
  if (drag.solarFluxSfu) requireWithin((path + "solarFluxSfu").c_str(), *drag.solarFluxSfu, 60, 250);
}

void checkForces(const Forces& forces, const CentralBody& body, const std::string& path) {
  requireEarth(body, forces.drag.has_value(), path + "drag", "Drag");
  requireEarth(body, forces.moon, path + "moon", "The Moon's pull");
  if (forces.earth && body.name != CentralBodyName::moon) {
    throw InputError{path + "earth", "The Earth acts as a third body only on orbits about the Moon. Leave it out."};
  }
  if (forces.gravity) checkGravity(*forces.gravity, body, path + "gravity.");
  if (forces.drag) checkDrag(*forces.drag, path + "drag.");
  if (forces.radiation) {
    checkSpacecraft(path + "radiation.", forces.radiation->areaM2, forces.radiation->massKg);
    requirePositive((path + "radiation.reflectivity").c_str(), forces.radiation->reflectivity, 2);
  }
  if (!forces.thrust) return;
  for (const double part : forces.thrust->accelerationMS2) {
    requireWithin((path + "thrust.accelerationMS2").c_str(), part, -10, 10);
  }
}

void checkBurns(const std::vector<PlannedBurn>& burns, double durationS, const std::string& path) {
  if (burns.size() > mostBurns) {
    throw InputError{path, "There are " + std::to_string(burns.size()) + " burns. Give at most 1,000."};
  }
  double earliestS = 0;
  for (std::size_t index = 0; index < burns.size(); ++index) {
    const PlannedBurn& burn = burns[index];
    const std::string field = path + "." + std::to_string(index);
    if (burn.timeS.has_value() == burn.at.has_value() || (burn.count && !burn.at)) {
      throw InputError{field, "Say when to burn in one way: by timeS alone, or by at and its count."};
    }
    for (const double part : burn.deltaVKmS) requireWithin((field + ".deltaVKmS").c_str(), part, -100, 100);
    if (burn.count) requireWithin((field + ".count").c_str(), *burn.count, 1, 100000);
    if (!burn.timeS) continue;
    if (!(*burn.timeS >= earliestS && *burn.timeS <= durationS)) {
      throw InputError{field + ".timeS", "This burn is at " + show(*burn.timeS, 10) + " s. Use a time from " +
                                             show(earliestS, 10) + " s" +
                                             (earliestS > 0 ? ", an earlier burn's," : "") +
                                             " to the end of the run, " + show(durationS, 10) + " s."};
    }
    earliestS = *burn.timeS;
  }
}

}  // namespace

RunSetup setUpRun(const CentralBody& body, const StartingOrbit& start, const RunInputs& inputs,
                  const OrbitInput& orbit) {
  const RunFrame frame = resolveFrame(body, inputs.frame, start.epoch);
  const double reentryKm =
      requireWithin("reentryAltitudeKm", inputs.reentryAltitudeKm.value_or(body.isEarth() ? 100 : 0), 0, 1000);
  const double altitudeKm = body.shape().altitudeKm(start.state.positionKm, frame.pole(0));
  if (!(altitudeKm >= reentryKm - 1e-9)) {
    throw InputError{"orbit", "The orbit starts at an altitude of " + show(altitudeKm, 6) +
                                  " km, below the re-entry altitude of " + show(reentryKm) + " km. Start it higher." +
                                  altitudeMixUpHint(orbit.semiMajorAxisKm, body.radiusKm)};
  }
  const double periodS = keplerianPeriodS(elementsFromState(start.state, body.muKm3S2).semiMajorAxisKm(), body.muKm3S2);
  const double durationS = checkedDurationS(inputs, start.epoch, periodS);
  return {.plan = {.body = body,
                   .frame = frame,
                   .start = start.state,
                   .durationS = durationS,
                   .tolerance = requireWithin("tolerance", inputs.tolerance, 1e-15, 1e-6),
                   .reentryAltitudeKm = reentryKm,
                   .sgp4 = start.sgp4},
          .stepS = checkedStepS(inputs.stepS, durationS),
          .periodS = periodS};
}

PropagatorSetup withModel(PropagatorSetup plan, std::optional<PropagationMethod> method,
                          const std::optional<Forces>& forces, const std::vector<PlannedBurn>& burns,
                          const std::string& path) {
  const bool suitsSgp4 = plan.sgp4 && !forces && burns.empty();
  plan.method = method.value_or(suitsSgp4 ? PropagationMethod::sgp4 : PropagationMethod::cowell);
  if (plan.method == PropagationMethod::sgp4) {
    if (!plan.sgp4) throw InputError{path + "method", "SGP4 needs an orbit given as a TLE or an OMM. Use \"cowell\"."};
    if (!burns.empty()) throw InputError{path + "burns", "SGP4 cannot fly burns. Use \"cowell\", or remove them."};
    if (forces) throw InputError{path + "forces", "SGP4 has its own forces. Leave these out, or use \"cowell\"."};
  }
  plan.forces = forces.value_or(Forces{});
  checkForces(plan.forces, plan.body, path + "forces.");
  checkBurns(burns, plan.durationS, path + "burns");
  plan.burns = burns;
  return plan;
}

}  // namespace osculate
