#pragma once

#include <optional>
#include <vector>

#include "osculate/flyby_search.hpp"
#include "tools/transfers/bodies.hpp"
#include "transfers/tour_grid.hpp"

namespace osculate {

/// A `FlybySearchRequest`, checked, with its defaults filled in.
struct FlybyProblem {
  explicit FlybyProblem(const FlybySearchRequest& request);

  std::vector<TransferBody> bodies;
  TransferConstants constants;
  /// As asked for. Those of `tour` are cut to what the latest arrival leaves.
  TourRange departureDays;
  std::vector<FlybyLegRange> legRanges;
  /// One for each flyby.
  Series minAltitudesKm;
  /// Its limits are a little stricter than those asked for, so that rounding cannot put a find outside them.
  Tour tour;
  std::optional<Series> initialDays;
  /// The one trajectory there is, when every bound is fixed.
  std::optional<Series> fixedDays;

  bool runsGrid = false;
  bool runsLocal = false;
  bool runsGlobal = false;
};

/// The grid's dates. Throws on `stepDays` if there are too many.
[[nodiscard]] TourLattice checkedLattice(const FlybySearchRequest& request, const Tour& tour);

}  // namespace osculate
