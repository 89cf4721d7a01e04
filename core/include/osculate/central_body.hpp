#pragma once

#include <array>
#include <optional>

#include "osculate/values.hpp"

// What the perturbation tools share about the body that is orbited: its name, its frames and its constants.
namespace osculate {

enum class CentralBodyName { earth, mercury, venus, moon, mars, jupiter, saturn, uranus, neptune, sun, pluto };
constexpr auto choiceNames(CentralBodyName /*unused*/) {
  return std::array{"earth",  "mercury", "venus",   "moon", "mars", "jupiter",
                    "saturn", "uranus",  "neptune", "sun",  "pluto"};
}

/// In `gcrf`, the Earth's pole moves with precession and nutation. `fixedPole` freezes the central body's equator of
/// the epoch, with the spin axis along z. `ecliptic` is that of J2000. `teme` and `itrf` are the Earth's alone.
///
/// An orbit may be given in any that fits its centre. A tool works in `gcrf` (the default) or `fixedPole` about the
/// Earth, in `ecliptic` about the Sun and Pluto, and otherwise in `fixedPole`.
enum class OrbitFrame { gcrf, fixedPole, ecliptic, teme, itrf };
constexpr auto choiceNames(OrbitFrame /*unused*/) {
  return std::array{"gcrf", "fixed-pole", "ecliptic", "teme", "itrf"};
}

/// Each value that is given replaces the central body's own.
struct PerturbationOverrides {
  std::optional<double> muKm3S2;
  std::optional<double> radiusKm;
  std::optional<double> flattening;
  std::optional<double> rotationRateRadS;
  std::optional<double> solarPressureNM2;
  std::optional<double> j2;
  std::optional<double> j3;           ///< About the Earth only.
  std::optional<double> j4;           ///< About the Earth only.
  std::optional<double> moonMuKm3S2;  ///< About the Earth only.
  std::optional<double> sunMuKm3S2;
  std::optional<double> earthMuKm3S2;  ///< About other bodies only.
};

/// The constants that a result used. Those that do not apply to its central body are left out.
struct PerturbationConstants {
  double muKm3S2 = 0;
  double radiusKm = 0;
  double flattening = 0;
  double rotationRateRadS = 0;
  double solarPressureNM2 = 0;
  double j2 = 0;
  Omissible<double> j3;
  Omissible<double> j4;
  Omissible<double> moonMuKm3S2;
  double sunMuKm3S2 = 0;
  Omissible<double> earthMuKm3S2;
};

}  // namespace osculate
