#pragma once

#include <Eigen/Core>
#include <Eigen/Geometry>
#include <cmath>

#include "osculate/base/series.hpp"

namespace osculate {

using Vec3 = Eigen::Vector3d;
using Mat3 = Eigen::Matrix3d;

inline Vec3 toVec3(const Vector3& vector) { return {vector[0], vector[1], vector[2]}; }
inline Vector3 toVector3(const Vec3& vector) { return {vector.x(), vector.y(), vector.z()}; }

/// From 0 to π, and accurate at both ends, where an arc cosine is not.
inline double angleBetweenRad(const Vec3& a, const Vec3& b) { return std::atan2(a.cross(b).norm(), a.dot(b)); }

/// The rotation matrices R1, R2 and R3 of the textbooks: each rotates the axes, not the vector.
[[nodiscard]] Mat3 rotationAboutX(double angleRad);
[[nodiscard]] Mat3 rotationAboutY(double angleRad);
[[nodiscard]] Mat3 rotationAboutZ(double angleRad);

}  // namespace osculate
