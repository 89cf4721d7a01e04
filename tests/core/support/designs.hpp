#pragma once

#include <algorithm>

#include "numerics/angles.hpp"
#include "osculate/repeat_orbit.hpp"
#include "support/checks.hpp"

namespace osculate {

/// A low orbit that repeats, is sun-synchronous and is frozen, on any date and at any local time.
inline RepeatOrbitResult anyCompositeDesign(Dice& dice) {
  const int days = dice.whole(1, 30);
  return repeatOrbit(
      {.design =
           RepeatDesign{
               .orbits = dice.whole(13 * days, 15 * days), .days = days, .sunSynchronous = true, .frozen = true},
       .pointsPerOrbit = 1,
       .epoch = UtcDate{.year = dice.whole(1990, 2040), .month = dice.whole(1, 12), .hour = dice.whole(0, 23)},
       .localTimeOfAscendingNodeHours = dice.between(0, 24)});
}

inline void checkSameMeanOrbit(const Orbit& a, const Orbit& b) {
  CHECK(a.kind.value() == ElementKind::Mean);
  CHECK(toIso(a.epoch) == toIso(b.epoch));
  CHECK_THAT(a.semiMajorAxisKm.value(), WithinAbs(*b.semiMajorAxisKm, 1e-8));
  CHECK_THAT(a.eccentricity.value(), WithinAbs(*b.eccentricity, 1e-13));
  for (const auto angle :
       {&Orbit::inclinationDeg, &Orbit::raanDeg, &Orbit::argumentOfPerigeeDeg, &Orbit::trueAnomalyDeg}) {
    CHECK_THAT(wrap180((a.*angle).value() - *(b.*angle)), WithinAbs(0, 1e-9));
  }
}

inline bool mentions(const Warnings& warnings, const std::string& words) {
  return std::ranges::any_of(warnings, [&](const std::string& text) { return text.find(words) != std::string::npos; });
}

}  // namespace osculate
