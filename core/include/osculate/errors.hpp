#pragma once

#include <stdexcept>
#include <string>
#include <utility>

#include "osculate/base/no_solution_error.hpp"

namespace osculate {

/// A value is missing, out of range or past a limit. The message gives the value and what to use instead.
class InputError : public std::invalid_argument {
 public:
  InputError(std::string field, const std::string& message)
      : std::invalid_argument{message}, field_{std::move(field)} {}

  /// The input's dotted path, such as `orbit.eccentricity`.
  [[nodiscard]] const std::string& field() const noexcept { return field_; }

 private:
  std::string field_;
};

}  // namespace osculate
