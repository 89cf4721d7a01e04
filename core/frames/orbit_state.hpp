#pragma once

#include "orbits/state.hpp"
#include "osculate/base/solar_body.hpp"
#include "time/instant.hpp"

namespace osculate {

enum class Frame {
  /// Taken as equal to the Earth's mean equator and equinox of J2000.
  gcrf,
  /// The centre's equator at the epoch, frozen. The Sun and Pluto have none here.
  fixedPole,
  /// The ecliptic and equinox of J2000.
  ecliptic,
  /// The Earth's true equator and mean equinox of the epoch.
  teme,
  /// Fixed to the Earth. A velocity is relative to the rotating Earth.
  itrf,
};

/// Centres change while a mission runs, so the tags are values. Inner loops take the bare `State`.
struct OrbitState {
  State state;
  Frame frame = Frame::gcrf;
  SolarBody centre = SolarBody::Earth;
  Instant epoch;
};

constexpr bool hasPole(SolarBody body) { return body != SolarBody::Sun && body != SolarBody::Pluto; }

/// The frame in which orbits about a body are given and propagated, unless another is named.
constexpr Frame defaultFrameOf(SolarBody centre) {
  if (centre == SolarBody::Earth) return Frame::gcrf;
  return hasPole(centre) ? Frame::fixedPole : Frame::ecliptic;
}

}  // namespace osculate
