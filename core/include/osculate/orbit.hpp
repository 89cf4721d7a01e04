#pragma once

#include <optional>
#include <string>

#include "osculate/values.hpp"

namespace osculate {

/// The numbers of one TLE or OMM. They are SGP4's own mean elements, and mean nothing to any other model.
struct ElementSet {
  std::string name;
  std::optional<int> catalogNumber;
  UtcDate epoch;
  double meanMotionRevPerDay = 0;
  double eccentricity = 0;
  double inclinationDeg = 0;
  double raanDeg = 0;
  double argumentOfPerigeeDeg = 0;
  double meanAnomalyDeg = 0;
  /// The drag term B*.
  double bStarPerEarthRadius = 0;
  /// What the reader of the text had to say about it. A result repeats these.
  Warnings warnings;
};

enum class ElementKind { Osculating, Mean };
constexpr auto choiceNames(ElementKind /*choice*/) { return std::array{"osculating", "mean"}; }

/// An orbit in exactly one of four forms: elements, a state, a TLE or an OMM.
struct OrbitInput {
  /// By default an element set's own, and otherwise 2000-01-01T12:00:00Z.
  std::optional<UtcDate> epoch;

  // Elements. The size and shape are a and e (default 0), or the two altitudes. Only the inclination is required.
  std::optional<double> semiMajorAxisKm;
  std::optional<double> eccentricity;
  std::optional<double> perigeeAltitudeKm;
  std::optional<double> apogeeAltitudeKm;
  std::optional<double> inclinationDeg;
  std::optional<double> raanDeg;
  std::optional<double> argumentOfPerigeeDeg;
  std::optional<double> trueAnomalyDeg;
  std::optional<double> meanAnomalyDeg;
  /// Osculating by default.
  std::optional<ElementKind> kind;

  std::optional<Vector3> positionKm;
  std::optional<Vector3> velocityKmS;

  // These two differ only in the field that an error names.
  std::optional<ElementSet> tle;
  std::optional<ElementSet> omm;
};

}  // namespace osculate
