#include "frames/transformation.hpp"

#include "bodies/ephemeris.hpp"
#include "frames/body_orientation.hpp"
#include "frames/earth_orientation.hpp"
#include "osculate/base/earth.hpp"

namespace osculate {
namespace {

/// About the Earth, a fixed pole is TEME at the epoch.
Frame axesOf(Frame frame, SolarBody centre) {
  return frame == Frame::fixedPole && centre == SolarBody::Earth ? Frame::teme : frame;
}

/// How fast a point at rest in the frame moves, in the frame's own axes.
Vec3 transportVelocityKmS(Frame frame, const Vec3& positionKm) {
  return (frame == Frame::itrf ? earth::rotationRateRadS : 0) * Vec3::UnitZ().cross(positionKm);
}

}  // namespace

Mat3 rotationFromGcrf(Frame frame, SolarBody centre, Instant epoch) {
  switch (axesOf(frame, centre)) {
    case Frame::gcrf:
      return Mat3::Identity();
    case Frame::ecliptic:
      return eclipticToEquator().transpose();
    case Frame::teme:
      return temeFromGcrf(epoch);
    case Frame::itrf:
      return rotationAboutZ(gmstRad(epoch)) * temeFromGcrf(epoch);
    case Frame::fixedPole:
      break;
  }
  const BodyOrientation orientation = bodyOrientation(centre, epoch);
  return rotationAboutX(pi / 2 - orientation.declinationRad) * rotationAboutZ(pi / 2 + orientation.rightAscensionRad);
}

OrbitState transformed(const OrbitState& from, Frame frame, SolarBody centre) {
  OrbitState to{.state = from.state, .frame = frame, .centre = centre, .epoch = from.epoch};
  if (from.centre == centre && axesOf(from.frame, centre) == axesOf(frame, centre)) return to;

  State& state = to.state;
  state.velocityKmS += transportVelocityKmS(from.frame, state.positionKm);
  state = rotated(rotationFromGcrf(from.frame, from.centre, from.epoch).transpose(), state);
  if (from.centre != centre) state = state - equatorialState(centre, from.centre, from.epoch);
  state = rotated(rotationFromGcrf(frame, centre, from.epoch), state);
  state.velocityKmS -= transportVelocityKmS(frame, state.positionKm);
  return to;
}

}  // namespace osculate
