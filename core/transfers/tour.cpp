#include "transfers/tour.hpp"

#include <algorithm>

#include "transfers/gravity_assist.hpp"

namespace osculate {
namespace {

/// The share of a leg's range that is still in time when it starts on `startDay`.
double usableShare(const Tour& tour, std::size_t leg, double startDay) {
  const TourRange& range = tour.legDays[leg];
  const double roomDays = tour.lastUsefulDay(leg + 1) - startDay - range.low;
  return roomDays >= range.width() ? 1 : roomDays > 0 ? roomDays / range.width() : 0;
}

}  // namespace

TourPrice TourStop::flybyPrice(const Vec3& incomingKmS, const Vec3& outgoingKmS) const {
  const double in = incomingKmS.norm();
  const double out = outgoingKmS.norm();
  const double needed = halfTurnCotangent(incomingKmS, outgoingKmS);
  if (needed == infinity) return {.burnsKmS = std::abs(out - in)};
  const double sharpest = halfTurnCotangentAt(lowestPeriapsisKm, in, out, muKm3S2);
  if (needed < sharpest) {
    const double sineOfHalfExcess = (sharpest - needed) / std::sqrt((1 + square(sharpest)) * (1 + square(needed)));
    return {.burnsKmS = periapsisBurnKmS(in, out, lowestPeriapsisKm, muKm3S2),
            .shortfallKmS = (in + out) * sineOfHalfExcess};
  }
  return {.burnsKmS = periapsisBurnKmS(in, out, sharedPeriapsisKm(needed, in, out, muKm3S2), muKm3S2)};
}

TourPrice Tour::departurePrice(double vInfKmS) const {
  return {.burnsKmS = burns.departure.deltaVKmS(vInfKmS),
          .shortfallKmS = std::max(vInfKmS - mostDepartureVInfKmS, 0.0)};
}

TourPrice Tour::arrivalPrice(double vInfKmS) const {
  return {.burnsKmS = burns.arrival.deltaVKmS(vInfKmS), .shortfallKmS = std::max(vInfKmS - mostArrivalVInfKmS, 0.0)};
}

double Tour::lastUsefulDay(std::size_t stop) const {
  double day = latestDay;
  for (std::size_t leg = stop; leg < legDays.size(); ++leg) day -= legDays[leg].low;
  return day;
}

SearchBox Tour::box() const {
  SearchBox box{.low = {departureDays.low}, .high = {departureDays.high}};
  for (const TourRange& range : legDays) {
    box.low.push_back(range.low);
    box.high.push_back(range.high);
  }
  return box;
}

double Tour::dayAfterLeg(std::size_t leg, double startDay, const Coordinates& point) const {
  const double shortest = legDays[leg].low;
  return startDay + shortest + (point[leg + 1] - shortest) * usableShare(*this, leg, startDay);
}

Series Tour::daysAt(const Coordinates& point) const {
  Series days = point;
  for (std::size_t leg = 0; leg < legDays.size(); ++leg) days[leg + 1] = dayAfterLeg(leg, days[leg], point);
  return days;
}

Coordinates Tour::pointOf(const Series& days) const {
  Coordinates point{days[0]};
  for (std::size_t leg = 0; leg < legDays.size(); ++leg) {
    const double shortest = legDays[leg].low;
    const double share = usableShare(*this, leg, days[leg]);
    point.push_back(share > 0 ? shortest + (days[leg + 1] - days[leg] - shortest) / share : shortest);
  }
  return point;
}

TourPrice TourPricer::legPrice(std::size_t leg, const Vec3& incomingKmS, std::size_t arc) const {
  TourPrice price = leg == 0 ? tour_.departurePrice(arcs_.departureVInfKmS(arc).norm())
                             : tour_.stops[leg].flybyPrice(incomingKmS, arcs_.departureVInfKmS(arc));
  if (leg + 1 == tour_.legDays.size()) price += tour_.arrivalPrice(arcs_.arrivalVInfKmS(arc).norm());
  return price;
}

TourPrice TourPricer::price(const Series& days) {
  arcs_.clear();
  State from = tour_.stops[0].motion.onDay(days[0]);
  for (std::size_t stop = 1; stop < days.size(); ++stop) {
    const State to = tour_.stops[stop].motion.onDay(days[stop]);
    arcs_.add(from, to, days[stop] - days[stop - 1]);
    from = to;
  }
  arcs_.solve(tour_.sunMuKm3S2);

  TourPrice total = legPrice(0, Vec3::Zero(), 0);
  for (std::size_t leg = 1; leg < arcs_.size(); ++leg) total += legPrice(leg, arcs_.arrivalVInfKmS(leg - 1), leg);
  return total;
}

void TourPricer::priceGeneration(std::span<Trial> trials, double penaltyWeight) {
  travellers_.clear();
  for (Trial& trial : trials) {
    trial.value = infinity;
    const double day = trial.at[0];
    travellers_.push_back(
        {.trial = &trial, .day = day, .lastStop = tour_.stops[0].motion.onDay(day), .vInfKmS = Vec3::Zero()});
  }

  for (std::size_t leg = 0; leg < tour_.legDays.size(); ++leg) {
    arcs_.clear();
    for (Traveller& traveller : travellers_) {
      const double day = tour_.dayAfterLeg(leg, traveller.day, traveller.trial->at);
      const State stop = tour_.stops[leg + 1].motion.onDay(day);
      arcs_.add(traveller.lastStop, stop, day - traveller.day);
      traveller.day = day;
      traveller.lastStop = stop;
    }
    arcs_.solve(tour_.sunMuKm3S2);
    for (std::size_t arc = 0; arc < travellers_.size(); ++arc) {
      Traveller& traveller = travellers_[arc];
      traveller.price += legPrice(leg, traveller.vInfKmS, arc);
      traveller.vInfKmS = arcs_.arrivalVInfKmS(arc);
    }
    std::erase_if(travellers_, [penaltyWeight](const Traveller& traveller) {
      return !(traveller.price.penalised(penaltyWeight) <= traveller.trial->ceiling);
    });
  }
  for (const Traveller& traveller : travellers_) traveller.trial->value = traveller.price.penalised(penaltyWeight);
}

}  // namespace osculate
