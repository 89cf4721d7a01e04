#include "orbits/conic_outline.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators_adapters.hpp>
#include <catch2/generators/catch_generators_random.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>

#include "orbits/conic.hpp"

namespace osculate {
namespace {

using Catch::Matchers::WithinAbs;
using Catch::Matchers::WithinRel;

constexpr double outlineMuKm3S2 = 398600;

TEST_CASE("An outline lies on its conic, and reaches past the satellite", "[orbits][outline]") {
  const double e = GENERATE(0.0, 0.3, 0.97, 0.99999, 1.0, 1.5, 40.0);
  const double argumentRad = GENERATE(take(20, random(0.0, twoPi)));
  CAPTURE(e, argumentRad);
  const Elements elements{7000 * (1 + e), e, 0.9, 2.0, argumentRad, 1.5};
  const ConicOutline outline = outlineOf(elements, outlineMuKm3S2);
  const Mat3 toPerifocal = fromPerifocal(elements).transpose();
  double worstKm = 0;
  for (const Vec3& pointKm : outline.pathKm) {
    const Vec3 perifocalKm = toPerifocal * pointKm;
    // The conic's own equation, r + e x = p, and its plane.
    const double offConicKm = perifocalKm.norm() + e * perifocalKm.x() - elements.semiLatusRectumKm;
    worstKm = std::max({worstKm, std::abs(offConicKm), std::abs(perifocalKm.z())});
  }
  CHECK(worstKm < 1e-6);
  CHECK(outline.pathKm.back().norm() > stateFromElements(elements, outlineMuKm3S2).positionKm.norm() - 1e-6);
  CHECK(outline.periapsisKm.has_value() == (e > 0));
  CHECK(outline.apoapsisKm.has_value() == (e == 0.3 || e == 0.97));
  if (e < 0.99) REQUIRE(outline.ascendingNodeKm);
  if (outline.ascendingNodeKm) {
    CHECK_THAT(outline.ascendingNodeKm->normalized().dot(Vec3{std::cos(2.0), std::sin(2.0), 0}), WithinAbs(1, 1e-12));
  }
}

TEST_CASE("A smooth step sweeps about 5 degrees at the periapsis", "[orbits][outline]") {
  const double e = GENERATE(0.0, 0.7, 1.0, 3.0);
  const Elements elements{.semiLatusRectumKm = 7000 * (1 + e), .eccentricity = e};
  const double stepS = smoothStepS(elements, outlineMuKm3S2, 6378);
  const Vec3 positionKm = Conic::fromPeriapsis(elements, outlineMuKm3S2).stateAt(stepS).positionKm;
  CHECK_THAT(degrees(std::atan2(positionKm.y(), positionKm.x())), WithinRel(5, 0.01));
}

}  // namespace
}  // namespace osculate
