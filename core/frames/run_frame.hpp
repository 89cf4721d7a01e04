#pragma once

#include "frames/central_body.hpp"
#include "numerics/angles.hpp"
#include "time/instant.hpp"

namespace osculate {

/// The axes in which an orbit is given and followed, which do not turn, and how the central body turns in them.
/// Times are SI seconds from the epoch. It remembers its last look-up, so give each thread its own copy.
class RunFrame {
 public:
  /// About any body but the Earth, `kind` must be `fixedPole`.
  RunFrame(const CentralBody& body, OrbitFrame kind, Instant epoch);

  [[nodiscard]] OrbitFrame kind() const { return kind_; }
  [[nodiscard]] Instant epoch() const { return epoch_; }

  /// Takes a GCRF vector, such as the Sun's, into this frame.
  [[nodiscard]] const Mat3& fromGcrf() const { return fromGcrf_; }
  /// Takes SGP4's state at a time into this frame.
  [[nodiscard]] Mat3 fromTeme(double timeS) const { return toEquator(timeS).transpose(); }

  /// The body's spin axis.
  [[nodiscard]] Vec3 pole(double timeS) const;
  [[nodiscard]] Mat3 toBodyFixed(double timeS) const;

 private:
  /// To axes that have the pole of date as z and do not spin.
  [[nodiscard]] Mat3 toEquator(double timeS) const;
  /// Fills the cache for the interval that holds a time, and returns how far into it that is, from 0 to 1.
  double placeInInterval(double timeS) const;

  OrbitFrame kind_;
  Instant epoch_;
  double rotationRateRadS_;
  double meridianAtEpochRad_ = 0;
  Mat3 fromGcrf_ = Mat3::Identity();

  mutable double interval_ = notANumber;
  mutable Mat3 temeAtStart_ = Mat3::Identity();
  mutable Mat3 temeAtEnd_ = Mat3::Identity();
};

}  // namespace osculate
