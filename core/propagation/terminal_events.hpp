#pragma once

#include <functional>

#include "forces/environment.hpp"

namespace osculate {

enum class Termination { completed, reentry, escape, moonImpact, stalled };

/// A run ends where `margin` falls below zero.
struct TerminalEvent {
  Termination reason = Termination::completed;
  std::function<double(const Environment& environment, double timeS, const State& state)> margin;
  /// It need not be searched for in a step whose samples all stay between these distances from the centre.
  double safeAboveKm = infinity;
  double safeBelowKm = infinity;
};

/// The geodetic altitude falls to `altitudeKm`.
[[nodiscard]] TerminalEvent reentryEvent(const CentralBody& body, double altitudeKm);
[[nodiscard]] TerminalEvent escapeEvent(double radiusKm);
/// For an orbit about the Earth.
[[nodiscard]] TerminalEvent moonImpactEvent();

}  // namespace osculate
