#pragma once

#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "osculate/base/series.hpp"
#include "osculate/base/utc_date.hpp"

// What requests and results are made of. Each is a plain aggregate whose member names are the public names, so that
// the bindings need no list of fields. A choice is an `enum class` with a `choiceNames` function beside it.
namespace osculate {

/// Whole sentences; empty where there is nothing to say.
using Warnings = std::vector<std::string>;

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
