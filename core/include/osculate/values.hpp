#pragma once

#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

// What requests and results are made of. Each is a plain aggregate whose member names are the public names, so that
// the bindings need no list of fields. A choice is an `enum class` with a `choiceNames` function beside it.
namespace osculate {

using Vector3 = std::array<double, 3>;

/// A series or a row-major grid; NaN marks a cell with no solution. A `Float64Array` in JavaScript.
using Series = std::vector<double>;

/// Whole sentences; empty where there is nothing to say.
using Warnings = std::vector<std::string>;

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

/// A group of fields that several requests or results share. In JavaScript they stand beside their neighbours.
template <class Fields>
struct Spread : Fields {
  Spread() = default;
  Spread(Fields fields) : Fields{std::move(fields)} {}
};

/// An output that JavaScript sees only when it has a value. (An empty `std::optional` is `null` there.)
template <class Value>
struct Omissible : std::optional<Value> {
  Omissible() = default;
  Omissible(Value value) : std::optional<Value>{std::move(value)} {}
};

}  // namespace osculate
