#pragma once

#include <string>

#include "osculate/orbit.hpp"
#include "sgp4/sgp4.hpp"

namespace osculate {

/// Throws an `InputError` on `field` unless the set's date exists and each of its numbers is in range.
[[nodiscard]] Sgp4 checkedSgp4(const ElementSet& set, const std::string& field);

}  // namespace osculate
