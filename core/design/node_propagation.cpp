#include "design/node_propagation.hpp"

#include <algorithm>

#include "numerics/text.hpp"
#include "orbits/elements.hpp"
#include "osculate/base/no_solution_error.hpp"

namespace osculate {
namespace {

/// Some 20 ms in the largest gravity field.
constexpr int stepsPerYield = 64;

PropagatorSetup setupOf(const NodeStart& start) {
  PropagatorSetup setup = start.setup;
  const Elements elements =
      elementsOf(start.orbit, start.raanRad, start.argumentOfPerigeeRad, start.argumentOfLatitudeRad);
  setup.start = stateFromElements(elements, setup.environment.body.muKm3S2);
  return setup;
}

[[noreturn]] void failAfter(const std::string& what, double timeS) {
  throw NoSolutionError{"After " + show(timeS / secondsPerDay, 4) + " days " + what + "."};
}

/// The run itself stops at the ellipsoid, but a design must stay outside the sphere of the equatorial radius.
void requireClearOfSurface(const Propagator& propagator, double untilS) {
  const double radiusKm = propagator.environment().body.radiusKm;
  const auto isLow = [&](const TimedState& point) { return point.state.positionKm.norm() < 1.01 * radiusKm; };
  if (std::ranges::none_of(propagator.samples(), isLow)) return;
  const auto heightKm = [&](double /*timeS*/, const State& state) { return state.positionKm.norm() - radiusKm; };
  const std::vector<Crossing> found = propagator.crossings(heightKm);
  if (!found.empty() && found.front().at <= untilS) failAfter("the satellite re-enters", found.front().at);
}

[[noreturn]] void failAtTermination(const Propagator& propagator) {
  const double timeS = propagator.stepEnd().timeS;
  if (propagator.termination() == Termination::completed) throw DurationExceeded{};
  if (propagator.termination() == Termination::reentry) failAfter("the satellite re-enters", timeS);
  if (propagator.termination() == Termination::escape) failAfter("the satellite escapes from the Earth", timeS);
  if (propagator.termination() == Termination::moonImpact) failAfter("the satellite hits the Moon", timeS);
  failAfter("the integration stalls, as when thrust brakes the satellite to a standstill", timeS);
}

/// From the orbit's normal, which unlike the position does not depend on timing the crossing exactly.
double nodeRightAscensionRad(const State& state) {
  const Vec3 normal = state.positionKm.cross(state.velocityKmS);
  return std::atan2(normal.x(), -normal.y());
}

/// A search usually takes four runs. Later ones share what is left.
double shootingProgress(double runs) { return runs < 3 ? runs / 4 : 1 - std::exp2(1 - runs); }

}  // namespace

NodeStart NodeStart::withAxis(double semiMajorAxisKm) const {
  NodeStart start = *this;
  start.orbit.semiMajorAxisKm = semiMajorAxisKm;
  return start;
}

Job<NodeHistory> propagateToNodes(NodeStart start, int orbits, std::optional<double> toleranceRad) {
  const CentralBody& body = start.setup.environment.body;
  const double periodS = keplerianPeriodS(start.orbit.semiMajorAxisKm, body.muKm3S2);
  if (!toleranceRad && 0.99 * orbits * periodS > start.setup.durationS) throw DurationExceeded{};

  Propagator propagator{setupOf(start)};
  NodeHistory nodes;
  for (int step = 1; propagator.advance(); ++step) {
    for (const Crossing& node : propagator.nodes()) {
      const bool isAtStart = node.at < 1e-3;
      if (!node.rising || isAtStart) continue;
      const double beforeRad = nodes.advanceRad.back();
      const double advanceRad = nodeRightAscensionRad(propagator.at(node.at)) - start.raanRad;
      nodes.timeS.push_back(node.at);
      nodes.advanceRad.push_back(beforeRad + wrapPi(advanceRad - beforeRad));

      const double closureRad = std::abs(wrapPi(nodes.eastwardRad(nodes.last(), body.rotationRateRadS)));
      if (std::cmp_equal(nodes.last(), orbits) || (toleranceRad && closureRad <= *toleranceRad)) {
        requireClearOfSurface(propagator, node.at);
        nodes.end = propagator.at(node.at);
        co_return nodes;
      }
    }
    const double nowS = propagator.stepEnd().timeS;
    requireClearOfSurface(propagator, nowS);
    if (nowS > nodes.timeS.back() + 3 * periodS) {
      failAfter("the satellite has gone three periods without crossing the equator northwards", nowS);
    }
    if (step % stepsPerYield == 0) co_yield static_cast<double>(nodes.last()) / orbits;
  }
  failAtTermination(propagator);
}

Job<NodeHistory> propagateForTime(NodeStart start, double durationS) {
  if (durationS > start.setup.durationS) throw DurationExceeded{};
  start.setup.durationS = durationS;

  Propagator propagator{setupOf(start)};
  const Vec3& startKm = propagator.setup().start.positionKm;
  const double startRad = std::atan2(startKm.y(), startKm.x());
  double advanceRad = 0;
  for (int step = 1; propagator.advance(); ++step) {
    requireClearOfSurface(propagator, durationS);
    for (const TimedState& point : propagator.samples()) {
      const Vec3& positionKm = point.state.positionKm;
      advanceRad += wrapPi(std::atan2(positionKm.y(), positionKm.x()) - startRad - advanceRad);
    }
    if (step % stepsPerYield == 0) co_yield propagator.stepEnd().timeS / durationS;
  }
  if (propagator.termination() != Termination::completed) failAtTermination(propagator);
  co_return NodeHistory{.timeS = {0, durationS}, .advanceRad = {0, advanceRad}};
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): a job must own its arguments.
Job<ShootingTrial> shoot(SecantStart firstGuess, std::function<Job<NodeHistory>(double)> propagate,
                         std::function<double(const ShootingTrial&)> residual) {
  constexpr int maxRuns = 30;
  SecantSearch search{firstGuess};
  for (int runs = 0; runs < maxRuns; ++runs) {
    Job<NodeHistory> run = propagate(search.guess());
    while (run.advance()) co_yield shootingProgress(runs + run.progress());
    ShootingTrial trial{.unknown = search.guess(), .nodes = run.finish()};
    if (search.advance(residual(trial))) co_return trial;
  }
  throw NoSolutionError{
      "The search did not converge in 30 integrations. No such orbit seems to exist above the surface."};
}

}  // namespace osculate
