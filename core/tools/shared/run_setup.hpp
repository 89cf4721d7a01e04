#pragma once

#include <optional>
#include <string>
#include <vector>

#include "propagation/propagator.hpp"
#include "tools/shared/orbit_input.hpp"

// From the inputs that `propagate`, `compare` and `passes` share to a `PropagatorSetup`, with every check on the way.
namespace osculate {

inline constexpr double longestRunDays = 3660;

/// The inputs of these names.
struct RunInputs {
  std::optional<OrbitFrame> frame;
  std::optional<double> durationS;
  std::optional<double> durationDays;
  std::optional<double> stepS;
  double tolerance = defaultTolerance;
  std::optional<double> reentryAltitudeKm;
};

template <class Request>
RunInputs runInputsOf(const Request& request) {
  return {.frame = request.frame,
          .durationS = request.durationS,
          .durationDays = request.durationDays,
          .stepS = request.stepS,
          .tolerance = request.tolerance,
          .reentryAltitudeKm = request.reentryAltitudeKm};
}

struct RunSetup {
  /// Two-body motion so far: see `withModel`.
  PropagatorSetup plan;
  double stepS;
  /// Keplerian, of the starting orbit.
  double periodS;
};

/// `orbit` only helps to word an error.
[[nodiscard]] RunSetup setUpRun(const CentralBody& body, const StartingOrbit& start, const RunInputs& inputs,
                                const OrbitInput& orbit);

/// The plan with its method, forces and burns. `path` leads the field of any error, such as "variant.".
[[nodiscard]] PropagatorSetup withModel(PropagatorSetup plan, std::optional<PropagationMethod> method,
                                        const std::optional<Forces>& forces, const std::vector<PlannedBurn>& burns,
                                        const std::string& path = "");

/// Warns if a numerical method started from an element set.
void warnOfStart(const PropagatorSetup& plan, Warnings& warnings);

/// Warns of a hand-over, an early end and burns left out, for a run that was followed up to `endS`.
/// `subject` starts each sentence, such as "The run".
void warnOfCourse(const Propagator& trajectory, double endS, const std::string& subject, Warnings& warnings);

}  // namespace osculate
