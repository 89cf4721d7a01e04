#pragma once

#include <optional>

#include "osculate/analysis.hpp"
#include "osculate/central_body.hpp"
#include "osculate/orbit.hpp"
#include "osculate/values.hpp"

// Every rate here is an element's change, in its own unit, per m/s of impulse. An undefined element's are all NaN.
namespace osculate {

struct ElementRatesRequest {
  OrbitInput orbit;
  CentralBodyName centralBody = CentralBodyName::earth;
  std::optional<OrbitFrame> frame;
  int samples = 361;
  PerturbationOverrides constants;
  /// As in `PropagateRequest`.
  bool moveToCentralBody = false;
};

/// For an impulse along each of the RSW axes.
struct RatesByAxis {
  Series radial;
  Series alongTrack;
  Series crossTrack;
};

struct RatesAroundOrbit {
  Spread<PerElement<RatesByAxis>> elements;
  /// Beyond what the mean motion adds.
  RatesByAxis meanAnomalyDeg;
};

/// Where and which way an impulse raises one element most.
struct BestImpulse {
  double trueAnomalyDeg = 0;
  /// A unit vector in RSW axes.
  Vector3 direction{};
  double changePerMS = 0;
  /// What it does to each of the other four.
  PerElement<Omissible<double>> sideEffects;
  /// `direction` in the axes of the frame.
  Vector3 inertialDirection{};
  /// The state at that place, dated at the epoch. Empty where the element is undefined.
  std::optional<Orbit> orbit;
};

struct ElementRatesResult {
  Series trueAnomalyDeg;
  RatesAroundOrbit rates;
  PerElement<BestImpulse> best;
  Warnings warnings;
  PerturbationConstants constants;
  /// Empty only where it would be no valid input.
  std::optional<Orbit> orbit;
};

/// Gauss's equations around the unperturbed orbit.
[[nodiscard]] ElementRatesResult elementRates(const ElementRatesRequest& request);

}  // namespace osculate
