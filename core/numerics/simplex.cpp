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

/// What becomes of a step past a bound. Stopping on it finds a minimum there exactly, but can flatten the simplex.
enum class PastBound { StopOnIt, Refuse };

class Simplex {
 public:
  Simplex(const CostFunction& cost, const SearchBox& box, Coordinates start) : cost_{cost}, box_{box} {
    vertices_.push_back({.at = std::move(start)});
    evaluate(vertices_.front());
  }

  [[nodiscard]] const SimplexVertex& best() const { return vertices_.front(); }
  [[nodiscard]] int evaluations() const { return evaluations_; }

  /// Keeps the best vertex, and puts the others one `step` from it along each free axis.
  void rebuild(double step, PastBound pastBound) {
    pastBound_ = PastBound::StopOnIt;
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
    pastBound_ = pastBound;
    putInOrder();
  }

  [[nodiscard]] bool widerThan(double width) const {
    for (const SimplexVertex& vertex : vertices_) {
      for (std::size_t axis = 0; axis < vertex.at.size(); ++axis) {
        if (std::abs(vertex.at[axis] - best().at[axis]) > width) return true;
      }
    }
    return false;
  }

  /// Moves the worst vertex through the centre of the others, or else shrinks towards the best.
  void improve() {
    findCentre();
    SimplexVertex& worst = vertices_.back();
    tryBeyondCentre(1, reflected_);
    if (reflected_.value < best().value) {
      tryBeyondCentre(2, other_);
      std::swap(worst, other_.value < reflected_.value ? other_ : reflected_);
    } else if (reflected_.value < vertices_[vertices_.size() - 2].value) {
      std::swap(worst, reflected_);
    } else {
      tryBeyondCentre(reflected_.value < worst.value ? 0.5 : -0.5, other_);
      if (other_.value < std::min(reflected_.value, worst.value)) {
        std::swap(worst, other_);
      } else {
        shrink();
      }
    }
    putInOrder();
  }

 private:
  void evaluate(SimplexVertex& vertex) {
    bool outside = false;
    for (std::size_t axis = 0; axis < vertex.at.size(); ++axis) {
      const double inside = std::clamp(vertex.at[axis], box_.low[axis], box_.high[axis]);
      outside = outside || (inside != vertex.at[axis] && box_.low[axis] != box_.high[axis]);
      vertex.at[axis] = inside;
    }
    const double value = outside && pastBound_ == PastBound::Refuse ? infinity : cost_(vertex.at);
    vertex.value = std::isnan(value) ? infinity : value;
    ++evaluations_;
  }

  void findCentre() {
    const std::size_t others = vertices_.size() - 1;
    centre_.assign(best().at.size(), 0);
    for (std::size_t index = 0; index < others; ++index) {
      for (std::size_t axis = 0; axis < centre_.size(); ++axis) centre_[axis] += vertices_[index].at[axis];
    }
    for (double& sum : centre_) sum /= static_cast<double>(others);
  }

  void tryBeyondCentre(double reach, SimplexVertex& trial) {
    trial.at.resize(centre_.size());
    for (std::size_t axis = 0; axis < centre_.size(); ++axis) {
      trial.at[axis] = centre_[axis] + reach * (centre_[axis] - vertices_.back().at[axis]);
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
  void putInOrder() {
    for (std::size_t next = 1; next < vertices_.size(); ++next) {
      for (std::size_t index = next; index > 0 && vertices_[index].value < vertices_[index - 1].value; --index) {
        std::swap(vertices_[index], vertices_[index - 1]);
      }
    }
  }

  const CostFunction& cost_;
  const SearchBox& box_;
  std::vector<SimplexVertex> vertices_;  // The best first.
  Coordinates centre_;
  SimplexVertex reflected_;
  SimplexVertex other_;
  PastBound pastBound_ = PastBound::StopOnIt;
  int evaluations_ = 0;
};

}  // namespace

Descent descendSimplex(const CostFunction& cost, Coordinates start, const SearchBox& box,
                       const SimplexSettings& settings) {
  Simplex simplex{cost, box, std::move(start)};
  const auto mayGoOn = [&] { return simplex.evaluations() < settings.mostEvaluations; };

  // A restart that gains nothing is tried again, smaller and by the other rule, before the point is believed.
  constexpr int mostIdleRestarts = 2;
  double step = settings.step;
  for (int idleRestarts = 0; idleRestarts < mostIdleRestarts && mayGoOn();) {
    const double before = simplex.best().value;
    simplex.rebuild(step, idleRestarts == 0 ? PastBound::StopOnIt : PastBound::Refuse);
    while (mayGoOn() && simplex.widerThan(settings.tolerance)) simplex.improve();
    const bool gained = simplex.best().value < before - settings.costTolerance;
    idleRestarts = gained ? 0 : idleRestarts + 1;
    step *= gained ? -1 : -0.1;
  }
  return {.at = simplex.best().at, .value = simplex.best().value, .evaluations = simplex.evaluations()};
}

}  // namespace osculate
