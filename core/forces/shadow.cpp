#include "forces/shadow.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/angles.hpp"
#include "osculate/base/sun_and_moon.hpp"

namespace osculate {

ConicalShadow::ConicalShadow(const Vec3& positionKm, const Vec3& sunKm, double bodyRadiusKm) {
  const Vec3 toSunKm = sunKm - positionKm;
  const double perSunDistance = 1 / toSunKm.norm();
  const double perRadius = 1 / positionKm.norm();
  sinSun_ = std::min(1.0, sun::radiusKm * perSunDistance);
  cosSun_ = std::sqrt(1 - square(sinSun_));
  sinBody_ = std::min(1.0, bodyRadiusKm * perRadius);
  cosBody_ = std::sqrt(1 - square(sinBody_));
  cosApart_ = -toSunKm.dot(positionKm) * perSunDistance * perRadius;
}

// cos(α + β) − cos γ
double ConicalShadow::outsidePenumbra() const { return cosSun_ * cosBody_ - sinSun_ * sinBody_ - cosApart_; }

// cos(β − α) − cos γ, continued so that it stays positive beyond the umbra's tip, where β < α.
double ConicalShadow::outsideUmbra() const {
  const double cosDifference = cosSun_ * cosBody_ + sinSun_ * sinBody_;
  return (sinBody_ >= sinSun_ ? cosDifference : 2 - cosDifference) - cosApart_;
}

double ConicalShadow::light() const {
  if (outsidePenumbra() >= 0) return 1;
  if (outsideUmbra() <= 0) return 0;
  const double alpha = std::asin(sinSun_);
  const double beta = std::asin(sinBody_);
  const double gamma = std::acos(std::min(1.0, cosApart_));
  if (gamma <= std::abs(alpha - beta)) return std::max(0.0, 1 - square(beta / alpha));

  // The chord that the discs share lies x from the Sun's centre and is 2y long.
  const double x = (square(gamma) + square(alpha) - square(beta)) / (2 * gamma);
  const double y = std::sqrt(std::max(0.0, square(alpha) - square(x)));
  const double occulted = square(alpha) * std::atan2(y, x) + square(beta) * std::atan2(y, gamma - x) - gamma * y;
  return std::clamp(1 - occulted / (pi * square(alpha)), 0.0, 1.0);
}

double outsideCylindricalShadowKm(const Vec3& positionKm, const Vec3& sunKm, double bodyRadiusKm) {
  return positionKm.dot(sunKm.normalized()) + std::sqrt(std::max(0.0, positionKm.squaredNorm() - square(bodyRadiusKm)));
}

double sunlight(ShadowGeometry model, const Vec3& positionKm, const Vec3& sunKm, double bodyRadiusKm) {
  if (model == ShadowGeometry::none) return 1;
  if (model == ShadowGeometry::cylindrical)
    return outsideCylindricalShadowKm(positionKm, sunKm, bodyRadiusKm) < 0 ? 0 : 1;
  return ConicalShadow{positionKm, sunKm, bodyRadiusKm}.light();
}

}  // namespace osculate
