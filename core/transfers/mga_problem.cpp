#include "transfers/mga_problem.hpp"

#include <algorithm>

#include "transfers/gravity_assist.hpp"

namespace osculate {
namespace {

/// The fraction of a leg's range that is still feasible when it starts on `startDay`.
double feasibleFraction(const MgaProblem& problem, std::size_t leg, double startDay) {
  const DayRange& range = problem.legDays[leg];
  const double slackDays = problem.lastFeasibleDay(leg + 1) - startDay - range.low;
  return slackDays >= range.width() ? 1 : slackDays > 0 ? slackDays / range.width() : 0;
}

}  // namespace

MgaObjective MgaEncounter::flybyObjective(const Vec3& incomingKmS, const Vec3& outgoingKmS) const {
  const double in = incomingKmS.norm();
  const double out = outgoingKmS.norm();
  const double needed = halfTurnCotangent(incomingKmS, outgoingKmS);
  if (needed == infinity) return {.deltaVKmS = std::abs(out - in)};
  const double atMinPeriapsis = halfTurnCotangentAt(minPeriapsisKm, in, out, muKm3S2);
  if (needed < atMinPeriapsis) {
    const double sineOfHalfExcess =
        (atMinPeriapsis - needed) / std::sqrt((1 + square(atMinPeriapsis)) * (1 + square(needed)));
    return {.deltaVKmS = periapsisBurnKmS(in, out, minPeriapsisKm, muKm3S2),
            .violationKmS = (in + out) * sineOfHalfExcess};
  }
  return {.deltaVKmS = periapsisBurnKmS(in, out, sharedPeriapsisKm(needed, in, out, muKm3S2), muKm3S2)};
}

MgaObjective MgaProblem::departureObjective(double vInfKmS) const {
  return {.deltaVKmS = burns.departure.deltaVKmS(vInfKmS),
          .violationKmS = std::max(vInfKmS - maxDepartureVInfKmS, 0.0)};
}

MgaObjective MgaProblem::arrivalObjective(double vInfKmS) const {
  return {.deltaVKmS = burns.arrival.deltaVKmS(vInfKmS), .violationKmS = std::max(vInfKmS - maxArrivalVInfKmS, 0.0)};
}

double MgaProblem::lastFeasibleDay(std::size_t encounter) const {
  double day = latestDay;
  for (std::size_t leg = encounter; leg < legDays.size(); ++leg) day -= legDays[leg].low;
  return day;
}

SearchBox MgaProblem::box() const {
  SearchBox box{.low = {departureDays.low}, .high = {departureDays.high}};
  for (const DayRange& range : legDays) {
    box.low.push_back(range.low);
    box.high.push_back(range.high);
  }
  return box;
}

double MgaProblem::dayAfterLeg(std::size_t leg, double startDay, const Coordinates& point) const {
  const double minDays = legDays[leg].low;
  return startDay + minDays + (point[leg + 1] - minDays) * feasibleFraction(*this, leg, startDay);
}

Series MgaProblem::daysAt(const Coordinates& point) const {
  Series days = point;
  for (std::size_t leg = 0; leg < legDays.size(); ++leg) days[leg + 1] = dayAfterLeg(leg, days[leg], point);
  return days;
}

Coordinates MgaProblem::pointOf(const Series& days) const {
  Coordinates point{days[0]};
  for (std::size_t leg = 0; leg < legDays.size(); ++leg) {
    const double minDays = legDays[leg].low;
    const double fraction = feasibleFraction(*this, leg, days[leg]);
    point.push_back(fraction > 0 ? minDays + (days[leg + 1] - days[leg] - minDays) / fraction : minDays);
  }
  return point;
}

MgaObjective MgaEvaluator::legObjective(std::size_t leg, const Vec3& incomingKmS, std::size_t arc) const {
  MgaObjective objective = leg == 0 ? problem_.departureObjective(arcs_.departureVInfKmS(arc).norm())
                                    : problem_.encounters[leg].flybyObjective(incomingKmS, arcs_.departureVInfKmS(arc));
  if (leg + 1 == problem_.legDays.size()) objective += problem_.arrivalObjective(arcs_.arrivalVInfKmS(arc).norm());
  return objective;
}

MgaObjective MgaEvaluator::evaluate(const Series& days) {
  arcs_.clear();
  State from = problem_.encounters[0].motion.onDay(days[0]);
  for (std::size_t encounter = 1; encounter < days.size(); ++encounter) {
    const State to = problem_.encounters[encounter].motion.onDay(days[encounter]);
    arcs_.add(from, to, days[encounter] - days[encounter - 1]);
    from = to;
  }
  arcs_.solve(problem_.sunMuKm3S2);

  MgaObjective total = legObjective(0, Vec3::Zero(), 0);
  for (std::size_t leg = 1; leg < arcs_.size(); ++leg) total += legObjective(leg, arcs_.arrivalVInfKmS(leg - 1), leg);
  return total;
}

void MgaEvaluator::evaluateGeneration(std::span<Trial> trials, double penaltyWeight) {
  partials_.clear();
  for (Trial& trial : trials) {
    trial.value = infinity;
    const double day = trial.at[0];
    partials_.push_back(
        {.trial = &trial, .day = day, .lastBody = problem_.encounters[0].motion.onDay(day), .vInfKmS = Vec3::Zero()});
  }

  for (std::size_t leg = 0; leg < problem_.legDays.size(); ++leg) {
    arcs_.clear();
    for (PartialTrajectory& partial : partials_) {
      const double day = problem_.dayAfterLeg(leg, partial.day, partial.trial->at);
      const State body = problem_.encounters[leg + 1].motion.onDay(day);
      arcs_.add(partial.lastBody, body, day - partial.day);
      partial.day = day;
      partial.lastBody = body;
    }
    arcs_.solve(problem_.sunMuKm3S2);
    for (std::size_t arc = 0; arc < partials_.size(); ++arc) {
      PartialTrajectory& partial = partials_[arc];
      partial.objective += legObjective(leg, partial.vInfKmS, arc);
      partial.vInfKmS = arcs_.arrivalVInfKmS(arc);
    }
    std::erase_if(partials_, [penaltyWeight](const PartialTrajectory& partial) {
      return !(partial.objective.penalised(penaltyWeight) <= partial.trial->cutoff);
    });
  }
  for (const PartialTrajectory& partial : partials_) partial.trial->value = partial.objective.penalised(penaltyWeight);
}

}  // namespace osculate
