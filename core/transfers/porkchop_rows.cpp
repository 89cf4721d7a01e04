#include "transfers/porkchop_rows.hpp"

#include <algorithm>

#include "numerics/lane_functions.hpp"

namespace osculate {
namespace {

LaneVector inEveryLane(const Vec3& vector) { return {vector.x(), vector.y(), vector.z()}; }

/// `EndBurn::deltaVKmS`, from v∞².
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
      triangles_(groups_) {
  const std::vector<Lanes> blank(groups_, notANumber);
  columnDays_ = northwardKmS_ = blank;
  cells_ = {blank, blank, blank, blank, blank};
  for (int column = 0; column < plan.columns.count; ++column) {
    const auto place = static_cast<std::size_t>(column);
    const double days = plan.byFlightTime ? plan.columns.at(column) : plan.columns.dateAt(column);
    columnDays_[place / laneCount].set(place % laneCount, days);
  }
  families_.push_back({{}, {blank, blank, blank}});
  for (int revolutions = 1; revolutions <= plan.maxRevolutions; ++revolutions) {
    for (const LambertBranch branch : {LambertBranch::ShortPeriod, LambertBranch::LongPeriod}) {
      families_.push_back({{revolutions, branch}, {blank, blank, blank}});
    }
  }
  if (!plan.byFlightTime) placeArrivals(0);
}

const CellRow& PorkchopRowSolver::solve(int row) {
  const double departureDay = plan_.rows.dateAt(row);
  const State from = plan_.route.from.onDay(departureDay);
  from_ = LanePosition{inEveryLane(from.positionKm)};
  fromVelocityKmS_ = inEveryLane(from.velocityKmS);
  if (plan_.byFlightTime) placeArrivals(departureDay);
  formTriangles(departureDay);
  for (FamilyRoots& roots : families_) {
    solveFamily(roots);
    keepCheaper(roots);
  }
  finishCells();
  return cells_;
}

void PorkchopRowSolver::placeArrivals(double departureDay) {
  for (std::size_t group = 0; group < groups_; ++group) {
    std::array<State, laneCount> states;
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
      const double days = columnDays_[group][lane];
      states[lane] = std::isnan(days) ? states[0] : plan_.route.to.onDay(departureDay + days);
    }
    to_[group] = LanePosition{gatherVectors([&](std::size_t lane) -> const Vec3& { return states[lane].positionKm; })};
    toVelocityKmS_[group] = gatherVectors([&](std::size_t lane) -> const Vec3& { return states[lane].velocityKmS; });
  }
}

void PorkchopRowSolver::formTriangles(double departureDay) {
  const double startDays = plan_.byFlightTime ? 0 : departureDay;
  const double mu = plan_.route.sunMuKm3S2;
  for (std::size_t group = 0; group < groups_; ++group) {
    const Lanes flightDays = columnDays_[group] - startDays;
    cells_.timeOfFlightDays[group] = flightDays;
    triangles_[group] = laneTriangle(from_, to_[group], flightDays * secondsPerDay, mu);
  }
}

void PorkchopRowSolver::solveFamily(FamilyRoots& roots) {
  auto& [last, second, third] = roots.rows;
  for (std::size_t group = 0; group < groups_; ++group) {
    // A parabola through the three roots above, unless they bend too sharply to be of one smooth curve.
    const Lanes rise = last[group] - second[group];
    const Lanes bend = rise - (second[group] - third[group]);
    third[group] = choose(magnitude(bend) < 0.02, last[group] + rise + bend, notANumber);
  }
  solveLaneEquations(triangles_, roots.family, third);
  std::swap(third, second);
  std::swap(second, last);
}

void PorkchopRowSolver::keepCheaper(const FamilyRoots& roots) {
  const bool first = roots.family.revolutions == 0;
  const EndBurns burns = plan_.route.burns;
  const PorkchopObjective objective = plan_.objective;
  const std::vector<Lanes>& lowest = cells_.of(objective);
  const double sineOfTilt = eclipticToEquator()(2, 1);
  const double cosineOfTilt = eclipticToEquator()(2, 2);
  for (std::size_t group = 0; group < groups_; ++group) {
    const LaneTriangle& triangle = triangles_[group];
    const Lanes& x = roots.rows[0][group];
    if (!first && !anyLane(isNumber(x) | triangle.thin)) continue;
    LaneVelocities velocities = laneVelocities(from_, to_[group], triangle, x);
    if (anyLane(triangle.thin)) [[unlikely]] {
      velocities = withThinLanes(from_, to_[group], triangle, plan_.route.sunMuKm3S2, roots.family, velocities);
    }
    const LaneVector leaving = velocities.firstKmS - fromVelocityKmS_;
    const Lanes c3 = squaredLength(leaving);
    const Lanes arrivingSquared = squaredLength(velocities.secondKmS - toVelocityKmS_[group]);
    const Lanes arriving = squareRoot(arrivingSquared);
    const Lanes total = laneBurnKmS(burns.departure, c3) + laneBurnKmS(burns.arrival, arrivingSquared);
    const Lanes northward = sineOfTilt * leaving.y + cosineOfTilt * leaving.z;

    const Lanes value =
        objective == PorkchopObjective::C3 ? c3 : (objective == PorkchopObjective::ArrivalVInf ? arriving : total);
    const LaneMask cheaper = value < lowest[group];
    const auto keep = [&](std::vector<Lanes>& row, const Lanes& found) {
      row[group] = first ? found : choose(cheaper, found, row[group]);
    };
    keep(cells_.c3Km2S2, c3);
    keep(cells_.arrivalVInfKmS, arriving);
    keep(cells_.totalDeltaVKmS, total);
    keep(northwardKmS_, northward);
  }
}

void PorkchopRowSolver::finishCells() {
  for (std::size_t group = 0; group < groups_; ++group) {
    const Lanes& c3 = cells_.c3Km2S2[group];
    const Lanes& z = northwardKmS_[group];
    // The tiny term gives a v∞ of zero a declination of zero.
    const Lanes inverseSpeed = 1 / squareRoot(c3 + 1e-300);
    const Lanes cosine = squareRoot(magnitude(c3 - z * z)) * inverseSpeed;
    cells_.declinationDeg[group] = degrees(1) * z * inverseSpeed * angleOverSine<1>(cosine);
    cells_.timeOfFlightDays[group] = choose(isNumber(c3), cells_.timeOfFlightDays[group], notANumber);
  }
}

}  // namespace osculate
