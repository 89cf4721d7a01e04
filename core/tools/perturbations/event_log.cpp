#include "tools/perturbations/event_log.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "forces/radiation_pressure.hpp"
#include "tools/perturbations/history_recorder.hpp"

namespace osculate {

EventLog::EventLog(const Propagator& propagator, const RunSetup& run, const PropagateRequest& request,
                   Warnings& warnings)
    : propagator_{propagator},
      run_{run},
      wantsNodes_{std::ranges::count(request.events, EventKind::nodes) > 0},
      wantsEclipses_{std::ranges::count(request.events, EventKind::eclipses) > 0} {
  if (wantsEclipses_ && run.body().id == SolarBody::Sun) {
    wantsEclipses_ = false;
    warnings.emplace_back("Only the central body casts a shadow here, so an orbit about the Sun has no eclipses.");
  }
  if (!request.forces || !request.forces->moon) return;
  const BodyPath& moon = propagator.environment().pathOf(SolarBody::Moon);
  moonApproach_.emplace(
      propagator.motion(), [&moon](double timeS) { return moon.state(timeS); },
      [&moon](double timeS) { return moon.positionKm(timeS); });
}

void EventLog::searchStep() {
  if (wantsNodes_) logNodes();
  if (wantsEclipses_) logEclipses();
  if (moonApproach_) moonApproach_->search(propagator_.samples(), propagator_.termination().has_value());
  isFirstStep_ = false;
}

void EventLog::logNodes() {
  constexpr double atTheStartS = 1e-3;
  for (const Crossing& node : propagator_.nodes()) {
    if (std::abs(node.at) <= atTheStartS) continue;
    (node.rising ? events_.ascendingNodes : events_.descendingNodes)
        .push_back(describePoint(run_, node.at, propagator_.at(node.at)));
  }
}

void EventLog::enterPenumbra(double timeS) {
  events_.eclipses.push_back({.startS = timeS, .umbraStartS = notANumber, .umbraEndS = notANumber, .endS = infinity});
}

void EventLog::crossUmbra(double timeS, bool leaving) {
  const auto hasBegun = [&](const Eclipse& eclipse) { return eclipse.startS <= timeS; };
  const auto eclipse = std::find_if(events_.eclipses.rbegin(), events_.eclipses.rend(), hasBegun);
  if (eclipse == events_.eclipses.rend()) return;
  if (std::isnan(eclipse->umbraStartS)) eclipse->umbraStartS = timeS;
  eclipse->umbraEndS = leaving ? timeS : infinity;
}

void EventLog::logEclipses() {
  const EventFunction penumbra = outsidePenumbra(propagator_.environment());
  const EventFunction umbra = outsideUmbra(propagator_.environment());
  const State& start = propagator_.stepStart().state;
  if (isFirstStep_ && penumbra(0, start) < 0) enterPenumbra(0);
  if (isFirstStep_ && umbra(0, start) < 0) crossUmbra(0, false);

  const auto isLeft = [this](const Crossing& edge) { return edge.rising != propagator_.runsBackwards(); };
  for (const Crossing& edge : propagator_.crossings(penumbra)) {
    if (!isLeft(edge)) {
      enterPenumbra(std::abs(edge.at));
    } else if (!events_.eclipses.empty()) {
      events_.eclipses.back().endS = std::abs(edge.at);
    }
  }
  for (const Crossing& edge : propagator_.crossings(umbra)) crossUmbra(std::abs(edge.at), isLeft(edge));
}

TrajectoryEvents EventLog::finish() {
  const TimedState& end = propagator_.stepEnd();
  if (propagator_.termination() == Termination::reentry) events_.reentry = describePoint(run_, end.timeS, end.state);
  for (Eclipse& eclipse : events_.eclipses) {
    eclipse.endS = std::min(eclipse.endS, std::abs(end.timeS));
    if (eclipse.umbraEndS > eclipse.endS) eclipse.umbraEndS = eclipse.endS;
    // An eclipse starts before it ends, whichever way it was met. Subtracting from 0 makes no −0.
    if (propagator_.runsBackwards()) {
      eclipse = {0 - eclipse.endS, 0 - eclipse.umbraEndS, 0 - eclipse.umbraStartS, 0 - eclipse.startS};
    }
    eclipse.durationS = eclipse.endS - eclipse.startS;
  }
  return std::move(events_);
}

std::optional<MoonApproach> EventLog::closestMoon() const {
  if (!moonApproach_) return std::nullopt;
  const auto& [timeS, state] = *moonApproach_->closest();
  return MoonApproach{.timeS = timeS,
                      .date = run_.orbit.start.epoch.afterS(timeS).toUtc(),
                      .distanceKm = state.positionKm.norm(),
                      .positionKm = toVector3(state.positionKm),
                      .velocityKmS = toVector3(state.velocityKmS),
                      .speedKmS = state.velocityKmS.norm(),
                      .moonPositionKm = toVector3(propagator_.environment().pathOf(SolarBody::Moon).positionKm(timeS))};
}

}  // namespace osculate
