#include "tools/shared/checks.hpp"

#include <algorithm>
#include <array>

#include "time/calendar.hpp"

namespace osculate {
namespace {

constexpr std::array monthNames{"January", "February", "March",     "April",   "May",      "June",
                                "July",    "August",   "September", "October", "November", "December"};

}  // namespace

void checkDate(const UtcDate& date, const std::string& field, int firstYear, int lastYear) {
  using std::to_string;
  if (date.year < firstYear || date.year > lastYear) {
    throw InputError{field, "The year " + to_string(date.year) + " is out of range. Use a date from " +
                                to_string(firstYear) + " to the end of " + to_string(lastYear) + "."};
  }
  if (date.month < 1 || date.month > 12) {
    throw InputError{field, "There is no month " + to_string(date.month) + ". Write the date as year-month-day."};
  }
  if (const int days = daysInMonth(date.year, date.month); date.day < 1 || date.day > days) {
    throw InputError{field, std::string{monthNames.at(static_cast<std::size_t>(date.month - 1))} + " " +
                                to_string(date.year) + " has " + to_string(days) + " days. Use a day from 1 to " +
                                to_string(days) + "."};
  }
  const bool lastMinute = date.hour == 23 && date.minute == 59;
  if (date.hour < 0 || date.hour > 23 || date.minute < 0 || date.minute > 59 ||
      !(date.second >= 0 && date.second < (lastMinute ? 61 : 60))) {
    throw InputError{field, "There is no such time of day. Use one from 00:00:00 to 23:59:59."};
  }
  if (secondOfDay(date) >= utcDayLengthS(dayNumber(date))) {
    throw InputError{field, "That day had no leap second. Its last second is 23:59:59."};
  }
}

void warnOnce(Warnings& warnings, const std::string& warning) {
  if (std::ranges::find(warnings, warning) == warnings.end()) warnings.push_back(warning);
}

}  // namespace osculate
