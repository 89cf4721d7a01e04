#pragma once

#include "design/shooting_design.hpp"
#include "osculate/integrated_design.hpp"
#include "tools/shared/design_orbit.hpp"

// How the tools that integrate start, from flat elements or from an orbit.
namespace osculate {

/// The forces and constants of a request, checked.
class IntegratedModel {
 public:
  /// The orbit decides whether J2 is presumed, and which input a run past 2100 is blamed on.
  IntegratedModel(const std::optional<Forces>& forces, const IntegratedConstants& constants,
                  const std::optional<OrbitInput>& orbit, Warnings& warnings);

  [[nodiscard]] const IntegratedConstants& constants() const { return constants_; }
  /// The secular theory nearest to the forces, for initial guesses.
  [[nodiscard]] const SecularTheory& theory() const { return theory_; }

  [[nodiscard]] const std::optional<GravityInput>& presumedGravity() const { return presumedGravity_; }

  /// The same work, but a run that would pass the end of 2100 is an `InputError` on the epoch.
  template <class Result>
  Job<Result> withinDateLimit(Job<Result> work) const {
    try {
      while (work.advance()) co_yield work.progress();
    } catch (const DurationExceeded&) {
      refuseLateRun();
    }
    co_return work.finish();
  }

  /// The osculating elements of an orbit at its epoch. Elements with no anomaly count as at the node.
  [[nodiscard]] DatedElements osculatingElementsOf(OrbitInput orbit, Warnings& warnings) const;

  /// The same at its next ascending node, unless it is at one.
  [[nodiscard]] DatedElements elementsAtNodeOf(const OrbitInput& orbit, Warnings& warnings) const;

  [[nodiscard]] NodeStart startOf(const DatedElements& osculating) const;

  [[nodiscard]] std::optional<Orbit> orbitOf(const DatedElements& osculating) const;

 private:
  [[nodiscard]] PropagatorSetup setupAt(Instant epoch) const;
  [[noreturn]] void refuseLateRun() const;

  Forces forces_;
  std::optional<GravityInput> presumedGravity_;
  const char* epochField_;
  CentralBody earth_;
  IntegratedConstants constants_;
  SecularTheory theory_;
};

/// Also checks the constants that only some forces use.
[[nodiscard]] CentralBody checkedEarth(const IntegratedConstants& constants);

[[nodiscard]] std::vector<ShootingRound> iterationRows(const ShootingIterations& iterations);

}  // namespace osculate
