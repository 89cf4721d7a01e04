#pragma once

#include <algorithm>
#include <cmath>

#include "osculate/porkchop.hpp"
#include "transfers/route.hpp"

namespace osculate {

/// Evenly spaced dates (UTC days since J2000) or flight times. The last may fall short of `end`.
struct DayAxis {
  double start = 0;
  double end = 0;
  double stepDays = 0;
  int count = 0;

  [[nodiscard]] double at(int index) const {
    const double value = start + index * stepDays;
    return index > 0 && end - value < 1e-6 * stepDays ? end : value;
  }

  /// To the millisecond, as results give dates: so two dates that read the same are the same.
  [[nodiscard]] double dateAt(int index) const {
    constexpr double perDay = 1000 * secondsPerDay;
    return std::round(at(index) * perDay) / perDay;
  }
};

/// What an arc must meet to count under the constraints.
struct ArcLimits {
  bool given = false;
  double c3Km2S2 = infinity;
  double arrivalVInfKmS = infinity;
  double declinationDeg = infinity;
  double shortestDays = 0;
  double longestDays = infinity;
};

/// A flight time is the difference of two dates, so one that equals its limit may exceed it by rounding.
inline constexpr double flightRoundingDays = 1e-9;

/// A porkchop request, checked.
struct PorkchopPlan {
  Route route;
  DayAxis rows;
  DayAxis columns;
  bool byFlightTime = false;
  int maxRevolutions = 0;
  PorkchopObjective objective = PorkchopObjective::TotalDeltaV;
  ArcLimits limits;

  [[nodiscard]] ArcDays daysAt(int row, int column) const {
    if (byFlightTime) return ArcDays::lasting(rows.dateAt(row), columns.at(column));
    return {.departure = rows.dateAt(row), .arrival = columns.dateAt(column)};
  }
};

}  // namespace osculate
