#pragma once

#include <Eigen/Core>
#include <array>

#include "sgp4/mean_elements.hpp"

namespace osculate::sgp4 {

/// Changes of e, i, M, ω + Ω cos i and Ω sin i, in that order: a form that stays finite on the equator.
using LunisolarChanges = Eigen::Array<double, 5, 1>;

/// One body's perturbation, averaged over the satellite's orbit. It varies with the body's true anomaly f.
struct LunisolarTerms {
  double bodyMeanAnomaly = 0;
  double bodyMeanMotion = 0;
  double bodyEccentricity = 0;
  LunisolarChanges perMinute, byCos2f, bySin2f, bySinF;
};

/// The Sun's and the Moon's effects on a deep-space orbit, [Hoots2004].
class Lunisolar {
 public:
  Lunisolar(const MeanElements& atEpoch, double epochDaysSinceJ2000);

  [[nodiscard]] const SecularRates& rates() const { return rates_; }
  [[nodiscard]] MeanElements withPeriodicTerms(MeanElements elements, double minutes) const;

 private:
  std::array<LunisolarTerms, 2> bodies_;
  SecularRates rates_;
};

}  // namespace osculate::sgp4
