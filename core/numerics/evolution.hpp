#pragma once

#include <functional>
#include <span>

#include "numerics/angles.hpp"
#include "numerics/random.hpp"
#include "numerics/simplex.hpp"

namespace osculate {

struct Trial {
  Coordinates at;
  /// The trial is of no use if it costs more than this, so the cost function may give up there and answer infinity.
  double ceiling = infinity;
  double value = infinity;
};

/// Sets each trial's `value`. It gets a whole generation, so that it can work on several trials at once.
using GenerationCost = std::function<void(std::span<Trial>)>;

struct EvolutionSettings {
  /// At least 4.
  std::size_t members = 24;
  int mostGenerations = 600;
  /// The run ends when the costs of the better half of the members lie this close together.
  double costTolerance = 1e-6;
  /// It also ends once they are bunched so closely, for their distance above this cost, that they will not reach it.
  double rivalCost = infinity;
};

/// One run of differential evolution [Storn1997] within `box`, from members strewn over `nursery`, a part of it.
/// Each member is drawn towards one of the best few, as in [Zhang2009].
[[nodiscard]] Descent evolve(const GenerationCost& cost, const SearchBox& box, const SearchBox& nursery,
                             const EvolutionSettings& settings, SeededRandom& random);

}  // namespace osculate
