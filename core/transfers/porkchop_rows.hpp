#pragma once

#include <vector>

#include "transfers/lambert_kernel.hpp"
#include "transfers/porkchop_plan.hpp"

namespace osculate {

/// The cells of one departure, in groups of lanes. Spare lanes at the end are NaN.
struct CellRow {
  std::vector<Lanes> c3Km2S2, arrivalVInfKmS, totalDeltaVKmS, timeOfFlightDays, declinationDeg;

  [[nodiscard]] const std::vector<Lanes>& of(PorkchopObjective objective) const;
};

/// Solves a porkchop's rows. It is quickest when they come in order, since each cell then starts from the roots of the
/// three rows before it, and one step usually settles it.
class PorkchopRowSolver {
 public:
  explicit PorkchopRowSolver(const PorkchopPlan& plan);

  /// Valid until the next call.
  const CellRow& solve(int row);

 private:
  /// Lancaster's x in each cell of the last three rows, newest first.
  struct FamilyRoots {
    ArcFamily family;
    std::array<std::vector<Lanes>, 3> rows;
  };

  void placeArrivals(double departureDay);
  void formTriangles(double departureDay);
  void solveFamily(FamilyRoots& roots);
  void keepCheaper(const FamilyRoots& roots);
  void finishCells();

  const PorkchopPlan& plan_;
  std::size_t groups_;
  LanePosition from_{};
  LaneVector fromVelocityKmS_{};
  /// Arrival dates or flight times.
  std::vector<Lanes> columnDays_;
  std::vector<LanePosition> to_;
  std::vector<LaneVector> toVelocityKmS_;
  std::vector<LaneTriangle> triangles_;
  std::vector<FamilyRoots> families_;
  /// The departure v∞ along the Earth's axis.
  std::vector<Lanes> northwardKmS_;
  CellRow cells_;
};

}  // namespace osculate
