#include "numerics/simplex.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

#include "numerics/angles.hpp"

namespace osculate {
namespace {

struct SimplexVertex {
  Coordinates at;
  double value = infinity;
};

/// For a step past a bound. Projecting onto it finds a minimum there exactly, but can collapse the simplex.
enum class BoundRule { project, reject };

class Simplex {
 public:
  Simplex(const ObjectiveFunction& objective, const SearchBox& box, Coordinates start)
      : objective_{objective}, box_{box} {
    vertices_.push_back({.at = std::move(start)});
    evaluate(vertices_.front());
  }

  [[nodiscard]] const SimplexVertex& best() const { return vertices_.front(); }
  [[nodiscard]] int evaluations() const { return evaluations_; }

  /// Keeps the best vertex, and puts the others one `step` from it along each free axis.
  void restart(double step, BoundRule boundRule) {
    boundRule_ = BoundRule::project;
    vertices_.resize(1);
    for (std::size_t axis = 0; axis < box_.low.size(); ++axis) {
      if (box_.low[axis] == box_.high[axis]) continue;
      SimplexVertex vertex = best();
      const double roomAbove = box_.high[axis] - vertex.at[axis];
      const double roomBelow = vertex.at[axis] - box_.low[axis];
      const bool fits = (step > 0 ? roomAbove : roomBelow) >= std::abs(step);
      vertex.at[axis] += fits ? step : std::copysign(step, roomAbove - roomBelow);
      evaluate(vertex);
      vertices_.push_back(std::move(vertex));
    }
    boundRule_ = boundRule;
    sortVertices();
  }

  [[nodiscard]] bool widerThan(double width) const {
    for (const SimplexVertex& vertex : vertices_) {
      for (std::size_t axis = 0; axis < vertex.at.size(); ++axis) {
        if (std::abs(vertex.at[axis] - best().at[axis]) > width) return true;
      }
    }
    return false;
  }

  /// One iteration: reflection, expansion or contraction of the worst vertex, or else a shrink towards the best.
  void iterate() {
    findCentroid();
    SimplexVertex& worst = vertices_.back();
    tryBeyondCentroid(1, reflected_);
    if (reflected_.value < best().value) {
      tryBeyondCentroid(2, other_);
      std::swap(worst, other_.value < reflected_.value ? other_ : reflected_);
    } else if (reflected_.value < vertices_[vertices_.size() - 2].value) {
      std::swap(worst, reflected_);
    } else {
      tryBeyondCentroid(reflected_.value < worst.value ? 0.5 : -0.5, other_);
      if (other_.value < std::min(reflected_.value, worst.value)) {
        std::swap(worst, other_);
      } else {
        shrink();
      }
    }
    sortVertices();
  }

 private:
  void evaluate(SimplexVertex& vertex) {
    bool outside = false;
    for (std::size_t axis = 0; axis < vertex.at.size(); ++axis) {
      const double inside = std::clamp(vertex.at[axis], box_.low[axis], box_.high[axis]);
      outside = outside || (inside != vertex.at[axis] && box_.low[axis] != box_.high[axis]);
      vertex.at[axis] = inside;
    }
    const double value = outside && boundRule_ == BoundRule::reject ? infinity : objective_(vertex.at);
    vertex.value = std::isnan(value) ? infinity : value;
    ++evaluations_;
  }

  void findCentroid() {
    const std::size_t others = vertices_.size() - 1;
    centroid_.assign(best().at.size(), 0);
    for (std::size_t index = 0; index < others; ++index) {
      for (std::size_t axis = 0; axis < centroid_.size(); ++axis) centroid_[axis] += vertices_[index].at[axis];
    }
    for (double& sum : centroid_) sum /= static_cast<double>(others);
  }

  void tryBeyondCentroid(double coefficient, SimplexVertex& trial) {
    trial.at.resize(centroid_.size());
    for (std::size_t axis = 0; axis < centroid_.size(); ++axis) {
      trial.at[axis] = centroid_[axis] + coefficient * (centroid_[axis] - vertices_.back().at[axis]);
    }
    evaluate(trial);
  }

  void shrink() {
    for (std::size_t index = 1; index < vertices_.size(); ++index) {
      Coordinates& at = vertices_[index].at;
      for (std::size_t axis = 0; axis < at.size(); ++axis) at[axis] = (at[axis] + best().at[axis]) / 2;
      evaluate(vertices_[index]);
    }
  }

  // Insertion keeps ties in their order, so that every standard library takes the same path.
  void sortVertices() {
    for (std::size_t next = 1; next < vertices_.size(); ++next) {
      for (std::size_t index = next; index > 0 && vertices_[index].value < vertices_[index - 1].value; --index) {
        std::swap(vertices_[index], vertices_[index - 1]);
      }
    }
  }

  const ObjectiveFunction& objective_;
  const SearchBox& box_;
  std::vector<SimplexVertex> vertices_;  // The best first.
  Coordinates centroid_;
  SimplexVertex reflected_;
  SimplexVertex other_;
  BoundRule boundRule_ = BoundRule::project;
  int evaluations_ = 0;
};

}  // namespace

SearchResult nelderMead(const ObjectiveFunction& objective, Coordinates start, const SearchBox& box,
                        const SimplexSettings& settings) {
  Simplex simplex{objective, box, std::move(start)};
  const auto withinBudget = [&] { return simplex.evaluations() < settings.maxEvaluations; };

  // A restart that does not improve is repeated, smaller and with the other rule, before the point is accepted.
  constexpr int maxIdleRestarts = 2;
  double step = settings.step;
  for (int idleRestarts = 0; idleRestarts < maxIdleRestarts && withinBudget();) {
    const double before = simplex.best().value;
    simplex.restart(step, idleRestarts == 0 ? BoundRule::project : BoundRule::reject);
    while (withinBudget() && simplex.widerThan(settings.tolerance)) simplex.iterate();
    const bool improved = simplex.best().value < before - settings.objectiveTolerance;
    idleRestarts = improved ? 0 : idleRestarts + 1;
    step *= improved ? -1 : -0.1;
  }
  return {.at = simplex.best().at, .value = simplex.best().value, .evaluations = simplex.evaluations()};
}

}  // namespace osculate
