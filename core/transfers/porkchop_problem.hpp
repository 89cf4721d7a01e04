#pragma once

#include <algorithm>
#include <cmath>

#include "transfers/leg.hpp"

namespace osculate {

/// Evenly spaced dates (UTC days since J2000) or times of flight. The last may fall short of `end`.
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

/// What a feasible leg must meet.
struct LegConstraints {
  bool given = false;
  double maxC3Km2S2 = infinity;
  double maxArrivalVInfKmS = infinity;
  double maxDeclinationDeg = infinity;
  double minFlightDays = 0;
  double maxFlightDays = infinity;
};

/// A time of flight is the difference of two dates, so one that equals its limit may exceed it by rounding.
inline constexpr double flightRoundingDays = 1e-9;

enum class LegObjective { totalDeltaV, c3, arrivalVInf };

/// A row is a departure date; a column is an arrival date or a time of flight.
struct PorkchopProblem {
  LegModel legs;
  DayAxis rows;
  DayAxis columns;
  bool byFlightTime = false;
  int maxRevolutions = 0;
  LegObjective objective = LegObjective::totalDeltaV;
  LegConstraints constraints;

  [[nodiscard]] LegDays daysAt(int row, int column) const {
    if (byFlightTime) return LegDays::lasting(rows.dateAt(row), columns.at(column));
    return {.departure = rows.dateAt(row), .arrival = columns.dateAt(column)};
  }
};

}  // namespace osculate
