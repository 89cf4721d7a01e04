#pragma once

#include "osculate/transfer_values.hpp"

namespace osculate {

inline BodyInput bodyOnEllipse(double semiMajorAxisAu, double eccentricity, double inclinationDeg,
                               double perihelionDeg = 0) {
  return {.elements = BodyElements{.eccentricity = eccentricity,
                                   .inclinationDeg = inclinationDeg,
                                   .argumentOfPeriapsisDeg = perihelionDeg,
                                   .semiMajorAxisAu = semiMajorAxisAu,
                                   .meanAnomalyDeg = 0,
                                   .epoch = UtcDate{}}};
}

}  // namespace osculate
