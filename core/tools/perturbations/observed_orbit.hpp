#pragma once

#include <vector>

#include "osculate/observations.hpp"
#include "tools/shared/orbit_input.hpp"

namespace osculate {

/// A record in the run's frame, timed from the run's start.
struct ObservedState {
  double timeS = 0;
  State state;
};

/// The records of a real satellite, checked and in date order. There is at least one.
class ObservedOrbit {
 public:
  /// Appends its warnings. About any body but the Earth it is an `InputError` on `observations`.
  ObservedOrbit(const ObservationsRequest& request, const OrbitRules& rules, Warnings& warnings);

  /// The start of a run that has no `orbit`.
  [[nodiscard]] StartingOrbit start() const;
  /// The end of a run that has no duration.
  [[nodiscard]] Instant lastDate() const { return records_.back().when; }

  /// The records that a run meets, with their times moved into 0..`durationS` if they are under 1 ms outside.
  [[nodiscard]] std::vector<ObservedState> within(Instant epoch, double durationS) const;

  /// `model` holds the run's state at the time of each of `observed`, or fewer if it ended early. The three series are
  /// the run's history, unwrapped. Warns of all the records that were left out.
  [[nodiscard]] ObservationsResult compare(const std::vector<ObservedState>& observed, const std::vector<State>& model,
                                           const Series& timeS, const Series& raanDeg,
                                           const Series& argumentOfPerigeeDeg, Warnings& warnings) const;

 private:
  struct Record {
    Instant when;
    /// TEME of its own date from an element set, and otherwise GCRF.
    State state;
  };

  [[nodiscard]] State inRunFrame(const Record& record, Instant epoch) const;

  std::vector<Record> records_;
  OrbitRules rules_;
  bool fromElementSets_ = false;
};

}  // namespace osculate
