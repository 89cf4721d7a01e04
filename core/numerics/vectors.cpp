#include "numerics/vectors.hpp"

namespace osculate {
namespace {

Mat3 turnAxesAbout(int axis, double angleRad) {
  const int next = (axis + 1) % 3;
  const int last = (axis + 2) % 3;
  Mat3 turn = Mat3::Identity();
  turn(next, next) = turn(last, last) = std::cos(angleRad);
  turn(next, last) = std::sin(angleRad);
  turn(last, next) = -turn(next, last);
  return turn;
}

}  // namespace

Mat3 turnAxesAboutX(double angleRad) { return turnAxesAbout(0, angleRad); }
Mat3 turnAxesAboutY(double angleRad) { return turnAxesAbout(1, angleRad); }
Mat3 turnAxesAboutZ(double angleRad) { return turnAxesAbout(2, angleRad); }

}  // namespace osculate
