#include "frames/run_frame.hpp"

#include <cmath>

#include "frames/body_orientation.hpp"
#include "frames/earth_orientation.hpp"

namespace osculate {
namespace {

/// A straight line across this much precession and nutation is off by 1e-4″, or 3 mm on the ground.
constexpr double orientationIntervalS = 4 * 3600;

}  // namespace

RunFrame::RunFrame(const CentralBody& body, OrbitFrame kind, Instant epoch)
    : kind_{kind}, epoch_{epoch}, rotationRateRadS_{body.rotationRateRadS} {
  if (!body.isEarth()) {
    const BodyOrientation orientation = bodyOrientation(body.name, epoch);
    fromGcrf_ =
        rotationAboutX(pi / 2 - orientation.declinationRad) * rotationAboutZ(pi / 2 + orientation.rightAscensionRad);
    meridianAtEpochRad_ = orientation.meridianRad;
  } else if (kind == OrbitFrame::fixedPole) {
    fromGcrf_ = temeFromGcrf(epoch);
    meridianAtEpochRad_ = gmstRad(epoch);
  }
}

double RunFrame::placeInInterval(double timeS) const {
  const double place = timeS / orientationIntervalS;
  const double interval = std::floor(place);
  if (interval != interval_) {
    const Instant start = epoch_.afterS(interval * orientationIntervalS);
    temeAtStart_ = interval == interval_ + 1 ? temeAtEnd_ : temeFromGcrf(start);
    temeAtEnd_ = temeFromGcrf(epoch_.afterS((interval + 1) * orientationIntervalS));
    interval_ = interval;
  }
  return place - interval;
}

Mat3 RunFrame::toEquator(double timeS) const {
  if (kind_ == OrbitFrame::fixedPole) return Mat3::Identity();
  const double fraction = placeInInterval(timeS);
  return temeAtStart_ + fraction * (temeAtEnd_ - temeAtStart_);
}

Vec3 RunFrame::pole(double timeS) const {
  if (kind_ == OrbitFrame::fixedPole) return Vec3::UnitZ();
  const double fraction = placeInInterval(timeS);
  return temeAtStart_.row(2) + fraction * (temeAtEnd_.row(2) - temeAtStart_.row(2));
}

Mat3 RunFrame::toBodyFixed(double timeS) const {
  if (kind_ == OrbitFrame::fixedPole) return rotationAboutZ(meridianAtEpochRad_ + rotationRateRadS_ * timeS);
  return rotationAboutZ(gmstRad(epoch_.afterS(timeS))) * toEquator(timeS);
}

}  // namespace osculate
