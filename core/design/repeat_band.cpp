#include "design/repeat_band.hpp"

#include "design/sun_synchronism.hpp"

namespace osculate {
namespace {

/// `inclinationAt` gives the inclination of the orbit with a given axis.
template <class Inclination>
RatioRange ratiosOfBand(const RepeatBand& band, const Inclination& inclinationAt) {
  const double radiusKm = band.theory.constants.radiusKm;
  const double lowestKm = std::max(radiusKm + band.minAltitudeKm, band.theory.grazingAxisKm(band.eccentricity));
  const double highestKm = radiusKm + band.maxAltitudeKm;
  if (lowestKm > highestKm) return {};

  const auto ratioAt = [&](double axisKm) {
    return orbitsPerNodalDay({axisKm, band.eccentricity, inclinationAt(axisKm)}, band.theory);
  };
  return {ratioAt(highestKm) * (1 - 1e-12), ratioAt(lowestKm) * (1 + 1e-12)};
}

}  // namespace

bool RepeatBand::holds(double semiMajorAxisKm) const {
  const double altitudeKm = semiMajorAxisKm - theory.constants.radiusKm;
  return altitudeKm >= minAltitudeKm && altitudeKm <= maxAltitudeKm;
}

RatioRange RepeatBand::ratiosAt(double inclinationRad) const {
  return ratiosOfBand(*this, [&](double /*axisKm*/) { return inclinationRad; });
}

RatioRange RepeatBand::sunSynchronousRatios() const {
  if (!theory.hasJ2()) return {};
  return ratiosOfBand(*this, [&](double axisKm) {
    return std::fmin(sunSynchronousInclinationRad(axisKm, eccentricity, theory), pi);  // π where there is none.
  });
}

double RepeatBand::axisInsideKm(double orbitsPerDay, double inclinationRad) const {
  const double axisKm = repeatAxisKm(orbitsPerDay, eccentricity, inclinationRad, theory);
  return holds(axisKm) ? axisKm : notANumber;
}

std::vector<RepeatPattern> patternsBetween(const RepeatPattern& least, const RepeatPattern& greatest,
                                           const RatioRange& ratios, std::size_t most) {
  std::vector<RepeatPattern> patterns;
  for (int days = least.days; days <= greatest.days; ++days) {
    const double first = std::max<double>(least.orbits, std::ceil(ratios.low * days));
    const double last = std::min<double>(greatest.orbits, std::floor(ratios.high * days));
    if (first > last) continue;
    for (int orbits = static_cast<int>(first); orbits <= last; ++orbits) {
      const RepeatPattern unit = RepeatPattern{orbits, days}.reduced();
      const bool shorterIsListed = days - unit.days >= least.days && orbits - unit.orbits >= least.orbits;
      if (!shorterIsListed) patterns.push_back({orbits, days});
      if (patterns.size() > most) return patterns;
    }
  }
  return patterns;
}

}  // namespace osculate
