#include "osculate/dates.hpp"

#include "support/checks.hpp"

namespace osculate {

TEST_CASE("J2000 is 32 leap seconds and 32.184 s before noon on the UTC clock", "[dates]") {
  CHECK(toIso(utcFromTt({.julianDate = 2451545}).date) == "2000-01-01T11:58:55.816Z");
  CHECK(refusedField([] { return utcFromTt({.julianDate = -1}); }) == "julianDate");
}

}  // namespace osculate
