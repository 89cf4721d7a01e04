#include "osculate/revisit.hpp"
#include "support/checks.hpp"

namespace osculate {

TEST_CASE("Published revisit times are the longest gaps at the equator", "[mission]") {
  const auto revisitDays = [](int orbits, int days, double swathKm, int satellites) {
    const RevisitRequest request{.design = RepeatDesign{.orbits = orbits, .days = days, .sunSynchronous = true},
                                 .swathKm = swathKm,
                                 .satellites = satellites,
                                 .direction = PassDirection::Descending,
                                 .latitudesDeg = Series{0}};
    return revisit(request).finish().byLatitude.longestGapDays.at(0);
  };
  CHECK_THAT(revisitDays(233, 16, 185, 1), WithinAbs(16, 1e-3));  // Landsat 8
  CHECK_THAT(revisitDays(233, 16, 185, 2), WithinAbs(8, 1e-3));   // with Landsat 9
  CHECK_THAT(revisitDays(143, 10, 290, 1), WithinAbs(10, 1e-3));  // Sentinel-2A
  CHECK_THAT(revisitDays(143, 10, 290, 2), WithinAbs(5, 1e-3));   // with Sentinel-2B
}

}  // namespace osculate
