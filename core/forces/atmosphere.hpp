#pragma once

#include <span>

#include "osculate/forces.hpp"
#include "time/instant.hpp"

// Air density by geodetic height. Each model is a table in `core/data`, whose header gives its source.
namespace osculate {

[[nodiscard]] double exponentialDensityKgM3(double altitudeKm);

/// [Montenbruck2000] section 3.5.2. `cosineFromBulge` is that of the angle from the apex of the daytime bulge.
/// There is no air above 1000 km.
[[nodiscard]] double harrisPriesterDensityKgM3(double altitudeKm, double cosineFromBulge, double exponent);

/// Averaged over the globe and the year, at a flux F10.7 of 60 to 250.
[[nodiscard]] double solarModelDensityKgM3(double altitudeKm, double fluxSfu);

/// The heights of a model's rows, rising. The density has a kink at each, which an integrator should not step over.
[[nodiscard]] std::span<const double> layerHeightsKm(AtmosphereModel model);

/// The Sun's radio flux F10.7 over the years.
struct SolarFlux {
  SolarActivity activity = SolarActivity::cycle;
  /// The peak of each cycle, or the constant value.
  double levelSfu = meanLevelSfu(SolarActivity::cycle);

  static constexpr double meanLevelSfu(SolarActivity activity) { return activity == SolarActivity::cycle ? 180 : 130; }

  /// A cycle lasts 11 years from the minimum of December 2019, and rises faster than it falls.
  [[nodiscard]] double atSfu(Instant when) const;
};

}  // namespace osculate
