#include "tools/shared/central_body_input.hpp"

#include <array>

#include "bodies/solar_system.hpp"
#include "forces/third_body.hpp"
#include "frames/body_orientation.hpp"
#include "numerics/text.hpp"
#include "osculate/errors.hpp"

namespace osculate {
namespace {

struct PublishedOblateness {
  double j2;
  double referenceRadiusKm;
};

/// In the order of `CentralBodyName`, from Mercury on.
constexpr std::array<PublishedOblateness, 8> publishedOblateness{{
    {50.3216e-6, 2440},     // Mazarico and others 2014
    {4.40444e-6, 6051},     // MGNP180U
    {203.224e-6, 1738},     // GRGM1200A
    {1956.61e-6, 3396},     // MRO120D
    {14696.572e-6, 71492},  // Iess and others 2018
    {16290.564e-6, 60330},  // Durante and others 2017
    {3510.7e-6, 25559},     // Jacobson 2014
    {3408.43e-6, 25225},    // Jacobson 2009
}};

CentralBody bodyOtherThanEarth(CentralBodyName name, const PerturbationOverrides& overrides) {
  const SolarBody solarBody = solarBodyOf(name);
  const PublishedOblateness oblateness = publishedOblateness.at(static_cast<std::size_t>(name) - 1);
  const double radiusKm = overrides.radiusKm.value_or(constantsOf(solarBody).radiusKm);
  const double muKm3S2 = overrides.muKm3S2.value_or(constantsOf(solarBody).muKm3S2);
  const double influenceKm =
      name == CentralBodyName::moon
          ? sphereOfInfluenceKm(moonDistanceKm, muKm3S2, overrides.earthMuKm3S2.value_or(earth::muKm3S2))
          : sphereOfInfluenceKm(planetMeanElements(solarBody).semiMajorAxisKm(), muKm3S2,
                                overrides.sunMuKm3S2.value_or(sun::muKm3S2));
  return {.name = name,
          .muKm3S2 = muKm3S2,
          .radiusKm = radiusKm,
          .flattening = 0,
          .rotationRateRadS = bodyOrientation(name, {}).rotationRateRadS,
          .j2 = oblateness.j2 * square(oblateness.referenceRadiusKm / radiusKm),
          .j3 = 0,
          .j4 = 0,
          .escapeRadiusKm = 2 * influenceKm,
          .largestSemiMajorAxisKm = 2 * influenceKm};
}

}  // namespace

CentralBodyName centralBodyNameOf(SolarBody body) {
  constexpr auto names = choiceNames(CentralBodyName{});
  return static_cast<CentralBodyName>(std::ranges::find(names, nameOf(body)) - names.begin());
}

CentralBody resolveCentralBody(CentralBodyName name, const PerturbationOverrides& overrides) {
  CentralBody body = name == CentralBodyName::earth ? CentralBody{} : bodyOtherThanEarth(name, overrides);
  requireEarth(body, overrides.j3.has_value(), "constants.j3", "J3");
  requireEarth(body, overrides.j4.has_value(), "constants.j4", "J4");
  requireEarth(body, overrides.moonMuKm3S2.has_value(), "constants.moonMuKm3S2", "The Moon's μ as a third body");
  if (body.isEarth() && overrides.earthMuKm3S2) {
    throw InputError{"constants.earthMuKm3S2",
                     "This is the Earth's μ as a third body. For an orbit about the Earth, set muKm3S2 instead."};
  }
  if (body.isEarth() && overrides.rotationRateRadS.value_or(0) < 0) {
    throw InputError{"constants.rotationRateRadS", "The Earth's rotation rate is " + show(*overrides.rotationRateRadS) +
                                                       " rad/s, but must be from 0 to 0.001."};
  }
  const auto replace = [](double& value, const std::optional<double>& given) { value = given.value_or(value); };
  replace(body.muKm3S2, overrides.muKm3S2);
  replace(body.radiusKm, overrides.radiusKm);
  replace(body.flattening, overrides.flattening);
  replace(body.rotationRateRadS, overrides.rotationRateRadS);
  replace(body.solarPressureNM2, overrides.solarPressureNM2);
  replace(body.j2, overrides.j2);
  replace(body.j3, overrides.j3);
  replace(body.j4, overrides.j4);
  replace(body.moonMuKm3S2, overrides.moonMuKm3S2);
  replace(body.sunMuKm3S2, overrides.sunMuKm3S2);
  replace(body.earthMuKm3S2, overrides.earthMuKm3S2);
  return body;
}

RunFrame resolveFrame(const CentralBody& body, std::optional<OrbitFrame> frame, Instant epoch) {
  requireEarth(body, frame == OrbitFrame::gcrf, "frame", "The frame \"gcrf\"");
  return {body, frame.value_or(body.isEarth() ? OrbitFrame::gcrf : OrbitFrame::fixedPole), epoch};
}

PerturbationConstants constantsUsed(const CentralBody& body) {
  const auto onlyIf = [](bool applies, double value) { return applies ? Omissible{value} : Omissible<double>{}; };
  return {.muKm3S2 = body.muKm3S2,
          .radiusKm = body.radiusKm,
          .flattening = body.flattening,
          .rotationRateRadS = body.rotationRateRadS,
          .solarPressureNM2 = body.solarPressureNM2,
          .j2 = body.j2,
          .j3 = onlyIf(body.isEarth(), body.j3),
          .j4 = onlyIf(body.isEarth(), body.j4),
          .moonMuKm3S2 = onlyIf(body.isEarth(), body.moonMuKm3S2),
          .sunMuKm3S2 = body.sunMuKm3S2,
          .earthMuKm3S2 = onlyIf(!body.isEarth(), body.earthMuKm3S2)};
}

void requireEarth(const CentralBody& body, bool given, const std::string& field, const std::string& what) {
  if (!given || body.isEarth()) return;
  throw InputError{field, what + " serves only orbits about the Earth. Leave it out for " + nameInSentence(body) + "."};
}

std::string nameInSentence(const CentralBody& body) { return titleOf(solarBodyOf(body.name)); }

}  // namespace osculate
