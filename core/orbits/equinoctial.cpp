#include "orbits/equinoctial.hpp"

#include <cmath>

namespace osculate {
namespace {

/// The axes in the orbit's plane from which ϖ and L count.
struct EquinoctialAxes {
  Vec3 f;
  Vec3 g;
};

EquinoctialAxes equinoctialAxes(double h, double k, double factor) {
  const double scale = 1 / (1 + h * h + k * k);
  return {.f = scale * Vec3{1 + h * h - k * k, 2 * h * k, -2 * factor * k},
          .g = scale * Vec3{2 * factor * h * k, factor * (1 - h * h + k * k), 2 * h}};
}

}  // namespace

int retrogradeFactorOf(const State& state) {
  const Vec3 momentum = state.positionKm.cross(state.velocityKmS);
  // Rounding must not tip an orbit of exactly 90° over.
  return momentum.z() >= -1e-14 * momentum.norm() ? 1 : -1;
}

Equinoctial equinoctialFromState(const State& state, double muKm3S2, int retrogradeFactor) {
  const Vec3& position = state.positionKm;
  const Vec3 momentum = position.cross(state.velocityKmS);
  const Vec3 normal = momentum.normalized();
  const double h = -normal.y() / (1 + retrogradeFactor * normal.z());
  const double k = normal.x() / (1 + retrogradeFactor * normal.z());
  const EquinoctialAxes axes = equinoctialAxes(h, k, retrogradeFactor);
  const Vec3 eccentricity = state.velocityKmS.cross(momentum) / muKm3S2 - position.normalized();
  return {.semiLatusRectumKm = momentum.squaredNorm() / muKm3S2,
          .f = eccentricity.dot(axes.f),
          .g = eccentricity.dot(axes.g),
          .h = h,
          .k = k,
          .trueLongitudeRad = wrapTwoPi(std::atan2(position.dot(axes.g), position.dot(axes.f))),
          .retrogradeFactor = retrogradeFactor};
}

State stateFromEquinoctial(const Equinoctial& elements, double muKm3S2) {
  const auto [p, f, g, h, k, longitude, factor] = elements;
  const EquinoctialAxes axes = equinoctialAxes(h, k, factor);
  const double cosine = std::cos(longitude);
  const double sine = std::sin(longitude);
  return {.positionKm = p / (1 + f * cosine + g * sine) * (cosine * axes.f + sine * axes.g),
          .velocityKmS = std::sqrt(muKm3S2 / p) * ((cosine + f) * axes.g - (sine + g) * axes.f)};
}

}  // namespace osculate
