#pragma once

#include <cstdint>

#include "osculate/base/job.hpp"
#include "transfers/tour.hpp"

// Searches in continuous time. Penalties guide them, but what they return is within every limit.
namespace osculate {

/// The cheapest tour near `start`, which need not be within the limits itself.
[[nodiscard]] TourFind polishTour(const Tour& tour, const Series& start);

/// The global search is the best of this many islands, which share nothing and so can be searched in any order.
[[nodiscard]] int tourIslandCount(const Tour& tour);

/// A dozen runs of differential evolution, and a descent from the best of them.
Job<TourFind> searchTourIsland(Tour tour, std::uint64_t seed, int island);

}  // namespace osculate
