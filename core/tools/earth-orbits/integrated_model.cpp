#include "tools/earth-orbits/integrated_model.hpp"

#include "tools/shared/central_body_input.hpp"
#include "tools/shared/checks.hpp"
#include "tools/shared/design_inputs.hpp"
#include "tools/shared/run_setup.hpp"

namespace osculate {

CentralBody checkedEarth(const IntegratedConstants& constants) {
  return withOverrides(checkedEarth(constants.design), {.flattening = constants.flattening,
                                                        .solarPressureNM2 = constants.solarPressureNM2,
                                                        .moonMuKm3S2 = constants.moonMuKm3S2,
                                                        .sunMuKm3S2 = constants.sunMuKm3S2});
}

IntegratedModel::IntegratedModel(const std::optional<Forces>& forces, const IntegratedConstants& constants,
                                 const std::optional<OrbitInput>& orbit, Warnings& warnings)
    : forces_{forces.value_or(defaultDesignForces)},
      epochField_{orbit ? "orbit.epoch" : "epoch"},
      earth_{checkedEarth(constants)},
      constants_{constants},
      theory_{earth_, SecularModel::j2J4, constants.design.yearDays} {
  if (orbit && presumesJ2(*orbit) && !namesGravity(forces_)) {
    forces_.gravity = presumedGravity_ = presumedGravityAbout(earth_);
    warnOfPresumedGravity(*presumedGravity_, warnings);
  }
  if (!forces_.gravity) {
    theory_.model = SecularModel::twoBody;
    theory_.body.j2 = 0;
  }
  if (!forces_.gravity || forces_.gravity->degree < 4) theory_.body.j4 = 0;
}

PropagatorSetup IntegratedModel::setupAt(Instant epoch) const {
  PropagatorSetup setup{.environment = {earth_, Frame::fixedPole, epoch},
                        .durationS = timeToDateLimitS(epoch),
                        .tolerance = defaultTolerance,
                        .terminalEvents = {reentryEvent(earth_, 0), escapeEvent(earth_.escapeRadiusKm)}};
  addForces(setup, forces_, "");
  return setup;
}

void IntegratedModel::refuseLateRun() const {
  throw InputError{epochField_,
                   "From this epoch the run would go on past the end of 2100. Start earlier, or shorten it."};
}

DatedElements IntegratedModel::osculatingElementsOf(OrbitInput orbit, Warnings& warnings) const {
  if (!givesPosition(orbit)) {
    orbit.argumentOfLatitudeDeg = 0;
    if (wrap360(orbit.argumentOfPerigeeDeg.value_or(0)) != 0) {
      warnings.emplace_back(
          "The orbit gives no anomaly, so here it starts at its ascending node. To start at the perigee, give a true "
          "anomaly of 0.");
    }
  }
  return checkedElements(orbit, ElementKind::Osculating, {earth_, SecularModel::j2J4, theory_.yearDays}, warnings);
}

DatedElements IntegratedModel::elementsAtNodeOf(const OrbitInput& orbit, Warnings& warnings) const {
  DatedElements given = osculatingElementsOf(orbit, warnings);
  if (given.isAtNode()) {
    given.argumentOfLatitudeRad = 0;
    return given;
  }
  requireNode("inclination", given.orbit.inclinationRad);
  const NodeHistory history = withinDateLimit(propagateToNodes(startOf(given), 1)).finish();
  const double delayS = history.timeS.back();
  DatedElements atNode =
      datedElementsOf(elementsFromState(history.end, theory_.body.muKm3S2), given.epoch.afterS(delayS));
  atNode.argumentOfLatitudeRad = 0;
  atNode.name = given.name;
  warnings.push_back("The orbit is not at its ascending node, so it was propagated to the next, " +
                     show(delayS / 60, 4) + " min later. Times and elements count from there.");
  return atNode;
}

NodeStart IntegratedModel::startOf(const DatedElements& osculating) const {
  return {setupAt(osculating.epoch), osculating.orbit, osculating.raanRad, osculating.argumentOfPerigeeRad,
          osculating.argumentOfLatitudeRad};
}

std::optional<Orbit> IntegratedModel::orbitOf(const DatedElements& osculating) const {
  return earthOrbitOf(stateFromElements(osculating.elements(), theory_.body.muKm3S2), osculating.epoch,
                      osculating.name);
}

std::vector<ShootingRound> iterationRows(const ShootingIterations& iterations) {
  std::vector<ShootingRound> rows;
  for (const ShootingIteration& iteration : iterations) {
    rows.push_back({.semiMajorAxisKm = iteration.semiMajorAxisKm, .residualDeg = degrees(iteration.residualRad)});
  }
  return rows;
}

}  // namespace osculate
