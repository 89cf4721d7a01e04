#include "numerics/evolution.hpp"

#include "support/checks.hpp"

namespace osculate {

TEST_CASE("Differential evolution leaves its initial box for the lowest of Rastrigin's minima", "[numerics]") {
  const GenerationObjective rastrigin = [](std::span<Trial> trials) {
    for (Trial& trial : trials) {
      trial.value = 0;
      for (const double x : trial.at) trial.value += square(x) + 10 * (1 - std::cos(twoPi * x));
    }
  };
  SeededRandom random{Catch::getSeed()};
  int found = 0;
  for (int run = 0; run < 20; ++run) {
    const SearchResult optimum = differentialEvolution(rastrigin, {.low = {-5, -5}, .high = {5, 5}},
                                                       {.low = {0.6, 0.6}, .high = {5, 5}}, {}, random);
    found += optimum.value < 1e-4 ? 1 : 0;
  }
  CHECK(found >= 5);
}

TEST_CASE("Seeded random numbers are even, and streams differ", "[numerics]") {
  SeededRandom random{Catch::getSeed()};
  std::array<int, 6> faces{};
  for (int roll = 0; roll < 60000; ++roll) ++faces.at(random.below(faces.size()));
  for (const int count : faces) CHECK_THAT(count, WithinAbs(10000, 500));
  CHECK(SeededRandom{1, 0}.bits() != SeededRandom{1, 1}.bits());
  CHECK(SeededRandom{1, 2}.bits() != SeededRandom{2, 1}.bits());
}

}  // namespace osculate
