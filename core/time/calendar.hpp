#pragma once

#include "osculate/base/utc_date.hpp"

namespace osculate {

inline constexpr double secondsPerDay = 86400;
inline constexpr double daysPerJulianYear = 365.25;
inline constexpr double daysPerJulianCentury = 36525;
inline constexpr double j2000JulianDate = 2451545;

[[nodiscard]] int daysInMonth(int year, int month);

/// Whole days from 2000-01-01 to the day of `date`.
[[nodiscard]] int dayNumber(const UtcDate& date);

/// The date `secondOfDay` after the start of day `day`, to the microsecond. `dayLengthS` is 86401 with a leap second.
[[nodiscard]] UtcDate dateOnDay(int day, double secondOfDay, double dayLengthS = secondsPerDay);

/// TAI − UTC during a day: 10 s before mid-1972 and 37 s from 2017 on.
[[nodiscard]] int taiMinusUtcS(int day);

/// 86400 s, or one more on a day that ends in a leap second.
[[nodiscard]] double utcDayLengthS(int day);

[[nodiscard]] constexpr double secondOfDay(const UtcDate& date) {
  return 3600.0 * date.hour + 60.0 * date.minute + date.second;
}

/// Days from 2000-01-01 12:00 on the UTC clock, each of 86400 s: leap seconds are ignored.
[[nodiscard]] double utcDaysSinceJ2000(const UtcDate& date);
[[nodiscard]] UtcDate dateFromUtcDaysSinceJ2000(double days);

}  // namespace osculate
