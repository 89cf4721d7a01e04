#include "transfers/tour_grid.hpp"

#include <algorithm>
#include <cmath>

#include "transfers/gravity_assist.hpp"

namespace osculate {
namespace {

using LatticeSteps = TourLattice::Steps;

/// The whole steps from `lowDays` to `highDays`. A bound that misses a step only by rounding includes it.
LatticeSteps wholeSteps(double lowDays, double highDays, double stepDays) {
  constexpr double roundingDays = 1e-9;
  const auto whole = [](double steps) { return static_cast<std::int64_t>(std::clamp(steps, -1e17, 1e17)); };
  return {.first = whole(std::ceil((lowDays - roundingDays) / stepDays)),
          .last = whole(std::floor((highDays + roundingDays) / stepDays))};
}

LatticeSteps commonSteps(const LatticeSteps& a, const LatticeSteps& b) {
  return {.first = std::max(a.first, b.first), .last = std::min(a.last, b.last)};
}

/// One end of an arc at a flyby, with what a pass at the lowest periapsis would make of it. These rule most pairs of
/// arcs out in a few multiplications.
struct FlybyEnd {
  FlybyEnd(const TourStop& stop, const Vec3& velocityKmS) : vInfKmS{velocityKmS}, heading{velocityKmS.normalized()} {
    const FlybyBranch lowest{stop.muKm3S2, stop.lowestPeriapsisKm, velocityKmS.norm()};
    lowestSpeedKmS = lowest.periapsisSpeedKmS();
    halfTurnSine = 1 / lowest.eccentricity();
    halfTurnCosine = std::sqrt(1 - square(halfTurnSine));
  }

  [[nodiscard]] double leastBurnKmS(const FlybyEnd& out) const { return std::abs(out.lowestSpeedKmS - lowestSpeedKmS); }
  [[nodiscard]] bool mayTurnTo(const FlybyEnd& out) const {
    return heading.dot(out.heading) >= halfTurnCosine * out.halfTurnCosine - halfTurnSine * out.halfTurnSine - 1e-12;
  }

  Vec3 vInfKmS;
  Vec3 heading;
  double lowestSpeedKmS, halfTurnSine, halfTurnCosine;
};

/// The cheapest way to fly one arc: its cost up to the arc's start, and the arc before it.
struct FlownArc {
  double costKmS;
  Vec3 arrivalVInfKmS;
  std::int32_t startIndex;     // Among the dates of the stop that it leaves.
  std::int32_t previousIndex;  // Among the arcs that reach that date.
};

class TourTable {
 public:
  TourTable(const Tour& tour, const TourLattice& lattice) : tour_{tour}, lattice_{lattice} {
    for (std::size_t stop = 0; stop < tour.stops.size(); ++stop) {
      const auto dates = static_cast<std::size_t>(lattice.stepsAt(stop).count());
      arcsTo_.emplace_back(dates);
    }
  }

  /// Solves the arcs that leave a stop on one date, and returns how many there were.
  std::size_t leave(std::size_t stop, std::int64_t step) {
    const std::size_t index = indexOf(stop, step);
    if (stop > 0 && arcsTo_[stop][index].empty()) return 0;
    gatherIncoming(stop, arcsTo_[stop][index]);
    const LatticeSteps ends = lattice_.stepsAfter(stop, step);
    solveArcs(stop, step, ends);

    for (std::size_t k = 0; k < solved_.size(); ++k) {
      FlownArc arc{.arrivalVInfKmS = solved_.arrivalVInfKmS(k), .startIndex = static_cast<std::int32_t>(index)};
      arc.costKmS = stop == 0
                        ? allowed(tour_.departurePrice(solved_.departureVInfKmS(k).norm()))
                        : cheapestFlyby(stop, arcsTo_[stop][index], solved_.departureVInfKmS(k), arc.previousIndex);
      if (!(arc.costKmS < infinity)) continue;
      const std::size_t endIndex = indexOf(stop + 1, ends.first) + k;
      if (stop + 2 < tour_.stops.size()) {
        arcsTo_[stop + 1][endIndex].push_back(arc);
      } else {
        finishWith(arc, endIndex);
      }
    }
    return solved_.size();
  }

  /// Follows the cheapest last arc back to the departure.
  [[nodiscard]] TourFind best() const {
    TourFind find{.totalKmS = bestTotalKmS_};
    if (bestTotalKmS_ == infinity) return find;
    std::size_t stop = tour_.stops.size() - 1;
    find.days.assign(tour_.stops.size(), dayOf(stop, bestEndIndex_));
    for (const FlownArc* arc = &bestLastArc_; stop-- > 0;) {
      find.days[stop] = dayOf(stop, arc->startIndex);
      if (stop > 0) arc = &arcsTo_[stop][arc->startIndex][arc->previousIndex];
    }
    return find;
  }

 private:
  static double allowed(const TourPrice& price) { return price.shortfallKmS == 0 ? price.burnsKmS : infinity; }

  [[nodiscard]] std::size_t indexOf(std::size_t stop, std::int64_t step) const {
    return static_cast<std::size_t>(step - lattice_.stepsAt(stop).first);
  }
  [[nodiscard]] double dayOf(std::size_t stop, std::size_t index) const {
    return lattice_.day(stop, lattice_.stepsAt(stop).first + static_cast<std::int64_t>(index));
  }

  void gatherIncoming(std::size_t stop, std::vector<FlownArc>& arcs) {
    std::ranges::sort(arcs, {}, [](const FlownArc& arc) { return std::pair{arc.costKmS, arc.startIndex}; });
    incoming_.clear();
    for (const FlownArc& arc : arcs) incoming_.emplace_back(tour_.stops[stop], arc.arrivalVInfKmS);
  }

  void solveArcs(std::size_t stop, std::int64_t step, const LatticeSteps& ends) {
    const double day = lattice_.day(stop, step);
    const State from = tour_.stops[stop].motion.onDay(day);
    solved_.clear();
    for (std::int64_t end = ends.first; end <= ends.last; ++end) {
      const double endDay = lattice_.day(stop + 1, end);
      solved_.add(from, tour_.stops[stop + 1].motion.onDay(endDay), endDay - day);
    }
    solved_.solve(tour_.sunMuKm3S2);
  }

  /// The least cost of leaving on `outgoingKmS`, over `arcs`, which are sorted by their own cost.
  double cheapestFlyby(std::size_t stop, const std::vector<FlownArc>& arcs, const Vec3& outgoingKmS,
                       std::int32_t& chosen) const {
    const FlybyEnd out{tour_.stops[stop], outgoingKmS};
    double least = bestTotalKmS_;
    bool found = false;
    for (std::size_t k = 0; k < arcs.size() && arcs[k].costKmS < least; ++k) {
      const FlybyEnd& in = incoming_[k];
      if (!(arcs[k].costKmS + in.leastBurnKmS(out) < least && in.mayTurnTo(out))) continue;
      const double cost = arcs[k].costKmS + allowed(tour_.stops[stop].flybyPrice(in.vInfKmS, outgoingKmS));
      if (cost < least) {
        least = cost;
        chosen = static_cast<std::int32_t>(k);
        found = true;
      }
    }
    return found ? least : infinity;
  }

  void finishWith(const FlownArc& arc, std::size_t endIndex) {
    const double total = arc.costKmS + allowed(tour_.arrivalPrice(arc.arrivalVInfKmS.norm()));
    if (!(total < bestTotalKmS_)) return;
    bestTotalKmS_ = total;
    bestLastArc_ = arc;
    bestEndIndex_ = endIndex;
  }

  const Tour& tour_;
  const TourLattice& lattice_;
  std::vector<std::vector<std::vector<FlownArc>>> arcsTo_;  // By stop, then by date.
  std::vector<FlybyEnd> incoming_;
  TourArcs solved_;
  double bestTotalKmS_ = infinity;
  FlownArc bestLastArc_{};
  std::size_t bestEndIndex_ = 0;
};

}  // namespace

TourLattice::TourLattice(const Tour& tour, double stepDays, bool shiftToFit)
    : stepDays_{stepDays}, originDays_{tour.departureDays.low} {
  stops_.push_back({.first = 0, .last = wholeSteps(0, tour.departureDays.width(), stepDays).last});
  for (const TourRange& range : tour.legDays) {
    Steps leg = wholeSteps(range.low, range.high, stepDays);
    leg.first = std::max<std::int64_t>(leg.first, 1);
    const bool shifted = shiftToFit && leg.count() == 0;
    legs_.push_back(shifted ? Steps{.first = 0, .last = 0} : leg);
    originDays_.push_back(originDays_.back() + (shifted ? range.low : 0));
    stops_.push_back(
        {.first = stops_.back().first + legs_.back().first, .last = stops_.back().last + legs_.back().last});
  }

  Steps& arrivals = stops_.back();
  arrivals.last = std::min(arrivals.last, wholeSteps(0, tour.latestDay - originDays_.back(), stepDays).last);
  for (std::size_t leg = legs_.size(); leg-- > 0;) {
    stops_[leg].last = std::min(stops_[leg].last, stops_[leg + 1].last - legs_[leg].first);
  }
  if (std::ranges::any_of(legs_, [](const Steps& leg) { return leg.count() == 0; })) std::ranges::fill(stops_, Steps{});
}

TourLattice TourLattice::fitting(const Tour& tour, const Work& budget) {
  for (double decadeDays = 1; decadeDays < 1e7; decadeDays *= 10) {
    for (const double multiple : {1, 2, 3, 4, 5, 6, 8}) {
      const TourLattice lattice{tour, multiple * decadeDays, true};
      if (lattice.within(budget)) return lattice;
    }
  }
  return {tour, 1e7, true};
}

TourLattice::Steps TourLattice::stepsAfter(std::size_t stop, std::int64_t step) const {
  return commonSteps(stops_[stop + 1], {.first = step + legs_[stop].first, .last = step + legs_[stop].last});
}

TourLattice::Steps TourLattice::stepsBefore(std::size_t stop, std::int64_t step) const {
  return commonSteps(stops_[stop - 1], {.first = step - legs_[stop - 1].last, .last = step - legs_[stop - 1].first});
}

bool TourLattice::within(const Work& limit) const {
  // Each date has at least one arc, so the loop ends within as many rounds as the limit has arcs.
  Work work;
  for (std::size_t stop = 0; stop < legs_.size(); ++stop) {
    for (std::int64_t step = stops_[stop].first; step <= stops_[stop].last; ++step) {
      const auto leaving = static_cast<double>(stepsAfter(stop, step).count());
      work.arcs += leaving;
      if (stop > 0) work.flybys += leaving * static_cast<double>(stepsBefore(stop, step).count());
      if (work.arcs > limit.arcs || work.flybys > limit.flybys) return false;
    }
  }
  return true;
}

Job<TourFind> searchTourGrid(Tour tour, TourLattice lattice) {
  constexpr std::size_t arcsPerPause = 10000;
  TourTable table{tour, lattice};
  const auto legCount = static_cast<double>(tour.legDays.size());
  std::size_t arcs = 0;
  std::size_t nextPause = arcsPerPause;
  for (std::size_t stop = 0; stop < tour.legDays.size(); ++stop) {
    const LatticeSteps steps = lattice.stepsAt(stop);
    for (std::int64_t step = steps.first; step <= steps.last; ++step) {
      arcs += table.leave(stop, step);
      if (arcs < nextPause) continue;
      nextPause = arcs + arcsPerPause;
      const double share = static_cast<double>(step - steps.first) / static_cast<double>(steps.count());
      co_yield (static_cast<double>(stop) + share) / legCount;
    }
  }
  TourFind find = table.best();
  find.evaluations = static_cast<double>(arcs);
  co_return find;
}

}  // namespace osculate
