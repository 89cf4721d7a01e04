#include "orbits/elements.hpp"

#include <algorithm>

namespace osculate {

double semiMajorAxisKm(const State& state, double muKm3S2) {
  const double r = state.positionKm.norm();
  const double perAxis = 2 / r - state.velocityKmS.squaredNorm() / muKm3S2;
  // p/a = 1 − e² also vanishes on a rectilinear ellipse, but r/a does not.
  if (std::abs(perAxis) * r > 1e-6) return 1 / perAxis;
  const double p = state.positionKm.cross(state.velocityKmS).squaredNorm() / muKm3S2;
  return std::abs(perAxis) * p < 2 * singularElement ? notANumber : 1 / perAxis;
}

double keplerianPeriodS(const State& state, double muKm3S2) {
  const double a = semiMajorAxisKm(state, muKm3S2);
  return a > 0 ? keplerianPeriodS(a, muKm3S2) : notANumber;
}

bool hasOrbitalPlane(const State& state, double muKm3S2) {
  const double r = state.positionKm.norm();
  const double transverseKmS = state.positionKm.cross(state.velocityKmS).norm() / r;
  return transverseKmS > std::max(1e-10 * state.velocityKmS.norm(), 1e-7 * std::sqrt(2 * muKm3S2 / r));
}

Mat3 fromPerifocal(const Elements& elements) {
  return rotationAboutZ(-elements.raanRad) * rotationAboutX(-elements.inclinationRad) *
         rotationAboutZ(-elements.argumentOfPeriapsisRad);
}

State stateFromElements(const Elements& elements, double muKm3S2) {
  const double p = elements.semiLatusRectumKm;
  const double e = elements.eccentricity;
  const double cosine = std::cos(elements.trueAnomalyRad);
  const double sine = std::sin(elements.trueAnomalyRad);
  return rotated(fromPerifocal(elements), {.positionKm = p / (1 + e * cosine) * Vec3{cosine, sine, 0},
                                           .velocityKmS = std::sqrt(muKm3S2 / p) * Vec3{-sine, e + cosine, 0}});
}

Elements elementsFromState(const State& state, double muKm3S2) {
  const Vec3& position = state.positionKm;
  const Vec3 momentum = position.cross(state.velocityKmS);
  const double r = position.norm();
  const double h = momentum.norm();
  const double p = h * h / muKm3S2;

  // Every angle comes from an arc tangent of two components, so none loses digits near 0 or π.
  const double hSinI = std::sqrt(square(momentum.x()) + square(momentum.y()));
  const bool equatorial = hSinI < singularElement * h;
  const Vec3 node = equatorial ? Vec3{1, 0, 0} : Vec3{-momentum.y() / hSinI, momentum.x() / hSinI, 0};
  const double argumentOfLatitude = std::atan2(position.dot(momentum.cross(node)) / h, position.dot(node));

  const double eCosNu = p / r - 1;
  const double eSinNu = h * position.dot(state.velocityKmS) / (muKm3S2 * r);
  const double e = std::sqrt(square(eCosNu) + square(eSinNu));
  const double nu = e < singularElement ? argumentOfLatitude : std::atan2(eSinNu, eCosNu);

  return {.semiLatusRectumKm = p,
          .eccentricity = e,
          .inclinationRad = std::atan2(hSinI, momentum.z()),
          .raanRad = wrapTwoPi(std::atan2(node.y(), node.x())),
          .argumentOfPeriapsisRad = wrapTwoPi(argumentOfLatitude - nu),
          .trueAnomalyRad = wrapTwoPi(nu)};
}

}  // namespace osculate
