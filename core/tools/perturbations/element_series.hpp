#pragma once

#include "osculate/analysis.hpp"

namespace osculate {

inline void appendElements(PerElement<Series>& series, const PerElement<double>& sample) {
  series.semiMajorAxisKm.push_back(sample.semiMajorAxisKm);
  series.eccentricity.push_back(sample.eccentricity);
  series.inclinationDeg.push_back(sample.inclinationDeg);
  series.raanDeg.push_back(sample.raanDeg);
  series.argumentOfPerigeeDeg.push_back(sample.argumentOfPerigeeDeg);
}

}  // namespace osculate
