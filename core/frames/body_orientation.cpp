#include "frames/body_orientation.hpp"

#include <cmath>
#include <map>

#include "numerics/angles.hpp"

namespace osculate {
namespace {

struct RotationalElements {
  double rightAscensionDeg;
  double declinationDeg;
  double meridianDeg;
  double meridianDegPerDay;
};

RotationalElements rotationalElementsOf(SolarBody body) {
  static const std::map<SolarBody, RotationalElements> table{
      {SolarBody::Mercury, {281.0097, 61.4143, 329.5469, 6.1385025}},
      {SolarBody::Venus, {272.76, 67.16, 160.20, -1.4813688}},
      {SolarBody::Moon, {269.9949, 66.5392, 38.3213, 13.17635815}},
      {SolarBody::Mars, {317.68143, 52.8865, 176.630, 350.89198226}},
      {SolarBody::Jupiter, {268.056595, 64.495303, 284.95, 870.536}},
      {SolarBody::Saturn, {40.589, 83.537, 38.90, 810.7939024}},
      {SolarBody::Uranus, {257.311, -15.175, 203.81, -501.1600928}},
      {SolarBody::Neptune, {299.334, 42.950, 253.198, 536.3128492}},
  };
  return table.at(body);
}

}  // namespace

BodyOrientation bodyOrientation(SolarBody body, Instant when) {
  const double days = when.ttSinceJ2000S() / secondsPerDay;
  RotationalElements elements = rotationalElementsOf(body);
  if (body == SolarBody::Moon) {
    const double node = radians(125.045 - 0.0529921 * days);
    elements.rightAscensionDeg -= 3.8787 * std::sin(node);
    elements.declinationDeg += 1.5419 * std::cos(node);
    elements.meridianDeg += 3.5610 * std::sin(node);
  }
  return {.rightAscensionRad = radians(elements.rightAscensionDeg),
          .declinationRad = radians(elements.declinationDeg),
          .meridianRad = radians(wrap360(elements.meridianDeg + elements.meridianDegPerDay * days)),
          .rotationRateRadS = radians(elements.meridianDegPerDay) / secondsPerDay};
}

}  // namespace osculate
