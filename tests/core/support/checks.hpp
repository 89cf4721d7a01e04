#pragma once

#include <algorithm>
#include <catch2/catch_get_random_seed.hpp>
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <cmath>
#include <random>
#include <string>
#include <vector>

#include "osculate/errors.hpp"

namespace osculate {

using Catch::Matchers::WithinAbs;
using Catch::Matchers::WithinRel;

/// Random inputs for a property test. They follow Catch2's seed, which OSCULATE_SEED sets.
class Dice {
 public:
  double between(double low, double high) { return std::uniform_real_distribution{low, high}(engine_); }
  double logBetween(double low, double high) { return std::exp(between(std::log(low), std::log(high))); }
  int whole(int low, int high) { return std::uniform_int_distribution{low, high}(engine_); }

 private:
  std::mt19937_64 engine_{Catch::getSeed()};
};

/// The field of the `InputError` that `work` throws.
template <class Work>
std::string refusedField(const Work& work) {
  try {
    static_cast<void>(work());
  } catch (const InputError& error) {
    return error.field();
  }
  return "(nothing was refused)";
}

inline bool warnsOf(const std::vector<std::string>& warnings, const std::string& words) {
  return std::ranges::any_of(warnings,
                             [&](const std::string& warning) { return warning.find(words) != std::string::npos; });
}

}  // namespace osculate
