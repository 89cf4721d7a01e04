#include "numerics/vectors.hpp"

namespace osculate {
namespace {

Mat3 rotationAbout(int axis, double angleRad) {
  const int next = (axis + 1) % 3;
  const int last = (axis + 2) % 3;
  Mat3 rotation = Mat3::Identity();
  rotation(next, next) = rotation(last, last) = std::cos(angleRad);
  rotation(next, last) = std::sin(angleRad);
  rotation(last, next) = -rotation(next, last);
  return rotation;
}

}  // namespace

Mat3 rotationAboutX(double angleRad) { return rotationAbout(0, angleRad); }
Mat3 rotationAboutY(double angleRad) { return rotationAbout(1, angleRad); }
Mat3 rotationAboutZ(double angleRad) { return rotationAbout(2, angleRad); }

}  // namespace osculate
