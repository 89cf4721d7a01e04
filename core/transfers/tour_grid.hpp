#pragma once

#include <cstdint>
#include <vector>

#include "osculate/base/job.hpp"
#include "transfers/tour.hpp"

namespace osculate {

/// The dates of a grid search: whole steps from the first day of departure.
class TourLattice {
 public:
  /// The first and the last of some whole steps; none if the last comes before the first.
  struct Steps {
    std::int64_t first = 0;
    std::int64_t last = -1;

    [[nodiscard]] std::int64_t count() const { return last < first ? 0 : last - first + 1; }
  };

  struct Work {
    double arcs = 0;
    double flybys = 0;
  };

  /// Some leg's range may hold no multiple of the step. The lattice is then empty, unless `shiftToFit` lets that leg
  /// take its shortest time, and the later dates move with it.
  TourLattice(const Tour& tour, double stepDays, bool shiftToFit = false);

  /// The finest round step, of a day or more, that stays within `budget`.
  [[nodiscard]] static TourLattice fitting(const Tour& tour, const Work& budget);

  [[nodiscard]] double stepDays() const { return stepDays_; }
  [[nodiscard]] double day(std::size_t stop, std::int64_t step) const {
    return originDays_[stop] + static_cast<double>(step) * stepDays_;
  }
  /// The steps at a stop that lie on some tour within the bounds.
  [[nodiscard]] Steps stepsAt(std::size_t stop) const { return stops_[stop]; }
  /// The steps at the next stop that can follow this one, and those at the stop before that can lead to it.
  [[nodiscard]] Steps stepsAfter(std::size_t stop, std::int64_t step) const;
  [[nodiscard]] Steps stepsBefore(std::size_t stop, std::int64_t step) const;

  /// Counting stops as soon as it is clear that `limit` is passed.
  [[nodiscard]] bool within(const Work& limit) const;

 private:
  double stepDays_;
  std::vector<double> originDays_;
  std::vector<Steps> stops_;
  std::vector<Steps> legs_;
};

/// The cheapest tour on the lattice, exactly. A flyby's cost depends on the arcs to either side and on nothing else, so
/// dynamic programming need keep only the cheapest way to fly each arc. It counts arcs as evaluations.
[[nodiscard]] Job<TourFind> searchTourGrid(Tour tour, TourLattice lattice);

}  // namespace osculate
