#include "osculate/dates.hpp"

#include "numerics/text.hpp"
#include "osculate/errors.hpp"
#include "time/instant.hpp"

namespace osculate {

UtcFromTtResult utcFromTt(const UtcFromTtRequest& request) {
  if (!(request.julianDate >= 0 && request.julianDate <= 5e6)) {
    throw InputError{"julianDate", show(request.julianDate) + " is no Julian date. Use one from 0 to 5,000,000."};
  }
  return {.date = Instant::fromTtJulianDate(request.julianDate).toUtc()};
}

}  // namespace osculate
