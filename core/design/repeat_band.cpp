#include "design/repeat_band.hpp"

#include "design/sun_synchronism.hpp"

namespace osculate {
namespace {

/// `inclinationAt` gives the inclination of the orbit with a given axis.
template <class Inclination>
RatioRange ratiosOfBand(const RepeatBand& band, const Inclination& inclinationAt) {
  const double radiusKm = band.theory.body.radiusKm;
  const double minAxisKm = std::max(radiusKm + band.minAltitudeKm, band.theory.grazingAxisKm(band.eccentricity));
  const double maxAxisKm = radiusKm + band.maxAltitudeKm;
  if (minAxisKm > maxAxisKm) return {};

  const auto ratioAt = [&](double axisKm) {
    return orbitsPerNodalDay({axisKm, band.eccentricity, inclinationAt(axisKm)}, band.theory);
  };
  return {ratioAt(maxAxisKm) * (1 - 1e-12), ratioAt(minAxisKm) * (1 + 1e-12)};
}

}  // namespace

bool RepeatBand::contains(double semiMajorAxisKm) const {
  const double altitudeKm = semiMajorAxisKm - theory.body.radiusKm;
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
  return contains(axisKm) ? axisKm : notANumber;
}

std::vector<RepeatPattern> patternsBetween(const RepeatPattern& min, const RepeatPattern& max, const RatioRange& ratios,
                                           std::size_t maxCount) {
  std::vector<RepeatPattern> patterns;
  for (int days = min.days; days <= max.days; ++days) {
    const double first = std::max<double>(min.orbits, std::ceil(ratios.low * days));
    const double last = std::min<double>(max.orbits, std::floor(ratios.high * days));
    if (first > last) continue;
    for (int orbits = static_cast<int>(first); orbits <= last; ++orbits) {
      const RepeatPattern unit = RepeatPattern{orbits, days}.reduced();
      const bool shorterIsListed = days - unit.days >= min.days && orbits - unit.orbits >= min.orbits;
      if (!shorterIsListed) patterns.push_back({orbits, days});
      if (patterns.size() > maxCount) return patterns;
    }
  }
  return patterns;
}

}  // namespace osculate
