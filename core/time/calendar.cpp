#include "time/calendar.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdio>

namespace osculate {
namespace {

namespace chrono = std::chrono;

constexpr chrono::sys_days firstDayOf2000{chrono::year{2000} / 1 / 1};

constexpr int firstOfMonth(int year, int month) {
  return static_cast<int>((chrono::sys_days{chrono::year{year} / month / 1} - firstDayOf2000).count());
}

/// The days on which TAI − UTC grew by a second, from IERS Bulletin C.
constexpr auto leapDays = [] {
  constexpr std::array inJuly{1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015};
  constexpr std::array inJanuary{1973, 1974, 1975, 1976, 1977, 1978, 1979, 1980,
                                 1988, 1990, 1991, 1996, 1999, 2006, 2009, 2017};
  std::array<int, inJuly.size() + inJanuary.size()> days{};
  std::size_t count = 0;
  for (const int year : inJuly) days[count++] = firstOfMonth(year, 7);
  for (const int year : inJanuary) days[count++] = firstOfMonth(year, 1);
  std::ranges::sort(days);
  return days;
}();

}  // namespace

int daysInMonth(int year, int month) {
  return static_cast<int>(static_cast<unsigned>((chrono::year{year} / month / chrono::last).day()));
}

int dayNumber(const UtcDate& date) { return firstOfMonth(date.year, date.month) + date.day - 1; }

UtcDate dateOnDay(int day, double secondOfDay, double dayLengthS) {
  double microseconds = std::round(secondOfDay * 1e6);
  if (microseconds >= dayLengthS * 1e6) {
    microseconds -= dayLengthS * 1e6;
    ++day;
  }
  const chrono::year_month_day civil{firstDayOf2000 + chrono::days{day}};
  const int minutes = std::min(static_cast<int>(microseconds / 60e6), 24 * 60 - 1);
  return {.year = static_cast<int>(civil.year()),
          .month = static_cast<int>(static_cast<unsigned>(civil.month())),
          .day = static_cast<int>(static_cast<unsigned>(civil.day())),
          .hour = minutes / 60,
          .minute = minutes % 60,
          .second = (microseconds - minutes * 60e6) / 1e6};
}

int taiMinusUtcS(int day) {
  // Most dates lie after the last leap second, and every rotation of the Earth asks.
  if (day >= leapDays.back()) return 10 + static_cast<int>(leapDays.size());
  return 10 + static_cast<int>(std::ranges::upper_bound(leapDays, day) - leapDays.begin());
}

double utcDayLengthS(int day) { return secondsPerDay + taiMinusUtcS(day + 1) - taiMinusUtcS(day); }

double utcDaysSinceJ2000(const UtcDate& date) { return dayNumber(date) - 0.5 + secondOfDay(date) / secondsPerDay; }

UtcDate dateFromUtcDaysSinceJ2000(double days) {
  const double day = std::floor(days + 0.5);
  // Far from 2000 a count of days resolves only tens of microseconds, so keep milliseconds.
  return dateOnDay(static_cast<int>(day), std::round((days + 0.5 - day) * secondsPerDay * 1e3) / 1e3);
}

std::string toIso(const UtcDate& date) {
  std::array<char, 96> buffer{};
  const bool fourDigits = date.year >= 0 && date.year <= 9999;
  // Whole numbers only: printing a fraction takes WebAssembly several times as long.
  const double second = std::floor(date.second);
  const int microseconds = std::min(static_cast<int>(std::lround((date.second - second) * 1e6)), 999'999);
  std::snprintf(buffer.data(), buffer.size(),
                fourDigits ? "%04d-%02d-%02dT%02d:%02d:%02d.%06d" : "%+07d-%02d-%02dT%02d:%02d:%02d.%06d", date.year,
                date.month, date.day, date.hour, date.minute, static_cast<int>(second), microseconds);
  std::string text{buffer.data()};
  if (text.ends_with("000")) text.resize(text.size() - 3);
  if (text.ends_with(".000")) text.resize(text.size() - 4);
  return text + "Z";
}

}  // namespace osculate
