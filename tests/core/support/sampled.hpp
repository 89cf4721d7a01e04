#pragma once

#include <cstddef>

#include "osculate/values.hpp"

namespace osculate {

/// `function` at 0, 1, 2, ...
template <class Function>
Series sampled(std::size_t count, const Function& function) {
  Series samples;
  for (std::size_t index = 0; index < count; ++index) samples.push_back(function(static_cast<double>(index)));
  return samples;
}

}  // namespace osculate
