#pragma once

#include "numerics/angles.hpp"
#include "osculate/orbit_design.hpp"
#include "time/calendar.hpp"

namespace osculate {

/// The mean elements on which the secular rates depend.
struct DesignOrbit {
  double semiMajorAxisKm = 0;
  double eccentricity = 0;
  double inclinationRad = 0;

  [[nodiscard]] double perigeeKm() const { return semiMajorAxisKm * (1 - eccentricity); }
  [[nodiscard]] double apogeeKm() const { return semiMajorAxisKm * (1 + eccentricity); }
};

/// A planet, and the theory by which orbits drift around it.
struct SecularTheory {
  DesignConstants constants;
  SecularMethod method = SecularMethod::J2J4;

  [[nodiscard]] bool hasJ2() const { return constants.j2 != 0 && method != SecularMethod::TwoBody; }
  /// The semi-major axis at which the perigee touches the surface.
  [[nodiscard]] double grazingAxisKm(double eccentricity) const { return constants.radiusKm / (1 - eccentricity); }
};

struct SecularRates {
  double meanAnomalyRadS = 0;
  double argumentOfPerigeeRadS = 0;
  double raanRadS = 0;

  [[nodiscard]] double nodalPeriodS() const { return twoPi / (meanAnomalyRadS + argumentOfPerigeeRadS); }
};

/// `Wagner` differs from `Kozai` only in its repeat equation, so it has the same rates.
[[nodiscard]] SecularRates secularRates(const DesignOrbit& orbit, const SecularTheory& theory);

[[nodiscard]] DesignPeriods designPeriods(const DesignOrbit& orbit, const SecularRates& rates,
                                          const DesignConstants& constants);

/// J2 (R/p)², the small quantity in which the theories are expanded.
[[nodiscard]] double oblatenessFactor(const DesignOrbit& orbit, const DesignConstants& constants);

constexpr double degreesPerDay(double rateRadS) { return degrees(rateRadS) * secondsPerDay; }

/// Adds a row to a solver's table, if one is kept.
void logRound(DesignRounds* rounds, const DesignOrbit& orbit, double residualRadS);

}  // namespace osculate
