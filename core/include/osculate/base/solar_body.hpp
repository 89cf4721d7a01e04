#pragma once

#include <array>

namespace osculate {

/// The bodies that have an ephemeris and a row in the table of constants.
enum class SolarBody { Sun, Mercury, Venus, Earth, Moon, Mars, Jupiter, Saturn, Uranus, Neptune, Pluto };

constexpr auto choiceNames(SolarBody /*choice*/) {
  return std::array{"sun",     "mercury", "venus",  "earth",   "moon", "mars",
                    "jupiter", "saturn",  "uranus", "neptune", "pluto"};
}

}  // namespace osculate
