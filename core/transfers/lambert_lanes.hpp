#pragma once

#include <span>

#include "numerics/lanes.hpp"
#include "transfers/lambert_equation.hpp"

// `solveLambertEquation` in SIMD lanes.
namespace osculate {

/// Few enough for all the work on them to stay in the processor's nearest cache.
inline constexpr std::size_t groupsPerBlock = 16;

/// Some of a block's groups of lanes.
class GroupList {
 public:
  void clear() { size_ = 0; }
  /// Without a branch, which the processor could not foresee.
  void addIf(bool wanted, std::size_t group) {
    groups_[size_] = group;
    size_ += wanted ? 1 : 0;
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  std::size_t operator[](std::size_t k) const { return groups_[k]; }
  [[nodiscard]] const std::size_t* begin() const { return groups_.data(); }
  [[nodiscard]] const std::size_t* end() const { return groups_.data() + size_; }

 private:
  std::array<std::size_t, groupsPerBlock> groups_{};
  std::size_t size_ = 0;
};

struct ArcFamily {
  int revolutions = 0;
  ArcBranch branch = ArcBranch::single;
};

/// A `LambertShape` and its T. A lane whose T is NaN is left out.
struct LaneEquation {
  Lanes lambda, chordRatio, time;
};

inline Lanes laneY(const LaneEquation& equation, const Lanes& x) {
  const Lanes lambdaX = equation.lambda * x;
  return squareRoot(equation.chordRatio + lambdaX * lambdaX);
}

/// Guesses within about 1e-7 of their roots need only a simpler step. A wrong claim costs time, not accuracy.
enum class GuessQuality { coarse, accurate };

/// Solves up to `groupsPerBlock` groups. `roots` comes with guesses, or NaN for none, and is NaN where there is no
/// root.
void solveLaneEquations(std::span<const LaneEquation> equations, ArcFamily family, GuessQuality guesses, Lanes* roots);

}  // namespace osculate
