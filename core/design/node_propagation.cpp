#include "design/node_propagation.hpp"

#include <algorithm>

#include "numerics/text.hpp"
#include "orbits/elements.hpp"
#include "osculate/errors.hpp"

namespace osculate {
namespace {

/// Some 20 ms in the largest gravity field.
constexpr int stepsPerPause = 64;

PropagatorSetup planOfLaunch(const NodeStart& launch) {
  const auto& [a, e, i] = launch.orbit;
  PropagatorSetup plan = launch.plan;
  plan.start = stateFromElements({.semiLatusRectumKm = semiLatusRectumKm(a, e),
                                  .eccentricity = e,
                                  .inclinationRad = i,
                                  .raanRad = launch.raanRad,
                                  .argumentOfPeriapsisRad = launch.argumentOfPerigeeRad,
                                  .trueAnomalyRad = -launch.argumentOfPerigeeRad},
                                 plan.body.muKm3S2);
  return plan;
}

[[noreturn]] void refuseLateRun() {
  throw InputError{"epoch", "From this epoch the run would go on past the end of 2100. Start earlier, or shorten it."};
}

[[noreturn]] void giveUpFlight(const std::string& what, double timeS) {
  throw NoSolutionError{"After " + show(timeS / secondsPerDay, 4) + " days " + what + "."};
}

/// The run itself stops at the ellipsoid, but a design must stay outside the sphere of the equatorial radius.
void requireClearOfSurface(const Propagator& trajectory, double untilS) {
  const double radiusKm = trajectory.plan().body.radiusKm;
  const auto isLow = [&](const TimedState& point) { return point.state.positionKm.norm() < 1.01 * radiusKm; };
  if (std::ranges::none_of(trajectory.samples(), isLow)) return;
  const auto heightKm = [&](double /*timeS*/, const State& state) { return state.positionKm.norm() - radiusKm; };
  const std::vector<Crossing> found = trajectory.crossings(heightKm);
  if (!found.empty() && found.front().at <= untilS) giveUpFlight("the satellite comes down", found.front().at);
}

[[noreturn]] void giveUpStoppedFlight(const Propagator& trajectory) {
  const double timeS = trajectory.stepEnd().timeS;
  if (trajectory.stopReason() == StopReason::completed) refuseLateRun();
  if (trajectory.stopReason() == StopReason::reentry) giveUpFlight("the satellite comes down", timeS);
  if (trajectory.stopReason() == StopReason::escape) giveUpFlight("the satellite escapes from the Earth", timeS);
  if (trajectory.stopReason() == StopReason::moonImpact) giveUpFlight("the satellite hits the Moon", timeS);
  giveUpFlight("the integration stalls, as when thrust brakes the satellite to a standstill", timeS);
}

/// From the orbit's normal, which unlike the position does not depend on timing the crossing exactly.
double nodeRightAscensionRad(const State& state) {
  const Vec3 normal = state.positionKm.cross(state.velocityKmS);
  return std::atan2(normal.x(), -normal.y());
}

/// A search usually takes four flights. Later ones share what is left.
double shootingProgress(double flights) { return flights < 3 ? flights / 4 : 1 - std::exp2(1 - flights); }

}  // namespace

NodeStart NodeStart::withAxis(double semiMajorAxisKm) const {
  NodeStart launch = *this;
  launch.orbit.semiMajorAxisKm = semiMajorAxisKm;
  return launch;
}

Job<NodeHistory> propagateToNodes(NodeStart launch, int orbits, std::optional<double> closingRad) {
  const CentralBody& body = launch.plan.body;
  const double periodS = keplerianPeriodS(launch.orbit.semiMajorAxisKm, body.muKm3S2);
  if (!closingRad && 0.99 * orbits * periodS > launch.plan.durationS) refuseLateRun();

  Propagator trajectory{planOfLaunch(launch)};
  NodeHistory marks;
  for (int step = 1; trajectory.advance(); ++step) {
    for (const Crossing& node : trajectory.nodes()) {
      const bool isStart = node.at < 1e-3;
      if (!node.rising || isStart) continue;
      const double beforeRad = marks.advanceRad.back();
      const double advanceRad = nodeRightAscensionRad(trajectory.at(node.at)) - launch.raanRad;
      marks.timeS.push_back(node.at);
      marks.advanceRad.push_back(beforeRad + wrapPi(advanceRad - beforeRad));

      const double missRad = std::abs(wrapPi(marks.eastwardRad(marks.last(), body.rotationRateRadS)));
      if (std::cmp_equal(marks.last(), orbits) || (closingRad && missRad <= *closingRad)) {
        requireClearOfSurface(trajectory, node.at);
        co_return marks;
      }
    }
    const double nowS = trajectory.stepEnd().timeS;
    requireClearOfSurface(trajectory, nowS);
    if (nowS > marks.timeS.back() + 3 * periodS) {
      giveUpFlight("the satellite has gone three periods without crossing the equator northwards", nowS);
    }
    if (step % stepsPerPause == 0) co_yield static_cast<double>(marks.last()) / orbits;
  }
  giveUpStoppedFlight(trajectory);
}

Job<NodeHistory> propagateForTime(NodeStart launch, double durationS) {
  if (durationS > launch.plan.durationS) refuseLateRun();
  launch.plan.durationS = durationS;

  Propagator trajectory{planOfLaunch(launch)};
  double advanceRad = 0;
  for (int step = 1; trajectory.advance(); ++step) {
    requireClearOfSurface(trajectory, durationS);
    for (const TimedState& point : trajectory.samples()) {
      const Vec3& positionKm = point.state.positionKm;
      advanceRad += wrapPi(std::atan2(positionKm.y(), positionKm.x()) - launch.raanRad - advanceRad);
    }
    if (step % stepsPerPause == 0) co_yield trajectory.stepEnd().timeS / durationS;
  }
  if (trajectory.stopReason() != StopReason::completed) giveUpStoppedFlight(trajectory);
  co_return NodeHistory{.timeS = {0, durationS}, .advanceRad = {0, advanceRad}};
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): a job must own its arguments.
Job<ShootingTrial> shoot(SecantStart start, std::function<Job<NodeHistory>(double)> fly,
                         std::function<double(const ShootingTrial&)> residual) {
  constexpr int mostFlights = 30;
  SecantSearch search{start};
  for (int flights = 0; flights < mostFlights; ++flights) {
    Job<NodeHistory> flight = fly(search.guess());
    while (flight.advance()) co_yield shootingProgress(flights + flight.progress());
    ShootingTrial shot{.unknown = search.guess(), .marks = flight.finish()};
    if (search.advance(residual(shot))) co_return shot;
  }
  throw NoSolutionError{
      "The search did not settle in 30 integrations. No such orbit seems to exist above the surface."};
}

}  // namespace osculate
