#include "sgp4/lunisolar.hpp"

#include "numerics/vectors.hpp"

namespace osculate::sgp4 {
namespace {

enum ChangeIndex { ofEccentricity, ofInclination, ofMeanAnomaly, inPlane, outOfPlane };

constexpr double sinObliquity = 0.39785416;
constexpr double cosObliquity = 0.91744867;

/// The Sun's or the Moon's orbit at the epoch, referred to the equator.
struct PerturbingBody {
  double strength, meanMotion, eccentricity, meanAnomaly, node;
  double cosInclination, sinInclination, cosPerigee, sinPerigee;
};

PerturbingBody sunOn(double daysSince1900) {
  return {.strength = 2.9864797e-6,
          .meanMotion = 1.19459e-5,
          .eccentricity = 0.01675,
          .meanAnomaly = wrapTwoPi(6.2565837 + 0.017201977 * daysSince1900),
          .node = 0,
          .cosInclination = cosObliquity,
          .sinInclination = sinObliquity,
          .cosPerigee = 0.1945905,
          .sinPerigee = -0.98088458};
}

PerturbingBody moonOn(double daysSince1900) {
  const double eclipticNode = 4.5236020 - 9.2422029e-4 * daysSince1900;
  const double perigeeLongitude = 5.8351514 + 0.0019443680 * daysSince1900;
  // The spherical triangle of the equator, the ecliptic and the Moon's orbit.
  const double cosI = 0.91375164 - 0.03568096 * std::cos(eclipticNode);
  const double sinI = std::sqrt(1 - cosI * cosI);
  const double node = std::asin(0.089683511 * std::sin(eclipticNode) / sinI);
  const double equatorToEcliptic =
      std::atan2(sinObliquity * std::sin(eclipticNode) / sinI,
                 std::cos(node) * std::cos(eclipticNode) + cosObliquity * std::sin(node) * std::sin(eclipticNode));
  const double perigee = perigeeLongitude - eclipticNode + equatorToEcliptic;
  return {.strength = 4.7968065e-7,
          .meanMotion = 1.5835218e-4,
          .eccentricity = 0.05490,
          .meanAnomaly = wrapTwoPi(4.7199672 + 0.22997150 * daysSince1900 - perigeeLongitude),
          .node = node,
          .cosInclination = cosI,
          .sinInclination = sinI,
          .cosPerigee = std::cos(perigee),
          .sinPerigee = std::sin(perigee)};
}

/// The part of a body's perturbation that depends on its direction, given in axes with x to the satellite's node and z
/// along its r × v. It is a quadratic form, and the paper's Z coefficients are that form's entries.
LunisolarChanges directionalTerms(const Vec3& direction, const MeanElements& satellite) {
  const double e = satellite.eccentricity;
  const double beta = std::sqrt(1 - e * e);
  const double cosW = std::cos(satellite.perigee);
  const double sinW = std::sin(satellite.perigee);
  const double x = direction.x();
  const double y = direction.y();
  const double z = direction.z();
  const double alongApse = x * cosW + y * sinW;
  const double acrossApse = y * cosW - x * sinW;
  const double stretch = 12 * square(alongApse) - 3 * square(acrossApse);
  return LunisolarChanges{-15 * e * beta * alongApse * acrossApse,
                          3 * z / beta * (x + e * e * (4 * alongApse * cosW + acrossApse * sinW)),
                          -6 * (x * x + y * y) - (1 + e * e) * stretch, beta * stretch,
                          3 * z / beta * (y + e * e * (4 * alongApse * sinW - acrossApse * cosW))};
}

LunisolarTerms lunisolarTerms(const PerturbingBody& body, const MeanElements& satellite) {
  const Mat3 toSatellitePlane = rotationAboutX(satellite.inclination) * rotationAboutZ(satellite.node - body.node);
  const Vec3 bodyNode = toSatellitePlane.col(0);
  const Vec3 bodySummit = toSatellitePlane * Vec3{0, body.cosInclination, body.sinInclination};
  const Vec3 bodyPerigee = body.cosPerigee * bodyNode + body.sinPerigee * bodySummit;
  const Vec3 quarterOn = body.cosPerigee * bodySummit - body.sinPerigee * bodyNode;

  const LunisolarChanges atPerigee = directionalTerms(bodyPerigee, satellite);
  const LunisolarChanges atQuarter = directionalTerms(quarterOn, satellite);
  const LunisolarChanges mixed = directionalTerms(bodyPerigee + quarterOn, satellite) - atPerigee - atQuarter;
  const double e2 = square(satellite.eccentricity);
  const LunisolarChanges undirected{0, 0, 14 + 6 * e2, -6 * std::sqrt(1 - e2), 0};
  const double scale = body.strength / satellite.meanMotion;
  return {.bodyMeanAnomaly = body.meanAnomaly,
          .bodyMeanMotion = body.meanMotion,
          .bodyEccentricity = body.eccentricity,
          .perMinute = scale * body.meanMotion * (atPerigee + atQuarter + undirected),
          .byCos2f = -scale / 2 * mixed,
          .bySin2f = scale / 2 * (atPerigee - atQuarter),
          .bySinF = 3 * scale * body.eccentricity * undirected};
}

LunisolarChanges periodicChanges(const LunisolarTerms& terms, double minutes) {
  const double meanAnomaly = terms.bodyMeanAnomaly + terms.bodyMeanMotion * minutes;
  const double f = meanAnomaly + 2 * terms.bodyEccentricity * std::sin(meanAnomaly);
  return terms.byCos2f * std::cos(2 * f) + terms.bySin2f * std::sin(2 * f) + terms.bySinF * std::sin(f);
}

/// Near the equator, Lyddane's way moves the orbit's pole instead of dividing by sin i.
void applyLyddaneModification(MeanElements& elements, const LunisolarChanges& change) {
  const double cosI = std::cos(elements.inclination);
  const double sinI = std::sin(elements.inclination);
  const double nodeChange = std::atan2(change[outOfPlane], sinI + change[ofInclination] * cosI);
  // The theory lets the node's own value in here, so it matters that it is reduced as `fmod` does, keeping its sign.
  const double node = std::fmod(elements.node, twoPi);
  elements.perigee += change[inPlane] - change[ofInclination] * node * sinI - cosI * nodeChange;
  elements.node = node + nodeChange;
}

}  // namespace

Lunisolar::Lunisolar(const MeanElements& atEpoch, double epochDaysSinceJ2000) {
  const double daysSince1900 = epochDaysSinceJ2000 + 36525;
  bodies_ = {lunisolarTerms(sunOn(daysSince1900), atEpoch), lunisolarTerms(moonOn(daysSince1900), atEpoch)};

  const LunisolarChanges rate = bodies_[0].perMinute + bodies_[1].perMinute;
  const bool nearEquator = std::min(atEpoch.inclination, pi - atEpoch.inclination) < 5.2359877e-2;  // 3°
  const double nodeRate = nearEquator ? 0 : rate[outOfPlane] / std::sin(atEpoch.inclination);
  rates_ = {.eccentricity = rate[ofEccentricity],
            .inclination = rate[ofInclination],
            .node = nodeRate,
            .perigee = rate[inPlane] - std::cos(atEpoch.inclination) * nodeRate,
            .meanAnomaly = rate[ofMeanAnomaly]};
}

MeanElements Lunisolar::withPeriodicTerms(MeanElements elements, double minutes) const {
  const LunisolarChanges change = periodicChanges(bodies_[0], minutes) + periodicChanges(bodies_[1], minutes);
  elements.eccentricity += change[ofEccentricity];
  elements.inclination += change[ofInclination];
  elements.meanAnomaly += change[ofMeanAnomaly];
  if (elements.inclination < 0.2) {
    applyLyddaneModification(elements, change);
  } else {
    const double nodeChange = change[outOfPlane] / std::sin(elements.inclination);
    elements.node += nodeChange;
    elements.perigee += change[inPlane] - std::cos(elements.inclination) * nodeChange;
  }
  if (elements.inclination < 0) {
    elements.inclination = -elements.inclination;
    elements.node += pi;
    elements.perigee -= pi;
  }
  return elements;
}

}  // namespace osculate::sgp4
