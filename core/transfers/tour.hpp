#pragma once

#include <span>
#include <vector>

#include "numerics/evolution.hpp"
#include "transfers/lambert_kernel.hpp"
#include "transfers/route.hpp"
#include "transfers/tour_find.hpp"

// A tour visits bodies in a given order, on arcs of less than one revolution that are joined by flybys.
// Days are UTC days since J2000.
namespace osculate {

/// Both ends are included. Equal ones fix the value.
struct TourRange {
  double low = 0;
  double high = 0;

  [[nodiscard]] double width() const { return high - low; }
};

/// The burns, and how far the limits are broken, as the speed that it would take to meet them.
struct TourPrice {
  double burnsKmS = 0;
  double shortfallKmS = 0;

  TourPrice& operator+=(const TourPrice& more) {
    burnsKmS += more.burnsKmS;
    shortfallKmS += more.shortfallKmS;
    return *this;
  }
  [[nodiscard]] double penalised(double weight) const { return burnsKmS + weight * shortfallKmS; }
};

struct TourStop {
  BodyMotion motion;
  // Only a body that is flown past needs these.
  double muKm3S2 = 0;
  double lowestPeriapsisKm = 0;
  /// The body's period if the next stop is this body again, and otherwise 0.
  double returnPeriodDays = 0;

  /// A turn that is too sharp is priced as a pass at the lowest periapsis, with the rest of the turn as the shortfall.
  [[nodiscard]] TourPrice flybyPrice(const Vec3& incomingKmS, const Vec3& outgoingKmS) const;
};

/// The ranges must leave room for each other: the shortest tour from the last departure is in by `latestDay`.
struct Tour {
  std::vector<TourStop> stops;
  double sunMuKm3S2 = 0;
  EndBurns burns;
  TourRange departureDays;
  std::vector<TourRange> legDays;
  double latestDay = infinity;
  double mostDepartureVInfKmS = infinity;
  double mostArrivalVInfKmS = infinity;

  [[nodiscard]] TourPrice departurePrice(double vInfKmS) const;
  [[nodiscard]] TourPrice arrivalPrice(double vInfKmS) const;

  /// The last day at a stop from which the shortest legs still arrive by `latestDay`.
  [[nodiscard]] double lastUsefulDay(std::size_t stop) const;

  /// A search moves the departure day and the length of each leg. Where the latest arrival cuts a leg's range short,
  /// its coordinate is squeezed onto what is left: so every point of the box is in time, and that limit is a face.
  [[nodiscard]] SearchBox box() const;
  [[nodiscard]] double dayAfterLeg(std::size_t leg, double startDay, const Coordinates& point) const;
  [[nodiscard]] Series daysAt(const Coordinates& point) const;
  [[nodiscard]] Coordinates pointOf(const Series& days) const;
};

/// Arcs between bodies, gathered so that the SIMD kernel can solve them together.
class TourArcs {
 public:
  void clear() {
    ends_.clear();
    bodies_.clear();
  }
  void add(const State& from, const State& to, double flightDays) {
    ends_.push_back({from.positionKm, to.positionKm, flightDays * secondsPerDay});
    bodies_.push_back({from.velocityKmS, to.velocityKmS});
  }
  void solve(double sunMuKm3S2) {
    craft_.resize(ends_.size());
    solveArcBatch(ends_, sunMuKm3S2, craft_);
  }

  [[nodiscard]] std::size_t size() const { return ends_.size(); }
  // NaN where there is no arc.
  [[nodiscard]] Vec3 departureVInfKmS(std::size_t k) const { return craft_[k].velocity1KmS - bodies_[k].velocity1KmS; }
  [[nodiscard]] Vec3 arrivalVInfKmS(std::size_t k) const { return craft_[k].velocity2KmS - bodies_[k].velocity2KmS; }

 private:
  std::vector<ArcEnds> ends_;
  std::vector<ArcVelocities> bodies_;
  std::vector<ArcVelocities> craft_;
};

/// Prices the points of a search, and keeps its working space from call to call.
class TourPricer {
 public:
  explicit TourPricer(const Tour& tour) : tour_{tour} {}

  /// NaN if some leg has no arc.
  [[nodiscard]] TourPrice price(const Series& days);

  /// Sets each trial's penalised cost. They fly leg by leg together, and one that passes its ceiling drops out.
  void priceGeneration(std::span<Trial> trials, double penaltyWeight);

 private:
  struct Traveller {
    Trial* trial;
    double day;
    State lastStop;
    Vec3 vInfKmS;
    TourPrice price;
  };

  /// What it costs to set out on a leg and, for the last one, to end it.
  [[nodiscard]] TourPrice legPrice(std::size_t leg, const Vec3& incomingKmS, std::size_t arc) const;

  const Tour& tour_;
  std::vector<Traveller> travellers_;
  TourArcs arcs_;
};

}  // namespace osculate
