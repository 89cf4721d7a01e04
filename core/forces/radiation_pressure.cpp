#include "forces/radiation_pressure.hpp"

#include "osculate/base/sun_and_moon.hpp"

namespace osculate {

Vec3 SolarRadiationPressure::accelerationKmS2(const Environment& environment, double timeS, const State& state) const {
  const Vec3 sunKm = environment.sunKm(timeS);
  const Vec3 fromSunKm = state.positionKm - sunKm;
  const double light = sunlight(shadow, state.positionKm, sunKm, environment.body.radiusKm);
  return light * atOneAuMS2 * square(sun::auKm) / (metresPerKm * cube(fromSunKm.norm())) * fromSunKm;
}

std::vector<SwitchingFunction> SolarRadiationPressure::switchingFunctionsNear(const Environment& environment,
                                                                              const TimedState& point) const {
  if (shadow == ShadowGeometry::none) return {};
  const auto shareOfFullLight = [&](double share) {
    const SolarRadiationPressure part{.atOneAuMS2 = share * atOneAuMS2, .shadow = ShadowGeometry::none};
    return [part, &environment](double timeS, const State& state) {
      return part.accelerationKmS2(environment, timeS, state).norm();
    };
  };
  if (shadow == ShadowGeometry::cylindrical) {
    const auto outside = [&environment](double timeS, const State& state) {
      return outsideCylindricalShadowKm(state.positionKm, environment.sunKm(timeS), environment.body.radiusKm);
    };
    return {{.value = outside, .errorKmS2 = shareOfFullLight(1)}};
  }
  // The light fades gradually from either edge of the penumbra, and only an edge of the region that the satellite is in
  // can come next.
  const ConicalShadow here{point.state.positionKm, environment.sunKm(point.timeS), environment.body.radiusKm};
  std::vector<SwitchingFunction> edges;
  if (here.outsideUmbra() >= 0)
    edges.push_back({.value = outsidePenumbra(environment), .errorKmS2 = shareOfFullLight(0.05)});
  if (here.outsidePenumbra() <= 0)
    edges.push_back({.value = outsideUmbra(environment), .errorKmS2 = shareOfFullLight(0.05)});
  return edges;
}

EventFunction outsidePenumbra(const Environment& environment) {
  return [&environment](double timeS, const State& state) {
    return ConicalShadow{state.positionKm, environment.sunKm(timeS), environment.body.radiusKm}.outsidePenumbra();
  };
}

EventFunction outsideUmbra(const Environment& environment) {
  return [&environment](double timeS, const State& state) {
    return ConicalShadow{state.positionKm, environment.sunKm(timeS), environment.body.radiusKm}.outsideUmbra();
  };
}

}  // namespace osculate
