#include "forces/force_model.hpp"

#include <algorithm>
#include <cmath>

#include "forces/shadow.hpp"
#include "frames/local_axes.hpp"

namespace osculate {
namespace {

constexpr double metresInKm = 1000;

/// The air is densest two hours after noon: the Sun's direction, moved 30° east.
Vec3 bulgeDirection(const Vec3& sunKm, const Vec3& pole) {
  const double cosine = std::sqrt(3.0) / 2;
  return (cosine * sunKm + 0.5 * pole.cross(sunKm) + (1 - cosine) * pole.dot(sunKm) * pole).normalized();
}

}  // namespace

ForceModel::ForceModel(const CentralBody& body, const RunFrame& frame, const Forces& forces)
    : body_{body},
      frame_{frame},
      forces_{forces},
      sun_{SolarBody::Sun, body, frame},
      moon_{SolarBody::Moon, body, frame},
      earth_{SolarBody::Earth, body, frame} {
  if (forces.gravity && (forces.gravity->degree > 2 || forces.gravity->order > 0)) {
    CentralBody withoutJ2 = body;
    withoutJ2.j2 = 0;
    fieldBeyondJ2_.emplace(withoutJ2, forces.gravity->degree, forces.gravity->order);
  }
  for (const ForceKind kind :
       {ForceKind::sun, ForceKind::moon, ForceKind::earth, ForceKind::drag, ForceKind::radiation}) {
    if (has(kind)) otherMinorForces_.push_back(kind);
  }
  if (forces.drag) {
    solarFlux_.activity = forces.drag->solarActivity.value_or(SolarActivity::cycle);
    solarFlux_.levelSfu = forces.drag->solarFluxSfu.value_or(SolarFlux::meanLevelSfu(solarFlux_.activity));
  }
}

bool ForceModel::has(ForceKind kind) const {
  switch (kind) {
    case ForceKind::gravity:
      return forces_.gravity.has_value();
    case ForceKind::sun:
      return forces_.sun;
    case ForceKind::moon:
      return forces_.moon;
    case ForceKind::earth:
      return forces_.earth;
    case ForceKind::drag:
      return forces_.drag.has_value();
    case ForceKind::radiation:
      return forces_.radiation.has_value();
    case ForceKind::thrust:
      return forces_.thrust.has_value();
  }
  return false;
}

Vec3 ForceModel::accelerationKmS2(ForceKind kind, double timeS, const State& state) const {
  const Vec3& position = state.positionKm;
  switch (kind) {
    case ForceKind::gravity: {
      const TimedState point{.timeS = timeS, .state = state};
      Vec3 beyondJ2;
      fieldBeyondJ2KmS2({&point, 1}, {&beyondJ2, 1});
      return oblatenessKmS2(position, frame_.pole(timeS)) + beyondJ2;
    }
    case ForceKind::sun:
      return thirdBodyAccelerationKmS2(position, sun_.positionKm(timeS), body_.sunMuKm3S2);
    case ForceKind::moon:
      return thirdBodyAccelerationKmS2(position, moon_.positionKm(timeS), body_.moonMuKm3S2);
    case ForceKind::earth:
      return thirdBodyAccelerationKmS2(position, earth_.positionKm(timeS), body_.earthMuKm3S2);
    case ForceKind::drag:
      return dragKmS2(timeS, state);
    case ForceKind::radiation:
      return radiationKmS2(timeS, position, forces_.radiation->shadow);
    case ForceKind::thrust:
      return thrustKmS2(state);
  }
  return Vec3::Zero();
}

// [Curtis2014] eq. 12.30, about any pole.
Vec3 ForceModel::oblatenessKmS2(const Vec3& positionKm, const Vec3& pole) const {
  const double perRSquared = 1 / positionKm.squaredNorm();
  const double z = positionKm.dot(pole);
  const double scale = 1.5 * j2() * body_.muKm3S2 * square(body_.radiusKm * perRSquared) * std::sqrt(perRSquared);
  return scale * ((5 * z * z * perRSquared - 1) * positionKm - 2 * z * pole);
}

Vec3 ForceModel::thrustKmS2(const State& state) const {
  if (!forces_.thrust) return Vec3::Zero();
  const auto axes = forces_.thrust->axes == ThrustAxes::rsw ? rswAxes : tnhAxes;
  return axes(state.positionKm, state.velocityKmS).transpose() * toVec3(forces_.thrust->accelerationMS2) / metresInKm;
}

void ForceModel::fieldBeyondJ2KmS2(std::span<const TimedState> points, std::span<Vec3> accelerations) const {
  if (!fieldBeyondJ2_) {
    std::ranges::fill(accelerations, Vec3::Zero());
    return;
  }
  turnsToBodyFixed_.resize(points.size());
  for (std::size_t k = 0; k < points.size(); ++k) {
    turnsToBodyFixed_[k] = frame_.toBodyFixed(points[k].timeS);
    accelerations[k] = turnsToBodyFixed_[k] * points[k].state.positionKm;
  }
  fieldBeyondJ2_->replaceByAccelerations(accelerations);
  for (std::size_t k = 0; k < points.size(); ++k)
    accelerations[k] = turnsToBodyFixed_[k].transpose() * accelerations[k];
}

void ForceModel::minorForcesKmS2(std::span<const TimedState> points, std::span<Vec3> sums) const {
  fieldBeyondJ2KmS2(points, sums);
  for (const ForceKind kind : otherMinorForces_) {
    for (std::size_t k = 0; k < points.size(); ++k) sums[k] += accelerationKmS2(kind, points[k].timeS, points[k].state);
  }
}

double ForceModel::densityKgM3(double timeS, const Vec3& positionKm, const Vec3& pole) const {
  const DragInput& drag = *forces_.drag;
  const double altitudeKm = body_.shape().altitudeKm(positionKm, pole);
  if (drag.model == AtmosphereModel::exponential) return exponentialDensityKgM3(altitudeKm);
  if (drag.model == AtmosphereModel::solar) {
    return solarModelDensityKgM3(altitudeKm, solarFlux_.atSfu(frame_.epoch().afterS(timeS)));
  }
  const double cosineFromBulge = bulgeDirection(sun_.positionKm(timeS), pole).dot(positionKm) / positionKm.norm();
  return harrisPriesterDensityKgM3(altitudeKm, cosineFromBulge, drag.exponent.value_or(4));
}

// [Montenbruck2000] eq. 3.97
Vec3 ForceModel::dragKmS2(double timeS, const State& state) const {
  const DragInput& drag = *forces_.drag;
  const Vec3 pole = frame_.pole(timeS);
  const double airRateRadS = drag.corotation ? body_.rotationRateRadS : 0;
  const Vec3 throughAirKmS = state.velocityKmS - airRateRadS * pole.cross(state.positionKm);
  const double perMetre = densityKgM3(timeS, state.positionKm, pole) * drag.dragCoefficient * drag.areaM2 / drag.massKg;
  return -0.5 * perMetre * metresInKm * throughAirKmS.norm() * throughAirKmS;
}

// [Montenbruck2000] eq. 3.75
Vec3 ForceModel::radiationKmS2(double timeS, const Vec3& positionKm, ShadowModel shadow) const {
  const RadiationInput& radiation = *forces_.radiation;
  const Vec3 sunKm = sun_.positionKm(timeS);
  const Vec3 fromSunKm = positionKm - sunKm;
  const double atOneAuMS2 = body_.solarPressureNM2 * radiation.reflectivity * radiation.areaM2 / radiation.massKg;
  const double light = sunlight(shadow, positionKm, sunKm, body_.radiusKm);
  return light * atOneAuMS2 * square(sun::auKm) / (metresInKm * cube(fromSunKm.norm())) * fromSunKm;
}

ForceEdge ForceModel::airLayerEdge(const TimedState& point) const {
  const auto altitudeKm = [this](double timeS, const State& state) {
    return body_.shape().altitudeKm(state.positionKm, frame_.pole(timeS));
  };
  const std::span<const double> heightsKm = layerHeightsKm(forces_.drag->model);
  const auto above = std::ranges::upper_bound(heightsKm, altitudeKm(point.timeS, point.state));
  const double floorKm = above == heightsKm.begin() ? -body_.radiusKm : above[-1];
  const double ceilingKm = above == heightsKm.end() ? body_.escapeRadiusKm : *above;
  const auto inLayer = [=](double timeS, const State& state) {
    const double hereKm = altitudeKm(timeS, state);
    return (hereKm - floorKm) * (ceilingKm - hereKm);
  };
  // From one layer to the next the drag only bends, but at the top of Harris-Priester's it stops.
  const double topKm = forces_.drag->model == AtmosphereModel::harrisPriester ? heightsKm.back() : infinity;
  const auto errorKmS2 = [=, this](double timeS, const State& state) {
    const State justBelow{.positionKm = 0.9999 * state.positionKm, .velocityKmS = state.velocityKmS};
    return (altitudeKm(timeS, state) > topKm - 1 ? 1 : 0.002) * dragKmS2(timeS, justBelow).norm();
  };
  return {.side = inLayer, .errorKmS2 = errorKmS2};
}

std::vector<ForceEdge> ForceModel::edgesAround(const TimedState& point) const {
  std::vector<ForceEdge> edges;
  if (forces_.drag) edges.push_back(airLayerEdge(point));
  if (!forces_.radiation || forces_.radiation->shadow == ShadowModel::none) return edges;

  const auto shareOfRadiation = [this](double share) {
    return [this, share](double timeS, const State& state) {
      return share * radiationKmS2(timeS, state.positionKm, ShadowModel::none).norm();
    };
  };
  if (forces_.radiation->shadow == ShadowModel::cylindrical) {
    const auto outside = [this](double timeS, const State& state) {
      return outsideCylindricalShadowKm(state.positionKm, sun_.positionKm(timeS), body_.radiusKm);
    };
    edges.push_back({.side = outside, .errorKmS2 = shareOfRadiation(1)});
  } else {
    // The light fades gradually from either edge of the penumbra.
    edges.push_back({.side = outsidePenumbra(), .errorKmS2 = shareOfRadiation(0.05)});
    edges.push_back({.side = outsideUmbra(), .errorKmS2 = shareOfRadiation(0.05)});
  }
  return edges;
}

EventFunction ForceModel::outsidePenumbra() const {
  return [this](double timeS, const State& state) {
    return ConicalShadow{state.positionKm, sun_.positionKm(timeS), body_.radiusKm}.outsidePenumbra();
  };
}

EventFunction ForceModel::outsideUmbra() const {
  return [this](double timeS, const State& state) {
    return ConicalShadow{state.positionKm, sun_.positionKm(timeS), body_.radiusKm}.outsideUmbra();
  };
}

}  // namespace osculate
