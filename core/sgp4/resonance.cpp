#include "sgp4/resonance.hpp"

namespace osculate::sgp4 {
namespace {

constexpr double earthRotationPerMinute = 4.37526908801129966e-3;
constexpr double knotSpacingMinutes = 720;

/// A harmonic of the gravity field: its size √(C² + S²), and its longitude times its order.
struct Tesseral {
  int degree;
  double size, phase;
};

/// 3n² √(C² + S²)/aˡ, times the multiple of λ that differentiating the potential brings down.
ResonantTerm resonantTerm(const MeanElements& orbit, const Tesseral& harmonic, double shape, int perigeeMultiple,
                          int angleMultiple) {
  const double scale = 3 * square(orbit.meanMotion) / std::pow(semiMajorAxisOf(orbit.meanMotion), harmonic.degree);
  return {.amplitude = angleMultiple * scale * harmonic.size * shape,
          .perigeeMultiple = static_cast<double>(perigeeMultiple),
          .angleMultiple = static_cast<double>(angleMultiple),
          .phase = harmonic.phase};
}

// Below, f and g are Kaula's functions of inclination and eccentricity, under his indices.

std::vector<ResonantTerm> oneDayTerms(const MeanElements& orbit) {
  const double c = std::cos(orbit.inclination);
  const double e2 = square(orbit.eccentricity);
  const double f220 = 0.75 * square(1 + c);
  const double f311 = 0.9375 * (1 - c * c) * (1 + 3 * c) - 0.75 * (1 + c);
  const double f330 = 1.875 * cube(1 + c);
  const double g200 = 1 - 2.5 * e2 + 0.8125 * e2 * e2;
  const double g310 = 1 + 2 * e2;
  const double g300 = 1 - 6 * e2 + 6.60937 * e2 * e2;
  return {resonantTerm(orbit, {3, 2.1460748e-6, 0.13130908}, f311 * g310, 0, 1),
          resonantTerm(orbit, {2, 1.7891679e-6, 2 * 2.8843198}, f220 * g200, 0, 2),
          resonantTerm(orbit, {3, 2.2123015e-7, 3 * 0.37448087}, f330 * g300, 0, 3)};
}

struct EccentricityFunctions {
  double g201, g211, g310, g322, g410, g422, g520, g521, g532, g533;
};

/// The theory's piecewise fits, for e from 0.5 up.
EccentricityFunctions fittedEccentricityFunctions(double e) {
  const auto fit = [e](double c0, double c1, double c2, double c3) { return c0 + e * (c1 + e * (c2 + e * c3)); };
  const bool low = e <= 0.65;
  const double g520High = e > 0.715 ? fit(-5149.66, 29936.92, -54087.36, 31324.56) : fit(1464.74, -4664.75, 3763.64, 0);
  return {
      .g201 = -0.306 - 0.44 * (e - 0.64),
      .g211 = low ? fit(3.616, -13.247, 16.29, 0) : fit(-72.099, 331.819, -508.738, 266.724),
      .g310 = low ? fit(-19.302, 117.39, -228.419, 156.591) : fit(-346.844, 1582.851, -2415.925, 1246.113),
      .g322 = low ? fit(-18.9068, 109.7927, -214.6334, 146.5816) : fit(-342.585, 1554.908, -2366.899, 1215.972),
      .g410 = low ? fit(-41.122, 242.694, -471.094, 313.953) : fit(-1052.797, 4758.686, -7193.992, 3651.957),
      .g422 = low ? fit(-146.407, 841.88, -1629.014, 1083.435) : fit(-3581.69, 16178.11, -24462.77, 12422.52),
      .g520 = low ? fit(-532.114, 3017.977, -5740.032, 3708.276) : g520High,
      .g521 = e < 0.7 ? fit(-822.71072, 4568.6173, -8491.4146, 5337.524)
                      : fit(-51752.104, 218913.95, -309468.16, 146349.42),
      .g532 = e < 0.7 ? fit(-853.666, 4690.25, -8624.77, 5341.4) : fit(-40023.88, 170470.89, -242699.48, 115605.82),
      .g533 = e < 0.7 ? fit(-919.2277, 4988.61, -9064.77, 5542.21) : fit(-37995.78, 161616.52, -229838.2, 109377.94)};
}

std::vector<ResonantTerm> halfDayTerms(const MeanElements& orbit) {
  constexpr Tesseral j22{2, 1.7891679e-6, 5.7686396};
  constexpr Tesseral j32{3, 3.7393792e-7, 0.95240898};
  constexpr Tesseral j44{4, 7.3636953e-9, 1.8014998};
  constexpr Tesseral j52{5, 1.1428639e-7, 1.0508330};
  constexpr Tesseral j54{5, 2.1765803e-9, 4.4108898};
  const double c = std::cos(orbit.inclination);
  const double s = std::sin(orbit.inclination);
  const double c2 = c * c;
  const double s2 = s * s;
  const double f220 = 0.75 * square(1 + c);
  const double f221 = 1.5 * s2;
  const double f321 = 1.875 * s * (1 - 2 * c - 3 * c2);
  const double f322 = -1.875 * s * (1 + 2 * c - 3 * c2);
  const double f441 = 35 * s2 * f220;
  const double f442 = 39.375 * s2 * s2;
  const double f522 = 9.84375 * s * (s2 * (1 - 2 * c - 5 * c2) + 0.33333333 * (-2 + 4 * c + 6 * c2));
  const double f523 = s * (4.92187512 * s2 * (-2 - 4 * c + 10 * c2) + 6.56250012 * (1 + 2 * c - 3 * c2));
  const double f542 = 29.53125 * s * (2 - 8 * c + c2 * (-12 + 8 * c + 10 * c2));
  const double f543 = 29.53125 * s * (-2 - 8 * c + c2 * (12 + 8 * c - 10 * c2));
  const EccentricityFunctions g = fittedEccentricityFunctions(orbit.eccentricity);
  return {resonantTerm(orbit, j22, f220 * g.g201, 2, 1), resonantTerm(orbit, j22, f221 * g.g211, 0, 1),
          resonantTerm(orbit, j32, f321 * g.g310, 1, 1), resonantTerm(orbit, j32, f322 * g.g322, -1, 1),
          resonantTerm(orbit, j44, f441 * g.g410, 2, 2), resonantTerm(orbit, j44, f442 * g.g422, 0, 2),
          resonantTerm(orbit, j52, f522 * g.g520, 1, 1), resonantTerm(orbit, j52, f523 * g.g532, -1, 1),
          resonantTerm(orbit, j54, f542 * g.g521, 1, 2), resonantTerm(orbit, j54, f543 * g.g533, -1, 2)};
}

}  // namespace

std::optional<Resonance> Resonance::of(const MeanElements& atEpoch, const SecularRates& zonal,
                                       const SecularRates& lunisolar, double siderealAngleAtEpoch) {
  const double n = atEpoch.meanMotion;
  const bool oneDay = n > 0.0034906585 && n < 0.0052359877;
  const bool halfDay = n >= 8.26e-3 && n <= 9.24e-3 && atEpoch.eccentricity >= 0.5;
  if (!oneDay && !halfDay) return std::nullopt;

  Resonance resonance;
  resonance.synchronous_ = oneDay;
  resonance.terms_ = oneDay ? oneDayTerms(atEpoch) : halfDayTerms(atEpoch);
  resonance.siderealAngleAtEpoch_ = siderealAngleAtEpoch;
  resonance.perigeeAtEpoch_ = atEpoch.perigee;
  resonance.perigeeRate_ = zonal.perigee;
  resonance.angleRateBeyondMeanMotion_ =
      zonal.meanAnomaly + lunisolar.meanAnomaly - n +
      resonance.angleBeyondAnomaly(zonal.node + lunisolar.node, zonal.perigee + lunisolar.perigee,
                                   earthRotationPerMinute);
  const double angle =
      atEpoch.meanAnomaly + resonance.angleBeyondAnomaly(atEpoch.node, atEpoch.perigee, siderealAngleAtEpoch);
  resonance.knots_.fill({resonance.knotAt(0, angle, n)});
  return resonance;
}

double Resonance::angleBeyondAnomaly(double node, double perigee, double siderealAngle) const {
  return synchronous_ ? node + perigee - siderealAngle : 2 * (node - siderealAngle);
}

Resonance::Knot Resonance::knotAt(double minutes, double angle, double meanMotion) const {
  const double perigee = perigeeAtEpoch_ + perigeeRate_ * minutes;
  Knot knot{.angle = angle, .meanMotion = meanMotion, .angleRate = meanMotion + angleRateBeyondMeanMotion_};
  for (const ResonantTerm& term : terms_) {
    const double argument = term.perigeeMultiple * perigee + term.angleMultiple * angle - term.phase;
    knot.meanMotionRate += term.amplitude * std::sin(argument);
    knot.meanMotionCurvature += term.amplitude * std::cos(argument) * term.angleMultiple * knot.angleRate;
  }
  return knot;
}

void Resonance::apply(MeanElements& elements, double minutes) const {
  std::vector<Knot>& knots = knots_[minutes < 0 ? 1 : 0];
  const double step = std::copysign(knotSpacingMinutes, minutes);
  const auto wholeSteps = static_cast<std::size_t>(minutes / step);
  while (knots.size() <= wholeSteps) {
    const Knot last = knots.back();
    knots.push_back(
        knotAt(static_cast<double>(knots.size()) * step, last.angleAfter(step), last.meanMotionAfter(step)));
  }
  const double rest = minutes - static_cast<double>(wholeSteps) * step;
  const double siderealAngle = siderealAngleAtEpoch_ + earthRotationPerMinute * minutes;
  elements.meanMotion = knots[wholeSteps].meanMotionAfter(rest);
  elements.meanAnomaly =
      knots[wholeSteps].angleAfter(rest) - angleBeyondAnomaly(elements.node, elements.perigee, siderealAngle);
}

}  // namespace osculate::sgp4
