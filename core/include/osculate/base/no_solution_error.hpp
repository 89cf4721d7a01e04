#pragma once

#include <stdexcept>

namespace osculate {

/// The inputs are valid, but physics allows no answer. The message gives the reason.
class NoSolutionError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace osculate
