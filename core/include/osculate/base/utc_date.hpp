#pragma once

#include <string>

namespace osculate {

/// A date in UTC, proleptic Gregorian, with a year 0. `second` reaches 60 only in a leap second.
struct UtcDate {
  int year = 2000;
  int month = 1;
  int day = 1;
  int hour = 0;
  int minute = 0;
  double second = 0;
};

/// ISO 8601, such as `2013-09-05T10:20:30Z`, with up to six decimals of a second where they are not zero.
[[nodiscard]] std::string toIso(const UtcDate& date);

}  // namespace osculate
