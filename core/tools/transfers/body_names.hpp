#pragma once

#include <string>

#include "bodies/small_bodies.hpp"

namespace osculate {

/// Null if the catalogue has no such name.
[[nodiscard]] const SmallBody* findSmallBody(const std::string& name);

/// Throws the `InputError` for a name that is not known, and suggests the nearest one that is.
[[noreturn]] void refuseBodyName(const std::string& name, const std::string& field);

}  // namespace osculate
