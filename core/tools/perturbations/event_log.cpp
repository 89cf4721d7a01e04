#include "tools/perturbations/event_log.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "tools/perturbations/history_recorder.hpp"

namespace osculate {

EventLog::EventLog(const Propagator& trajectory, const std::vector<EventKind>& wanted)
    : trajectory_{trajectory},
      wantsNodes_{std::ranges::count(wanted, EventKind::nodes) > 0},
      wantsEclipses_{std::ranges::count(wanted, EventKind::eclipses) > 0} {}

void EventLog::lookAtStep() {
  if (wantsNodes_) logNodes();
  if (wantsEclipses_) logEclipses();
  if (trajectory_.plan().forces.moon) logMoon();
  isFirstStep_ = false;
}

void EventLog::logNodes() {
  constexpr double atTheStartS = 1e-3;
  for (const Crossing& node : trajectory_.nodes()) {
    if (node.at <= atTheStartS) continue;
    (node.rising ? events_.ascendingNodes : events_.descendingNodes)
        .push_back(describePoint(trajectory_.forces(), node.at, trajectory_.at(node.at)));
  }
}

// Until the run ends, an eclipse or an umbra that has not been left ends at infinity.
void EventLog::enterPenumbra(double timeS) {
  events_.eclipses.push_back({.startS = timeS, .umbraStartS = notANumber, .umbraEndS = notANumber, .endS = infinity});
}

void EventLog::crossUmbra(const Crossing& edge) {
  const auto hasBegun = [&](const Eclipse& eclipse) { return eclipse.startS <= edge.at; };
  const auto eclipse = std::find_if(events_.eclipses.rbegin(), events_.eclipses.rend(), hasBegun);
  if (eclipse == events_.eclipses.rend()) return;
  if (std::isnan(eclipse->umbraStartS)) eclipse->umbraStartS = edge.at;
  eclipse->umbraEndS = edge.rising ? edge.at : infinity;
}

void EventLog::logEclipses() {
  const EventFunction outsidePenumbra = trajectory_.forces().outsidePenumbra();
  const EventFunction outsideUmbra = trajectory_.forces().outsideUmbra();
  const State& start = trajectory_.stepStart().state;
  if (isFirstStep_ && outsidePenumbra(0, start) < 0) enterPenumbra(0);
  if (isFirstStep_ && outsideUmbra(0, start) < 0) crossUmbra({.at = 0, .rising = false});

  for (const Crossing& edge : trajectory_.crossings(outsidePenumbra)) {
    if (!edge.rising) {
      enterPenumbra(edge.at);
    } else if (!events_.eclipses.empty()) {
      events_.eclipses.back().endS = edge.at;
    }
  }
  for (const Crossing& edge : trajectory_.crossings(outsideUmbra)) crossUmbra(edge);
}

void EventLog::logMoon() {
  const auto fromMoon = [this](double timeS, const State& state) {
    const State moon = trajectory_.forces().moon().state(timeS);
    return State{.positionKm = state.positionKm - moon.positionKm, .velocityKmS = state.velocityKmS - moon.velocityKmS};
  };
  const auto consider = [&](double timeS) {
    const State relative = fromMoon(timeS, trajectory_.at(timeS));
    if (closestFromMoon_ && closestFromMoon_->state.positionKm.norm() <= relative.positionKm.norm()) return;
    closestFromMoon_ = {.timeS = timeS, .state = relative};
  };
  // The distance can also be least at either end of the run, or at a burn, where a step starts.
  consider(trajectory_.stepStart().timeS);
  if (trajectory_.stopReason()) consider(trajectory_.stepEnd().timeS);

  // Most steps stay far too distant to be worth a search.
  double nearestKm = infinity;
  double longestHopKm = 0;
  std::optional<Vec3> lastKm;
  for (const TimedState& sample : trajectory_.samples()) {
    const Vec3 relativeKm = sample.state.positionKm - trajectory_.forces().moon().positionKm(sample.timeS);
    nearestKm = std::min(nearestKm, relativeKm.norm());
    longestHopKm = std::max(longestHopKm, (relativeKm - lastKm.value_or(relativeKm)).norm());
    lastKm = relativeKm;
  }
  if (nearestKm - longestHopKm > closestFromMoon_->state.positionKm.norm()) return;

  const auto receding = [&](double timeS, const State& state) {
    const State relative = fromMoon(timeS, state);
    return relative.positionKm.dot(relative.velocityKmS);
  };
  for (const Crossing& turn : trajectory_.crossings(receding)) {
    if (turn.rising) consider(turn.at);
  }
}

TrajectoryEvents EventLog::finish() {
  const TimedState& end = trajectory_.stepEnd();
  if (trajectory_.stopReason() == StopReason::reentry) {
    events_.reentry = describePoint(trajectory_.forces(), end.timeS, end.state);
  }
  for (Eclipse& eclipse : events_.eclipses) {
    eclipse.endS = std::min(eclipse.endS, end.timeS);
    if (eclipse.umbraEndS > eclipse.endS) eclipse.umbraEndS = eclipse.endS;
  }
  return std::move(events_);
}

std::optional<MoonApproach> EventLog::closestMoon() const {
  if (!closestFromMoon_) return std::nullopt;
  const auto& [timeS, state] = *closestFromMoon_;
  return MoonApproach{.timeS = timeS,
                      .date = trajectory_.plan().frame.epoch().afterS(timeS).toUtc(),
                      .distanceKm = state.positionKm.norm(),
                      .positionKm = toVector3(state.positionKm),
                      .velocityKmS = toVector3(state.velocityKmS)};
}

}  // namespace osculate
