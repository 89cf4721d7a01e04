#include "transfers/porkchop_rows.hpp"

#include <algorithm>

#include "numerics/lane_functions.hpp"

namespace osculate {
namespace {

LaneVector inEveryLane(const Vec3& vector) { return {vector.x(), vector.y(), vector.z()}; }

/// `EndBurn::deltaVKmS`.
[[gnu::always_inline]] inline Lanes laneBurnKmS(const EndBurn& burn, const Lanes& vInfSquared) {
  return burn.needed ? squareRoot(vInfSquared + burn.escapeSpeedSquaredKm2S2) - burn.orbitSpeedKmS : 0 * vInfSquared;
}

}  // namespace

const std::vector<Lanes>& CellRow::of(PorkchopObjective objective) const {
  if (objective == PorkchopObjective::C3) return c3Km2S2;
  return objective == PorkchopObjective::ArrivalVInf ? arrivalVInfKmS : totalDeltaVKmS;
}

PorkchopRowSolver::PorkchopRowSolver(const PorkchopPlan& plan)
    : plan_{plan},
      groups_{laneGroups(static_cast<std::size_t>(plan.columns.count))},
      to_(groups_),
      toVelocityKmS_(groups_),
      block_{plan.route.sunMuKm3S2} {
  for (std::size_t group = 0; group < groups_; ++group) {
    columnDays_.push_back(gatherLanes([&](std::size_t lane) {
      const int column = std::min(static_cast<int>(group * laneCount + lane), plan.columns.count - 1);
      return plan.byFlightTime ? plan.columns.at(column) : plan.columns.dateAt(column);
    }));
  }
  const std::vector<Lanes> blank(groups_, notANumber);
  cells_ = {blank, blank, blank, blank, blank};
  families_.push_back({{}, {blank, blank, blank}});
  for (int revolutions = 1; revolutions <= plan.maxRevolutions; ++revolutions) {
    for (const LambertBranch branch : {LambertBranch::ShortPeriod, LambertBranch::LongPeriod}) {
      families_.push_back({{revolutions, branch}, {blank, blank, blank}});
    }
  }
  for (std::size_t first = 0; first < groups_ && !plan.byFlightTime; first += groupsPerBlock) {
    placeArrivals({first, std::min(groupsPerBlock, groups_ - first)}, 0);
  }
}

const CellRow& PorkchopRowSolver::solve(int row) {
  const double departureDay = plan_.rows.dateAt(row);
  const State from = plan_.route.from.onDay(departureDay);
  from_.fill(LanePosition{inEveryLane(from.positionKm)});
  fromVelocityKmS_ = inEveryLane(from.velocityKmS);
  for (std::size_t first = 0; first < groups_; first += groupsPerBlock) {
    const Stretch stretch{first, std::min(groupsPerBlock, groups_ - first)};
    if (plan_.byFlightTime) placeArrivals(stretch, departureDay);
    poseArcs(stretch, departureDay);
    for (FamilyRoots& roots : families_) solveFamily(stretch, roots);
    finishCells(stretch);
  }
  for (FamilyRoots& roots : families_) std::ranges::rotate(roots.rows, roots.rows.end() - 1);
  for (auto column = static_cast<std::size_t>(plan_.columns.count); column < groups_ * laneCount; ++column) {
    for (auto* values : {&cells_.c3Km2S2, &cells_.arrivalVInfKmS, &cells_.totalDeltaVKmS}) {
      values->back().set(column % laneCount, notANumber);
    }
  }
  return cells_;
}

void PorkchopRowSolver::placeArrivals(const Stretch& stretch, double departureDay) {
  std::array<Lanes, groupsPerBlock> days;
  std::array<LaneState, groupsPerBlock> states;
  for (std::size_t k = 0; k < stretch.groups; ++k) days[k] = departureDay + columnDays_[stretch.first + k];
  plan_.route.to.onDays(std::span{days}.first(stretch.groups), states);
  for (std::size_t k = 0; k < stretch.groups; ++k) {
    to_[stretch.first + k] = LanePosition{states[k].positionKm};
    toVelocityKmS_[stretch.first + k] = states[k].velocityKmS;
  }
}

void PorkchopRowSolver::poseArcs(const Stretch& stretch, double departureDay) {
  const double startDays = plan_.byFlightTime ? 0 : departureDay;
  const Lanes* const columnDays = &columnDays_[stretch.first];
  Lanes* const flightDays = &cells_.timeOfFlightDays[stretch.first];
  std::array<Lanes, groupsPerBlock> timesS;
  for (std::size_t k = 0; k < stretch.groups; ++k) {
    flightDays[k] = columnDays[k] - startDays;
    timesS[k] = flightDays[k] * secondsPerDay;
  }
  block_.pose(from_.data(), &to_[stretch.first], std::span{timesS}.first(stretch.groups));
}

void PorkchopRowSolver::solveFamily(const Stretch& stretch, FamilyRoots& roots) {
  const Lanes* const last = &roots.rows[0][stretch.first];
  const Lanes* const second = &roots.rows[1][stretch.first];
  // The oldest row gives way to the new one.
  Lanes* const third = &roots.rows[2][stretch.first];
  LaneMask bends{};
  for (std::size_t k = 0; k < stretch.groups; ++k) {
    // A parabola through the three roots above, unless they bend too sharply to be of one smooth curve.
    const Lanes rise = last[k] - second[k];
    const Lanes bend = rise - (second[k] - third[k]);
    third[k] = choose(magnitude(bend) < 0.02, last[k] + rise + bend, notANumber);
    bends = bends | (magnitude(bend) > 3e-5);
  }
  const GroupList& solved = block_.solve(roots.family, anyLane(bends) ? Guesses::Rough : Guesses::AllButRight, third);

  const LaneVector* const toVelocityKmS = &toVelocityKmS_[stretch.first];
  const double sineOfTilt = eclipticToEquator()(2, 1);
  const double cosineOfTilt = eclipticToEquator()(2, 2);
  const auto measure = [&](std::size_t k, const LaneVelocities& velocities) __attribute__((always_inline)) {
    const LaneVector leaving = velocities.firstKmS - fromVelocityKmS_;
    speeds_[k] = {.c3Km2S2 = squaredLength(leaving),
                  .arrivalSquared = squaredLength(velocities.secondKmS - toVelocityKmS[k]),
                  .northwardKmS = sineOfTilt * leaving.y + cosineOfTilt * leaving.z};
  };
  for (const std::size_t k : solved) measure(k, block_.velocities(k));
  for (const std::size_t k : block_.thinGroups()) measure(k, block_.allVelocities(k));
  keepCheaper(stretch, solved, roots.family.revolutions == 0);
  if (block_.thinGroups().size() > 0) keepCheaper(stretch, block_.thinGroups(), false);
}

void PorkchopRowSolver::keepCheaper(const Stretch& stretch, const GroupList& groups, bool first) {
  const EndBurns burns = plan_.route.burns;
  const bool burnIsVInf = burns.arrival.needed && burns.arrival.escapeSpeedSquaredKm2S2 == 0;
  const PorkchopObjective objective = plan_.objective;
  const Lanes* const lowest = &cells_.of(objective)[stretch.first];
  Lanes* const c3Km2S2 = &cells_.c3Km2S2[stretch.first];
  Lanes* const arrivalVInfKmS = &cells_.arrivalVInfKmS[stretch.first];
  Lanes* const totalDeltaVKmS = &cells_.totalDeltaVKmS[stretch.first];
  for (const std::size_t k : groups) {
    const auto [c3, arrivalSquared, northward] = speeds_[k];
    const Lanes arriving = squareRoot(arrivalSquared);
    const Lanes total =
        laneBurnKmS(burns.departure, c3) + (burnIsVInf ? arriving : laneBurnKmS(burns.arrival, arrivalSquared));
    if (first) {
      c3Km2S2[k] = c3;
      arrivalVInfKmS[k] = arriving;
      totalDeltaVKmS[k] = total;
      northwardKmS_[k] = northward;
      continue;
    }
    const Lanes value =
        objective == PorkchopObjective::C3 ? c3 : (objective == PorkchopObjective::ArrivalVInf ? arriving : total);
    const LaneMask cheaper = value < lowest[k];
    c3Km2S2[k] = choose(cheaper, c3, c3Km2S2[k]);
    arrivalVInfKmS[k] = choose(cheaper, arriving, arrivalVInfKmS[k]);
    totalDeltaVKmS[k] = choose(cheaper, total, totalDeltaVKmS[k]);
    northwardKmS_[k] = choose(cheaper, northward, northwardKmS_[k]);
  }
}

void PorkchopRowSolver::finishCells(const Stretch& stretch) {
  const Lanes* const c3 = &cells_.c3Km2S2[stretch.first];
  const Lanes* const z = northwardKmS_.data();
  Lanes* const flightDays = &cells_.timeOfFlightDays[stretch.first];
  Lanes* const angle = &cells_.declinationDeg[stretch.first];
  // tan(δ/2) = z/(v∞ + its part in the equator). The tiny term gives a v∞ of zero a declination of zero.
  inStages(
      stretch.groups,
      [&](std::size_t k) {
        angle[k] = squareRoot(c3[k] + 1e-300) + squareRoot(magnitude(c3[k] - z[k] * z[k]));
        flightDays[k] = choose(isNumber(c3[k]), flightDays[k], notANumber);
      },
      [&](std::size_t k) { angle[k] = z[k] / angle[k]; },
      [&](std::size_t k) { angle[k] = degrees(2) * arcTangentRad(angle[k]); });
}

}  // namespace osculate
