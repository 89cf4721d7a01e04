#include "frames/body_orientation.hpp"

#include <array>
#include <cmath>

#include "numerics/angles.hpp"

namespace osculate {
namespace {

struct RotationalElements {
  double rightAscensionDeg;
  double declinationDeg;
  double meridianDeg;
  double meridianDegPerDay;
};

/// In the order of `CentralBodyName`, from Mercury on.
constexpr std::array<RotationalElements, 8> rotationalElements{{
    {281.0097, 61.4143, 329.5469, 6.1385025},
    {272.76, 67.16, 160.20, -1.4813688},
    {269.9949, 66.5392, 38.3213, 13.17635815},
    {317.68143, 52.8865, 176.630, 350.89198226},
    {268.056595, 64.495303, 284.95, 870.536},
    {40.589, 83.537, 38.90, 810.7939024},
    {257.311, -15.175, 203.81, -501.1600928},
    {299.334, 42.950, 253.198, 536.3128492},
}};

}  // namespace

BodyOrientation bodyOrientation(CentralBodyName body, Instant when) {
  const double days = when.ttSinceJ2000S() / secondsPerDay;
  RotationalElements elements = rotationalElements.at(static_cast<std::size_t>(body) - 1);
  if (body == CentralBodyName::moon) {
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
