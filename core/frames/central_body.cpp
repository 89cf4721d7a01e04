#include "frames/central_body.hpp"

#include <map>

#include "bodies/solar_system.hpp"
#include "frames/body_orientation.hpp"
#include "frames/orbit_state.hpp"

namespace osculate {
namespace {

struct PublishedOblateness {
  double j2;
  double referenceRadiusKm;
};

PublishedOblateness publishedOblatenessOf(SolarBody body) {
  static const std::map<SolarBody, PublishedOblateness> table{
      {SolarBody::Mercury, {50.3216e-6, 2440}},     // Mazarico and others 2014
      {SolarBody::Venus, {4.40444e-6, 6051}},       // MGNP180U
      {SolarBody::Moon, {203.224e-6, 1738}},        // GRGM1200A
      {SolarBody::Mars, {1956.61e-6, 3396}},        // MRO120D
      {SolarBody::Jupiter, {14696.572e-6, 71492}},  // Iess and others 2018
      {SolarBody::Saturn, {16290.564e-6, 60330}},   // Durante and others 2017
      {SolarBody::Uranus, {3510.7e-6, 25559}},      // Jacobson 2014
      {SolarBody::Neptune, {3408.43e-6, 25225}},    // Jacobson 2009
  };
  return table.at(body);
}

}  // namespace

CentralBody defaultCentralBody(SolarBody id) {
  if (id == SolarBody::Earth) return {};
  const auto [muKm3S2, radiusKm] = constantsOf(id);
  CentralBody body{.id = id,
                   .muKm3S2 = muKm3S2,
                   .radiusKm = radiusKm,
                   .flattening = 0,
                   .rotationRateRadS = 0,
                   .j2 = 0,
                   .j3 = 0,
                   .j4 = 0};
  body.escapeRadiusKm = escapeRadiusKm(body);
  if (!hasPole(id)) return body;
  const auto [j2, referenceRadiusKm] = publishedOblatenessOf(id);
  body.j2 = j2 * square(referenceRadiusKm / radiusKm);
  body.rotationRateRadS = bodyOrientation(id, {}).rotationRateRadS;
  return body;
}

double escapeRadiusKm(const CentralBody& body) {
  if (body.id == SolarBody::Sun) return infinity;
  if (body.id == SolarBody::Moon) return 2 * sphereOfInfluenceKm(moonDistanceKm, body.muKm3S2, body.earthMuKm3S2);
  return 2 * sphereOfInfluenceKm(planetMeanElements(body.id).semiMajorAxisKm(), body.muKm3S2, body.sunMuKm3S2);
}

}  // namespace osculate
