#pragma once

#include <optional>
#include <span>

#include "bodies/ephemeris.hpp"
#include "orbits/conic.hpp"

namespace osculate {

/// How a body orbits the Sun: by the ephemeris, or on a fixed conic. In the ecliptic and equinox of J2000.
class BodyMotion {
 public:
  BodyMotion() = default;
  explicit BodyMotion(SolarBody planet) : planet_{planet} {}
  /// `origin` is the conic's time 0.
  BodyMotion(const Conic& conic, Instant origin) : conic_{conic}, origin_{origin} {}

  /// The interplanetary tools count time in UTC days since J2000, and look positions up at the matching TT.
  [[nodiscard]] State onDay(double utcDays) const { return at(Instant::fromUtcDaysSinceJ2000(utcDays)); }
  [[nodiscard]] State at(Instant when) const {
    return conic_ ? conic_->stateAt(secondsBetween(origin_, when)) : interpolatedState(planet_, when);
  }
  /// `onDay` for groups of days that ascend.
  void onDays(std::span<const Lanes> utcDays, std::span<LaneState> states) const;

 private:
  SolarBody planet_ = SolarBody::Sun;
  std::optional<Conic> conic_;
  Instant origin_;
};

}  // namespace osculate
