#include "tools/shared/checks.hpp"

#include "support/checks.hpp"

namespace osculate {

TEST_CASE("Dates that do not exist are refused", "[shared]") {
  for (const UtcDate& date : {UtcDate{2023, 2, 29}, UtcDate{2024, 13, 1}, UtcDate{2024, 1, 31, 23, 59, 60},
                              UtcDate{2024, 1, 1, 24}, UtcDate{2101, 1, 1}}) {
    CHECK(refusedField([&] { checkDate(date, "epoch", 1900, 2100); }) == "epoch");
  }
  CHECK_NOTHROW(checkDate({2016, 12, 31, 23, 59, 60}, "epoch", 1900, 2100));
}

}  // namespace osculate
