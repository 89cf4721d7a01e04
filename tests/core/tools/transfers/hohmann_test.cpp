#include "osculate/hohmann.hpp"

#include "support/checks.hpp"
#include "tools/transfers/sample_bodies.hpp"

namespace osculate {

TEST_CASE("Hohmann transfers give the textbook return from Mars, and vanish between equal orbits", "[transfers]") {
  const HohmannResult home = hohmann({{"mars"}, {"earth"}});
  CHECK_THAT(home.circular.timeOfFlightDays, WithinAbs(258.8, 0.1));
  CHECK_THAT(home.circular.phaseAngleDeg, WithinAbs(-75.1, 0.1));

  const HohmannResult same = hohmann({bodyOnEllipse(2, 0.3, 10, 40), bodyOnEllipse(2, 0.3, 10, 40)});
  CHECK_THAT(same.combined.transfer.totalDeltaVKmS, WithinAbs(0, 1e-12));
  CHECK(std::isnan(same.circular.synodicPeriodDays));
  CHECK_THAT(same.planeLast.totalDeltaVKmS, WithinAbs(0, 1e-12));
  CHECK(hohmann({bodyOnEllipse(1, 0, 0), bodyOnEllipse(2, 0.3, 10, 40)}).resizeFirst.apseRotationDeltaVKmS == 0);
  CHECK(refusedField([] { return hohmann({{"earth"}, {"borisov"}}); }) == "to");
}

}  // namespace osculate
