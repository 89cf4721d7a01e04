#pragma once

#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>

// Times count from 0, up or down.
namespace osculate {

/// Whether a moment belongs to a step that ends at `endS`. The end itself belongs to the next step, and so lies after
/// any burn there, unless the step is the last.
inline bool fallsInStep(double timeS, double endS, bool isLast) {
  if (isLast) return std::abs(timeS) <= std::abs(endS);
  return std::abs(timeS) < std::abs(endS) * (1 - 4 * std::numeric_limits<double>::epsilon());
}

/// Hands out the times of a history: 0, one step, two steps, ... and the end, unless that all but repeats the last.
class SampleClock {
 public:
  /// The step is negative for a run backwards.
  explicit SampleClock(double stepS) : stepS_{stepS} {}

  /// How many of the times up to `endS` are evenly spaced. A history has at most one more.
  [[nodiscard]] std::size_t evenCount(double endS) const {
    const double spacingS = std::abs(stepS_);
    return static_cast<std::size_t>((std::abs(endS) + std::fmin(sameTimeS, spacingS / 2)) / spacingS) + 1;
  }

  /// The next time that falls in a step which ends at `endS`, if there is one.
  std::optional<double> next(double endS, bool isLast) {
    const double timeS = count_ == 0 ? 0 : static_cast<double>(count_) * stepS_;
    if (fallsInStep(timeS, endS, isLast)) {
      ++count_;
      return lastS_ = timeS;
    }
    const double sinceLastS = std::abs(endS) - std::abs(lastS_);
    const bool onlyRoundingApart = (timeS - endS) / stepS_ < 1e-9 && sinceLastS > 0;
    if (isLast && (sinceLastS > sameTimeS || onlyRoundingApart)) return lastS_ = endS;
    return std::nullopt;
  }

 private:
  static constexpr double sameTimeS = 1e-6;

  double stepS_;
  std::size_t count_ = 0;
  double lastS_ = 0;
};

}  // namespace osculate
