#pragma once

#include <span>
#include <vector>

#include "numerics/evolution.hpp"
#include "transfers/lambert_kernel.hpp"
#include "transfers/leg.hpp"
#include "transfers/mga_solution.hpp"

// The multiple gravity assist (MGA) problem: bodies in a given order, on legs of less than one revolution that are
// joined by powered flybys.
// Days are UTC days since J2000.
namespace osculate {

/// Both ends are included. Equal ones fix the value.
struct DayRange {
  double low = 0;
  double high = 0;

  [[nodiscard]] double width() const { return high - low; }
};

/// The total Δv, and the constraint violation, measured as the speed that it would take to remove it.
struct MgaObjective {
  double deltaVKmS = 0;
  double violationKmS = 0;

  MgaObjective& operator+=(const MgaObjective& more) {
    deltaVKmS += more.deltaVKmS;
    violationKmS += more.violationKmS;
    return *this;
  }
  [[nodiscard]] double penalised(double weight) const { return deltaVKmS + weight * violationKmS; }
};

struct MgaEncounter {
  BodyMotion motion;
  // Only a flyby body needs these.
  double muKm3S2 = 0;
  double minPeriapsisKm = 0;
  /// The body's period if the next encounter is this body again, and otherwise 0.
  double returnPeriodDays = 0;

  /// Too large a turn angle counts as a flyby at the minimum periapsis, with the rest of the turn as the violation.
  [[nodiscard]] MgaObjective flybyObjective(const Vec3& incomingKmS, const Vec3& outgoingKmS) const;
};

/// The ranges must leave room for each other: the shortest trajectory from the last departure is in by `latestDay`.
struct MgaProblem {
  std::vector<MgaEncounter> encounters;
  double sunMuKm3S2 = 0;
  EndBurns burns;
  DayRange departureDays;
  std::vector<DayRange> legDays;
  double latestDay = infinity;
  double maxDepartureVInfKmS = infinity;
  double maxArrivalVInfKmS = infinity;

  [[nodiscard]] MgaObjective departureObjective(double vInfKmS) const;
  [[nodiscard]] MgaObjective arrivalObjective(double vInfKmS) const;

  /// The last day at an encounter from which the shortest legs still arrive by `latestDay`.
  [[nodiscard]] double lastFeasibleDay(std::size_t encounter) const;

  /// The decision vector is the departure day and each leg's time of flight. Where the latest arrival cuts a leg's
  /// range short, its coordinate is scaled onto what is left: so that constraint becomes a bound of the box.
  [[nodiscard]] SearchBox box() const;
  [[nodiscard]] double dayAfterLeg(std::size_t leg, double startDay, const Coordinates& point) const;
  [[nodiscard]] Series daysAt(const Coordinates& point) const;
  [[nodiscard]] Coordinates pointOf(const Series& days) const;
};

/// Arcs between bodies, gathered so that the SIMD kernel can solve them together.
class LegBatch {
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
    spacecraft_.resize(ends_.size());
    solveArcBatch(ends_, sunMuKm3S2, spacecraft_);
  }

  [[nodiscard]] std::size_t size() const { return ends_.size(); }
  // NaN where there is no arc.
  [[nodiscard]] Vec3 departureVInfKmS(std::size_t k) const {
    return spacecraft_[k].velocity1KmS - bodies_[k].velocity1KmS;
  }
  [[nodiscard]] Vec3 arrivalVInfKmS(std::size_t k) const {
    return spacecraft_[k].velocity2KmS - bodies_[k].velocity2KmS;
  }

 private:
  std::vector<ArcEnds> ends_;
  std::vector<ArcVelocities> bodies_;
  std::vector<ArcVelocities> spacecraft_;
};

/// Evaluates the objective, and keeps its working space from call to call.
class MgaEvaluator {
 public:
  explicit MgaEvaluator(const MgaProblem& problem) : problem_{problem} {}

  /// NaN if some leg has no arc.
  [[nodiscard]] MgaObjective evaluate(const Series& days);

  /// Sets each trial's penalised objective. They are evaluated leg by leg together, and dropped past their cutoff.
  void evaluateGeneration(std::span<Trial> trials, double penaltyWeight);

 private:
  struct PartialTrajectory {
    Trial* trial;
    double day;
    State lastBody;
    Vec3 vInfKmS;
    MgaObjective objective;
  };

  /// The burn that starts a leg and, for the last one, the burn that ends it.
  [[nodiscard]] MgaObjective legObjective(std::size_t leg, const Vec3& incomingKmS, std::size_t arc) const;

  const MgaProblem& problem_;
  std::vector<PartialTrajectory> partials_;
  LegBatch arcs_;
};

}  // namespace osculate
