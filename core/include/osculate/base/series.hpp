#pragma once

#include <array>
#include <vector>

namespace osculate {

using Vector3 = std::array<double, 3>;

/// A series or a row-major grid; NaN marks a cell with no solution. A `Float64Array` in JavaScript.
using Series = std::vector<double>;

}  // namespace osculate
