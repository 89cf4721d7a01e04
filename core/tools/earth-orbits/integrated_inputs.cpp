#include "tools/earth-orbits/integrated_inputs.hpp"

#include "tools/shared/checks.hpp"
#include "tools/shared/design_inputs.hpp"
#include "tools/shared/run_setup.hpp"

namespace osculate {

PropagatorSetup checkedDesignSetup(Instant epoch, const std::optional<Forces>& forces,
                                   const IntegratedConstants& constants) {
  CentralBody earth = checkedEarth(constants.design);
  earth.flattening = requireWithin("constants.flattening", constants.flattening, 0, 0.1);
  earth.solarPressureNM2 = constants.solarPressureNM2;
  earth.moonMuKm3S2 = constants.moonMuKm3S2;
  earth.sunMuKm3S2 = constants.sunMuKm3S2;

  const PropagatorSetup plan{.body = earth,
                             .frame = {earth, OrbitFrame::fixedPole, epoch},
                             .durationS = secondsBetween(epoch, Instant::fromUtc({.year = 2101}))};
  return withModel(plan, PropagationMethod::cowell, forces.value_or(defaultDesignForces), {});
}

SecularTheory theoryOfSetup(const PropagatorSetup& plan, const DesignConstants& constants) {
  SecularTheory theory = checkedTheory(constants, plan.forces.gravity ? SecularMethod::J2J4 : SecularMethod::TwoBody);
  if (!plan.forces.gravity) theory.body.j2 = 0;
  if (!plan.forces.gravity || plan.forces.gravity->degree < 4) theory.body.j4 = 0;
  return theory;
}

}  // namespace osculate
