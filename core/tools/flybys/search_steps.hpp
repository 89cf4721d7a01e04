#pragma once

#include <optional>
#include <vector>

#include "osculate/flyby_search.hpp"
#include "transfers/tour_find.hpp"

// The steps of `flybySearch`, for a caller that spreads them over threads. The islands and the grid are independent.
namespace osculate {

struct FlybySearchPlan {
  int islands = 0;
  bool searchesGrid = false;
};

/// Makes every check, so that bad input is refused before any work is done.
[[nodiscard]] FlybySearchPlan planFlybySearch(const FlybySearchRequest& request);

struct FlybyIslandRequest {
  FlybySearchRequest search;
  int island = 0;
};

Job<TourFind> searchFlybyIsland(const FlybyIslandRequest& request);

Job<TourFind> searchFlybyGrid(const FlybySearchRequest& request);

struct FlybyFindsRequest {
  FlybySearchRequest search;
  /// In the islands' order. One that is not done yet has no days.
  std::vector<TourFind> islands;
  std::optional<TourFind> grid;
  /// Asks only for the best of the islands as they stand.
  bool provisional = false;
};

/// Does the local descents, and reports.
[[nodiscard]] FlybySearchResult finishFlybySearch(const FlybyFindsRequest& request);

}  // namespace osculate
