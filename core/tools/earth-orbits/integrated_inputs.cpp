#include "tools/earth-orbits/integrated_inputs.hpp"

#include "tools/shared/checks.hpp"
#include "tools/shared/design_inputs.hpp"
#include "tools/shared/run_setup.hpp"

namespace osculate {

PropagatorSetup checkedDesignSetup(Instant epoch, const std::optional<Forces>& forces,
                                   const IntegratedConstants& constants) {
  CentralBody earth = checkedEarth(constants.design);
  earth.flattening = requireWithin("constants.flattening", constants.flattening, 0, 0.1);
  earth.solarPressureNM2 = requirePositive("constants.solarPressureNM2", constants.solarPressureNM2, 1e3);
  earth.moonMuKm3S2 = requirePositive("constants.moonMuKm3S2", constants.moonMuKm3S2, 1e15);
  earth.sunMuKm3S2 = requirePositive("constants.sunMuKm3S2", constants.sunMuKm3S2, 1e15);

  PropagatorSetup setup{.environment = {earth, Frame::fixedPole, epoch},
                        .durationS = timeToDateLimitS(epoch),
                        .tolerance = defaultTolerance,
                        .terminalEvents = {reentryEvent(earth, 0), escapeEvent(earth.escapeRadiusKm)}};
  addForces(setup, forces.value_or(defaultDesignForces), "");
  return setup;
}

SecularTheory theoryOfForces(const std::optional<Forces>& forces, const DesignConstants& constants) {
  const std::optional<GravityInput> gravity = forces.value_or(defaultDesignForces).gravity;
  SecularTheory theory = checkedTheory(constants, gravity ? SecularMethod::J2J4 : SecularMethod::TwoBody);
  if (!gravity) theory.body.j2 = 0;
  if (!gravity || gravity->degree < 4) theory.body.j4 = 0;
  return theory;
}

Job<NodeHistory> withinDateLimit(Job<NodeHistory> run) {
  try {
    while (run.advance()) co_yield run.progress();
  } catch (const DurationExceeded&) {
    throw InputError{"epoch",
                     "From this epoch the run would go on past the end of 2100. Start earlier, or shorten it."};
  }
  co_return run.finish();
}

}  // namespace osculate
