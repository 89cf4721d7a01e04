#include "data/data_context.hpp"

#include "osculate/earth.hpp"
#include "support/checks.hpp"

namespace osculate {

TEST_CASE("The built-in gravity table is EGM96, whole to degree 70", "[data]") {
  const DataContext data;
  const GravityTable& table = *data.earthGravity;
  // Jn = −√(2n + 1) C̄n0.
  CHECK_THAT(-std::sqrt(5.0) * table.at(2, 0).c, WithinRel(earth::j2, 1e-11));
  CHECK_THAT(-3 * table.at(4, 0).c, WithinRel(earth::j4, 1e-11));
  CHECK(table.harmonics.size() == 71 * 72 / 2 - 3);
}

TEST_CASE("A table that is replaced goes with copies of its context, and leaves other contexts alone", "[data]") {
  DataContext own;
  own.solarAtmosphere.replace({.heightsKm = {1, 2}});
  const std::vector copies(2, own);
  CHECK((*copies.back().solarAtmosphere).heightsKm.size() == 2);
  CHECK((*DataContext{}.solarAtmosphere).heightsKm.size() > 2);
}

}  // namespace osculate
