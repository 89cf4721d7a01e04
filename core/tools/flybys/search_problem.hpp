#pragma once

#include <optional>
#include <vector>

#include "osculate/flyby_search.hpp"
#include "tools/transfers/bodies.hpp"
#include "transfers/mga_grid.hpp"

namespace osculate {

/// A `FlybySearchRequest`, checked, with its defaults filled in.
struct FlybyProblem {
  explicit FlybyProblem(const FlybySearchRequest& request);

  std::vector<TransferBody> bodies;
  TransferConstants constants;
  /// As asked for. Those of `mga` are cut to what the latest arrival leaves.
  DayRange departureDays;
  std::vector<FlybyLegRange> legRanges;
  /// One for each flyby.
  Series minAltitudesKm;
  /// Its constraints are a little stricter than those asked for, so that rounding cannot make a solution infeasible.
  MgaProblem mga;
  std::optional<Series> initialDays;
  /// The one trajectory there is, when every bound is fixed.
  std::optional<Series> fixedDays;

  bool runsGrid = false;
  bool runsLocal = false;
  bool runsGlobal = false;
};

/// The grid's dates. Throws on `stepDays` if there are too many.
[[nodiscard]] MgaGrid checkedGrid(const FlybySearchRequest& request, const MgaProblem& mga);

}  // namespace osculate
