#pragma once

#include "osculate/values.hpp"

namespace osculate {

struct UtcFromTtRequest {
  double julianDate = 0;
};

struct UtcFromTtResult {
  UtcDate date;
};

/// The UTC date of a Julian date in TT or TDB, as the epochs of published elements are given.
[[nodiscard]] UtcFromTtResult utcFromTt(const UtcFromTtRequest& request);

}  // namespace osculate
