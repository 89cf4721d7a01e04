#pragma once

#include <optional>
#include <string>

#include "numerics/text.hpp"
#include "osculate/errors.hpp"
#include "osculate/values.hpp"

// A caller in C++ has no schema before it, so the tools check again whatever could hang them or pass for an answer.
namespace osculate {

/// The years in which an orbit's epoch, and every date of a run, must lie.
inline constexpr int firstOrbitYear = 1900;
inline constexpr int lastOrbitYear = 2100;

// An orbit's size, and its position, lie between the first two.
inline constexpr double minOrbitSizeKm = 1e-9;
inline constexpr double maxOrbitSizeKm = 1e12;
inline constexpr double maxOrbitSpeedKmS = 1e6;

/// Returns `value`, which must lie from `low` to `high`, both included.
inline double requireWithin(const char* field, double value, double low, double high) {
  if (value >= low && value <= high) return value;
  throw InputError{field, show(value) + " is out of range. Use a value from " + show(low) + " to " + show(high) + "."};
}

/// Returns `value`, which must lie above 0 and not above `high`.
inline double requirePositive(const char* field, double value, double high) {
  if (value > 0 && value <= high) return value;
  throw InputError{field, show(value) + " is out of range. Use a value above 0, up to " + show(high) + "."};
}

/// Returns the value of an input that has no default. `cure` says what to give.
template <class Value>
const Value& requireGiven(const char* field, const std::optional<Value>& value, const char* cure) {
  if (!value) throw InputError{field, std::string{"This is missing. "} + cure};
  return *value;
}

/// Refuses an input that the other inputs leave without effect. `reason` is the whole message.
template <class Value>
void refuseGiven(const char* field, const std::optional<Value>& value, const char* reason) {
  if (value) throw InputError{field, reason};
}

/// Throws an `InputError` on `field` unless the date exists and lies in those years, both included.
void checkDate(const UtcDate& date, const std::string& field, int firstYear, int lastYear);

/// Appends a warning unless it is there already.
void warnOnce(Warnings& warnings, const std::string& warning);

/// A sentence to end a message with, if the axis lies inside the body and so may be an altitude. Otherwise nothing.
[[nodiscard]] inline std::string altitudeMixUpHint(std::optional<double> semiMajorAxisKm, double radiusKm) {
  const double a = semiMajorAxisKm.value_or(0);
  if (a <= 0 || a >= radiusKm) return "";
  return " The semi-major axis counts from the centre: an altitude of " + show(a) + " km is a = " + show(radiusKm + a) +
         " km.";
}

}  // namespace osculate
