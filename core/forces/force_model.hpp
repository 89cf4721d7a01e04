#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "forces/atmosphere.hpp"
#include "forces/gravity_field.hpp"
#include "forces/third_body.hpp"
#include "osculate/forces.hpp"

namespace osculate {

/// A state in the run's frame, `timeS` after its epoch.
struct TimedState {
  double timeS = 0;
  State state;
};

/// A quantity along a trajectory, whose roots mark events.
using EventFunction = std::function<double(double timeS, const State& state)>;

/// Where a force is not smooth, so that an integrator's step should end there.
struct ForceEdge {
  EventFunction side;
  /// About how wrong the acceleration is, in km/s², while a step runs on past the edge.
  EventFunction errorKmS2;
};

enum class ForceKind { gravity, sun, moon, earth, drag, radiation, thrust };

/// Everything that acts on a satellite beside the central term, in the run's frame.
///
/// For an integrator the forces come in two parts. J2 and thrust are cheap and may be strong. The *minor* forces, all
/// the rest, are costly and nearly always weak, so it pays to evaluate them less often.
class ForceModel {
 public:
  /// The forces must suit the body: see `checkForces`.
  ForceModel(const CentralBody& body, const RunFrame& frame, const Forces& forces);

  [[nodiscard]] const CentralBody& body() const { return body_; }
  [[nodiscard]] const RunFrame& frame() const { return frame_; }
  [[nodiscard]] const ThirdBodyPath& moon() const { return moon_; }

  [[nodiscard]] bool has(ForceKind kind) const;
  /// Of a force that the model has.
  [[nodiscard]] Vec3 accelerationKmS2(ForceKind kind, double timeS, const State& state) const;

  /// 0 without `gravity`.
  [[nodiscard]] double j2() const { return forces_.gravity ? body_.j2 : 0; }
  [[nodiscard]] Vec3 oblatenessKmS2(const Vec3& positionKm, const Vec3& pole) const;
  /// Zero without `thrust`.
  [[nodiscard]] Vec3 thrustKmS2(const State& state) const;

  [[nodiscard]] bool hasMinorForces() const { return fieldBeyondJ2_ || !otherMinorForces_.empty(); }
  /// Their sum at each point.
  void minorForcesKmS2(std::span<const TimedState> points, std::span<Vec3> sums) const;

  /// The edges that the satellite may meet next: those of the shadow, and of the layer of air that it is in.
  /// They refer to this model.
  [[nodiscard]] std::vector<ForceEdge> edgesAround(const TimedState& point) const;

  // Negative inside that part of the conical shadow, whatever the forces are. They refer to this model too.
  [[nodiscard]] EventFunction outsidePenumbra() const;
  [[nodiscard]] EventFunction outsideUmbra() const;

 private:
  void fieldBeyondJ2KmS2(std::span<const TimedState> points, std::span<Vec3> accelerations) const;
  [[nodiscard]] double densityKgM3(double timeS, const Vec3& positionKm, const Vec3& pole) const;
  [[nodiscard]] Vec3 dragKmS2(double timeS, const State& state) const;
  [[nodiscard]] Vec3 radiationKmS2(double timeS, const Vec3& positionKm, ShadowModel shadow) const;
  [[nodiscard]] ForceEdge airLayerEdge(const TimedState& point) const;

  CentralBody body_;
  RunFrame frame_;
  Forces forces_;
  ThirdBodyPath sun_;
  ThirdBodyPath moon_;
  ThirdBodyPath earth_;
  std::optional<GravityField> fieldBeyondJ2_;
  std::vector<ForceKind> otherMinorForces_;
  SolarFlux solarFlux_;
  mutable std::vector<Mat3> turnsToBodyFixed_;
};

}  // namespace osculate
