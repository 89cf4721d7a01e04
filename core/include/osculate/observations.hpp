#pragma once

#include <optional>
#include <vector>

#include "osculate/analysis.hpp"
#include "osculate/orbit.hpp"
#include "osculate/values.hpp"

namespace osculate {

/// One row of a Horizons table of osculating elements.
struct HorizonsRecord {
  double julianDateTdb = 0;
  double periapsisKm = 0;
  double eccentricity = 0;
  double inclinationDeg = 0;
  double raanDeg = 0;
  double argumentOfPeriapsisDeg = 0;
  double trueAnomalyDeg = 0;
};

/// A Horizons table of elements about the Earth.
struct HorizonsTable {
  double muKm3S2 = 0;
  /// Whether the angles count from the ecliptic of J2000 rather than from the equator of the ICRF.
  bool ecliptic = false;
  std::vector<HorizonsRecord> records;
};

/// Up to 100,000 records of one satellite, in exactly one of three forms and in any order.
struct ObservationsRequest {
  std::optional<std::vector<ElementSet>> tle;
  std::optional<std::vector<ElementSet>> omm;
  std::optional<HorizonsTable> horizons;
  /// What the reader of the text had to say about it. The result repeats these.
  Warnings warnings;
};

struct ObservationsResult {
  Series timeS;
  /// Osculating.
  PerElement<Series> observed;
  /// Observed minus model, as are the distances, which lie along the model's axes.
  PerElement<Series> differences;
  Series radialKm;
  Series alongTrackKm;
  Series crossTrackKm;
  Series distanceKm;
};

}  // namespace osculate
