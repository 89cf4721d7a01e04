#include "analysis/trend.hpp"

#include <algorithm>

#include "numerics/angles.hpp"
#include "support/checks.hpp"
#include "support/sampled.hpp"

namespace osculate {

TEST_CASE("The low-pass has Butterworth's gain, squared, and no lag", "[analysis]") {
  const double cutoff = 0.02;
  for (const double frequency : {0.005, 0.02, 0.04, 0.3}) {
    const Series wave = sampled(2000, [&](double index) { return std::sin(twoPi * frequency * index + 1); });
    const Series smooth = lowPassWithoutLag(wave, cutoff);
    const double gain = 1 / (1 + std::pow(std::tan(pi * frequency) / std::tan(pi * cutoff), 4));
    for (const std::size_t index : {900, 1003}) CHECK_THAT(smooth[index], WithinAbs(gain * wave[index], 1e-12));
  }
}

TEST_CASE("A moving mean over one period removes that period, and is blank at the ends", "[analysis]") {
  const Series means = movingMean(sampled(50, [](double index) { return index + std::sin(twoPi * index / 7); }), 3);
  CHECK(std::ranges::count_if(means, [](double mean) { return std::isnan(mean); }) == 6);
  for (const std::size_t index : {3, 20, 46}) CHECK_THAT(means[index], WithinAbs(static_cast<double>(index), 1e-12));
}

}  // namespace osculate
