#include "time/instant.hpp"

#include <cmath>

namespace osculate {
namespace {

constexpr double ttMinusTaiS = 32.184;

/// When a UTC day begins, in seconds of TT from J2000.
double startOfDayTtS(int day) { return (day - 0.5) * secondsPerDay + taiMinusUtcS(day) + ttMinusTaiS; }

int utcDayAt(double ttS) {
  const int ttDay = static_cast<int>(std::floor(ttS / secondsPerDay + 0.5));
  return ttS < startOfDayTtS(ttDay) ? ttDay - 1 : ttDay;
}

}  // namespace

Instant Instant::fromUtc(const UtcDate& date) { return Instant{startOfDayTtS(dayNumber(date)) + secondOfDay(date)}; }

Instant Instant::fromUtcDaysSinceJ2000(double days) {
  return Instant{days * secondsPerDay + taiMinusUtcS(static_cast<int>(std::floor(days + 0.5))) + ttMinusTaiS};
}

UtcDate Instant::toUtc() const {
  const int day = utcDayAt(ttS_);
  return dateOnDay(day, ttS_ - startOfDayTtS(day), utcDayLengthS(day));
}

double Instant::utcDaysSinceJ2000() const {
  const int day = utcDayAt(ttS_);
  return day - 0.5 + (ttS_ - startOfDayTtS(day)) / secondsPerDay;
}

}  // namespace osculate
