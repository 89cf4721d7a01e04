#include <cmath>

#include "numerics/text.hpp"
#include "tools/shared/central_body_input.hpp"
#include "tools/shared/run_setup.hpp"

namespace osculate {
namespace {

std::string whenInRun(double timeS) {
  if (timeS == 0) return "at the start";
  return "after " + (timeS < 2 * secondsPerDay ? show(timeS) + " s" : show(timeS / secondsPerDay) + " days");
}

std::string singularityOf(const HandOver& handOver) {
  if (handOver.eccentricity > 0.989) return "the eccentricity was above 0.99";
  if (handOver.eccentricity < 1.001e-5) return "the eccentricity was below 1e-5, and they divide by it";
  return "the sine of the inclination was below 1e-5, and they divide by it";
}

std::string reentryCause(const Propagator& trajectory) {
  const PropagatorSetup& plan = trajectory.plan();
  const TimedState& end = trajectory.stepEnd();
  const double altitudeKm = plan.body.shape().altitudeKm(end.state.positionKm, plan.frame.pole(end.timeS));
  if (plan.method == PropagationMethod::sgp4 && altitudeKm > plan.reentryAltitudeKm + 0.01) {
    return "SGP4 reported that the satellite had decayed.";
  }
  std::string cause = plan.reentryAltitudeKm == 0
                          ? "the satellite reached the surface of " + nameInSentence(plan.body) + "."
                          : "the satellite fell to the re-entry altitude of " + show(plan.reentryAltitudeKm) + " km.";
  if (!plan.forces.drag) return cause;
  return cause +
         (plan.forces.drag->model == AtmosphereModel::solar
              ? " The Sun's real activity will differ from the model's, so the date is an estimate."
              : " This atmosphere ignores solar activity, so real decay can be several times faster or slower.");
}

std::string earlyEndCause(const Propagator& trajectory) {
  const PropagatorSetup& plan = trajectory.plan();
  switch (*trajectory.stopReason()) {
    case StopReason::reentry:
      return reentryCause(trajectory);
    case StopReason::escape:
      return "the satellite was " + show(std::round(plan.body.escapeRadiusKm), 12) + " km or more from " +
             nameInSentence(plan.body) + ", which counts as an escape.";
    case StopReason::moonImpact:
      return "the satellite hit the Moon.";
    default:
      break;
  }
  if (plan.method == PropagationMethod::sgp4) return "the elements left the range in which SGP4 holds.";
  return "the integration stalled, with steps too short to get on. That happens when thrust, drag or a burn brings "
         "the satellite to a standstill or onto a straight fall.";
}

}  // namespace

void warnOfStart(const PropagatorSetup& plan, Warnings& warnings) {
  if (!plan.sgp4 || plan.method == PropagationMethod::sgp4) return;
  warnings.emplace_back(
      "A numerical method starts here from the state of a TLE or an OMM, which is only good to about a kilometre.");
}

void warnOfCourse(const Propagator& trajectory, double endS, const std::string& subject, Warnings& warnings) {
  if (const auto& handOver = trajectory.handOver()) {
    warnings.push_back(subject + " changed from Gauss's equations to the equinoctial ones " +
                       whenInRun(handOver->timeS) + ", because " + singularityOf(*handOver) + ".");
  }
  const bool endedEarly = trajectory.stopReason().value_or(StopReason::completed) != StopReason::completed;
  if (endedEarly && trajectory.stepEnd().timeS <= endS) {
    warnings.push_back(subject + " ended early, " + whenInRun(endS) + ": " + earlyEndCause(trajectory));
  }
  const std::size_t flown = trajectory.impulses().size();
  const std::size_t planned = trajectory.plan().burns.size();
  if (flown < planned) {
    warnings.push_back(subject + " never reached burn " + std::to_string(flown + 1) + " of " + std::to_string(planned) +
                       (flown + 1 == planned ? ", so it is left out." : ", so it and those after it are left out."));
  }
}

}  // namespace osculate
