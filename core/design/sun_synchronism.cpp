#include "design/sun_synchronism.hpp"

#include <algorithm>

#include "numerics/secant.hpp"
#include "numerics/text.hpp"

namespace osculate {
namespace {

double leadOnTheSunRadS(const DesignOrbit& orbit, const SecularTheory& theory, DesignRounds* rounds = nullptr) {
  const double leadRadS = secularRates(orbit, theory).raanRadS - meanSunRateRadS(theory.constants);
  logRound(rounds, orbit, leadRadS);
  return leadRadS;
}

}  // namespace

double sunSynchronousInclinationRad(double semiMajorAxisKm, double eccentricity, const SecularTheory& theory,
                                    DesignRounds* rounds) {
  const double fastestRadS = secularRates({semiMajorAxisKm, eccentricity, pi}, theory).raanRadS;
  const double sunRadS = meanSunRateRadS(theory.constants);
  if (!theory.hasJ2() || !(fastestRadS >= sunRadS)) return notANumber;

  // The node's rate is all but proportional to cos i, so that is the unknown.
  const auto lead = [&](double cosine) {
    return leadOnTheSunRadS({semiMajorAxisKm, eccentricity, std::acos(cosine)}, theory, rounds);
  };
  const double cosine = solveBySecant(
      lead, {.guess = -sunRadS / fastestRadS, .slope = -fastestRadS, .low = -1, .high = 0, .tolerance = 1e-13});
  return std::acos(std::clamp(cosine, -1.0, 0.0));
}

double sunSynchronousAxisKm(double inclinationRad, double eccentricity, const SecularTheory& theory,
                            DesignRounds* rounds) {
  const double grazingKm = theory.grazingAxisKm(eccentricity);
  const double fastestRadS = secularRates({grazingKm, eccentricity, inclinationRad}, theory).raanRadS;
  const double sunRadS = meanSunRateRadS(theory.constants);
  if (!theory.hasJ2() || inclinationRad <= pi / 2 || !(fastestRadS > sunRadS)) return notANumber;

  // To first order the node's rate falls as a^−3.5.
  const double guessKm = grazingKm * std::pow(fastestRadS / sunRadS, 1 / 3.5);
  const auto lead = [&](double axisKm) {
    return leadOnTheSunRadS({axisKm, eccentricity, inclinationRad}, theory, rounds);
  };
  return solveBySecant(
      lead, {.guess = guessKm, .slope = -3.5 * sunRadS / guessKm, .low = grazingKm, .tolerance = 1e-13 * guessKm});
}

std::string whyNotSunSynchronous(double semiMajorAxisKm, double eccentricity, const SecularTheory& theory) {
  if (!theory.hasJ2()) {
    return "Without J2 the orbit's plane stands still, so no orbit is sun-synchronous. Use a method and constants "
           "that have J2.";
  }
  const double highestKm = sunSynchronousAxisKm(pi, eccentricity, theory);
  if (std::isnan(highestKm)) {
    return "With this eccentricity and these constants, no retrograde orbit above the surface turns as fast as the "
           "Sun moves.";
  }
  return "At a semi-major axis of " + show(semiMajorAxisKm) +
         " km the plane turns too slowly to follow the Sun, even at an inclination of 180°. The highest "
         "sun-synchronous orbit of this eccentricity has " +
         show(highestKm) + " km.";
}

SunSynchronousLine sunSynchronousLine(double lowestAltitudeKm, double highestAltitudeKm, double eccentricity,
                                      const SecularTheory& theory) {
  const double radiusKm = theory.constants.radiusKm;
  const double limitKm = sunSynchronousAxisKm(pi, eccentricity, theory);
  const double lowKm = std::max(radiusKm + lowestAltitudeKm, theory.grazingAxisKm(eccentricity));
  const double highKm = std::min(radiusKm + highestAltitudeKm, limitKm);
  if (std::isnan(limitKm) || lowKm > highKm) return {};

  constexpr int steps = 180;
  SunSynchronousLine line;
  for (int step = 0; step <= steps; ++step) {
    // The points crowd towards the top, where the inclination runs off to 180°.
    const double axisKm = highKm - (highKm - lowKm) * square(1 - static_cast<double>(step) / steps);
    line.altitudeKm.push_back(axisKm - radiusKm);
    line.inclinationDeg.push_back(
        axisKm == limitKm ? 180 : degrees(sunSynchronousInclinationRad(axisKm, eccentricity, theory)));
  }
  return line;
}

}  // namespace osculate
