#include "numerics/ode_solver.hpp"

#include <utility>

#include "support/checks.hpp"

namespace osculate {
namespace {

using Point = std::vector<double>;

/// Equations of first order, written for one point at a time.
class PointwiseSystem : public OdeSystem {
 public:
  explicit PointwiseSystem(std::function<Point(double, const Point&)> rate) : rate_{std::move(rate)} {}

  void rates(const NodeValues& times, std::span<const NodeValues> variables,
             std::span<NodeValues> rates) const override {
    Point point(variables.size());
    for (std::size_t node = 0; node < nodeCount; ++node) {
      for (std::size_t k = 0; k < point.size(); ++k) point[k] = variables[k][node];
      const Point rate = rate_(times[node], point);
      for (std::size_t k = 0; k < point.size(); ++k) rates[k][node] = rate[k];
    }
  }

 private:
  std::function<Point(double, const Point&)> rate_;
};

/// x″ = −x − εx, whose last term is lagged.
class LaggedOscillator : public OdeSystem {
 public:
  explicit LaggedOscillator(double epsilon) : epsilon_{epsilon} {}

  [[nodiscard]] std::size_t secondOrderCount() const override { return 1; }
  [[nodiscard]] bool ratesNeedAllVariables() const override { return false; }
  [[nodiscard]] bool hasLaggedTerms() const override { return epsilon_ != 0; }
  void beginStep(const NodeValues& times, double stepSize, std::span<const double> start,
                 std::span<NodeValues> variables) override {
    OdeSystem::beginStep(times, stepSize, start, variables);
    lagged_ = {};
  }
  void updateLaggedTerms(const NodeValues& /*times*/, std::span<const NodeValues> variables) override {
    for (std::size_t node = 0; node < nodeCount; ++node) lagged_[node] = -epsilon_ * variables[0][node];
    ++updates;
  }
  void rates(const NodeValues& /*times*/, std::span<const NodeValues> variables,
             std::span<NodeValues> rates) const override {
    for (std::size_t node = 0; node < nodeCount; ++node) rates[1][node] = lagged_[node] - variables[0][node];
    ++evaluations;
  }

  int updates = 0;
  mutable int evaluations = 0;

 private:
  double epsilon_;
  NodeValues lagged_{};
};

/// y′ = |sin t|, which has a kink at each multiple of π.
class RectifiedSine : public PointwiseSystem {
 public:
  RectifiedSine() : PointwiseSystem{[](double t, const Point& /*y*/) { return Point{std::abs(std::sin(t))}; }} {}

  [[nodiscard]] bool hasSwitchingFunctions() const override { return true; }
  [[nodiscard]] std::vector<OdeSwitchingFunction> switchingFunctionsNear(
      double /*time*/, std::span<const double> /*variables*/) const override {
    return {{.value = [](double t, std::span<const double> /*y*/) { return std::sin(t); },
             .errorRate = [](double /*t*/, std::span<const double> /*y*/) { return 1.0; }}};
  }
};

/// Empty if the solver gives up.
Point solved(OdeSystem& system, Point y, double time, double endTime, double tolerance = 1e-13,
             const std::function<void(const CollocationStep&)>& eachStep = {}) {
  OdeSolver solver{{.tolerance = tolerance, .timeTolerance = 1e-12}};
  while (time != endTime) {
    if (!solver.advance(system, time, y, endTime)) return {};
    if (eachStep) eachStep(solver.step());
    time = solver.step().endTime();
    y.assign(solver.step().end().begin(), solver.step().end().end());
  }
  return y;
}

}  // namespace

TEST_CASE("A step is exact for a rate of degree 31, and not for one of degree 32", "[numerics]") {
  const auto errorAtDegree = [](int degree) {
    // Legendre's polynomial integrates to 0, and hides from no rule by being small.
    PointwiseSystem system{[degree](double t, const Point& /*y*/) {
      double before = 1;
      double value = 2 * t - 1;
      for (int n = 2; n <= degree; ++n)
        before = std::exchange(value, ((2 * n - 1) * (2 * t - 1) * value - (n - 1) * before) / n);
      return Point{value};
    }};
    CollocationStep step;
    step.begin(system, 0, Point{0}, 1);
    REQUIRE(step.converge(1e-15));
    return std::abs(step.end()[0]);
  };
  for (int degree = 1; degree <= 31; ++degree) CHECK(errorAtDegree(degree) < 1e-14);
  CHECK(errorAtDegree(32) > 0.01);
}

TEST_CASE("Halving a step divides its error by about 2³³, and that of its dense output by 2¹⁷", "[numerics]") {
  PointwiseSystem system{[](double t, const Point& /*y*/) { return Point{std::cos(t)}; }};
  CollocationStep step;
  // Each step is centred on 0, so that the derivatives in its error term stay the same.
  const auto errors = [&](double size) {
    step.begin(system, -size / 2, Point{std::sin(-size / 2)}, size / 2);
    REQUIRE(step.converge(1e-15));
    double dense = 0;
    for (int k = -50; k <= 50; ++k)
      dense = std::max(dense, std::abs(step.at(k * size / 100)[0] - std::sin(k * size / 100)));
    return std::pair{std::abs(step.end()[0] - std::sin(size / 2)), dense};
  };
  // Later terms of the error take off a little, at steps that are long enough for it to show above rounding.
  CHECK_THAT(std::log2(errors(28).first / errors(24).first) / std::log2(28.0 / 24), WithinAbs(32, 2.5));
  CHECK_THAT(std::log2(errors(8).second / errors(6).second) / std::log2(8.0 / 6), WithinAbs(17, 1));
}

TEST_CASE("Any number of variables decay as they should, either way in time", "[numerics]") {
  Dice dice;
  for (const int size : {1, 2, 7, 42}) {
    Point rates(static_cast<std::size_t>(size));
    for (double& rate : rates) rate = dice.between(-1, 1);
    PointwiseSystem system{[&](double /*t*/, Point y) {
      for (std::size_t k = 0; k < y.size(); ++k) y[k] *= rates[k];
      return y;
    }};
    for (const double endTime : {3.0, -3.0}) {
      const Point end = solved(system, Point(rates.size(), 1), 0, endTime);
      REQUIRE(end.size() == rates.size());
      for (std::size_t k = 0; k < end.size(); ++k) CHECK_THAT(end[k], WithinRel(std::exp(rates[k] * endTime), 1e-11));
    }
  }
}

TEST_CASE("Arenstorf's orbit closes after the period that Hairer1993 gives", "[numerics]") {
  constexpr double mu = 0.012277471;
  PointwiseSystem system{[](double /*t*/, const Point& y) {
    const double earth = (1 - mu) / std::pow(square(y[0] + mu) + square(y[1]), 1.5);
    const double moon = mu / std::pow(square(y[0] - 1 + mu) + square(y[1]), 1.5);
    return Point{y[2], y[3], y[0] + 2 * y[3] - earth * (y[0] + mu) - moon * (y[0] - 1 + mu),
                 y[1] - 2 * y[2] - (earth + moon) * y[1]};
  }};
  const Point start{0.994, 0, 0, -2.00158510637908252240537862224};
  const auto missAt = [&](double tolerance) {
    const Point end = solved(system, start, 0, 17.0652165601579625588917206249, tolerance);
    return std::hypot(end.at(0) - start[0], end.at(1));
  };
  CHECK(missAt(1e-13) < 1e-9);
  CHECK(missAt(1e-13) < missAt(1e-6) / 100);
}

TEST_CASE("Dense output follows an oscillator within each step", "[numerics]") {
  Dice dice;
  LaggedOscillator system{0};
  for (const double endTime : {40.0, -40.0}) {
    solved(system, {1, 0}, 0, endTime, 1e-13, [&](const CollocationStep& step) {
      const double t = std::lerp(step.startTime(), step.endTime(), dice.between(0, 1));
      CHECK_THAT(step.at(t)[0], WithinAbs(std::cos(t), 1e-9));
      CHECK_THAT(step.at(t)[1], WithinAbs(-std::sin(t), 1e-9));
    });
  }
}

TEST_CASE("Lagged terms act in full, and are evaluated less often than the rest", "[numerics]") {
  LaggedOscillator system{1e-4};
  CHECK_THAT(solved(system, {1, 0}, 0, 100).at(0), WithinAbs(std::cos(100 * std::sqrt(1.0001)), 1e-11));
  CHECK(3 * system.updates < system.evaluations);
}

TEST_CASE("Events come in the order met, grazing pairs included, and rising refers to time's direction", "[numerics]") {
  LaggedOscillator system{0};
  const double halfWidth = 1e-3;
  const auto nearPeak = [&](double /*t*/, std::span<const double> y) { return y[0] - std::cos(halfWidth); };
  for (const double direction : {1.0, -1.0}) {
    std::vector<Crossing> found;
    solved(system, {std::cos(1.0), -std::sin(direction)}, direction, 14 * direction, 1e-14,
           [&](const CollocationStep& step) {
             for (const Crossing& root : step.crossings(nearPeak, 1e-12)) found.push_back(root);
           });
    REQUIRE(found.size() == 4);
    for (std::size_t k = 0; k < found.size(); ++k) {
      const double offset = direction * (k % 2 == 0 ? -halfWidth : halfWidth);
      CHECK_THAT(found[k].at, WithinAbs(direction * (k < 2 ? twoPi : 2 * twoPi) + offset, 1e-7));
      CHECK(found[k].rising == (offset < 0));
    }
  }
}

TEST_CASE("Steps end at the roots of a switching function", "[numerics]") {
  RectifiedSine system;
  for (const double direction : {1.0, -1.0}) {
    int endsAtKinks = 0;
    const Point end =
        solved(system, {0}, direction * pi / 2, direction * 5.5 * pi, 1e-13,
               [&](const CollocationStep& step) { endsAtKinks += std::abs(std::sin(step.endTime())) < 1e-11 ? 1 : 0; });
    CHECK(endsAtKinks == 5);
    CHECK_THAT(end.at(0), WithinAbs(direction * 10, 1e-12));
  }
}

TEST_CASE("The solver gives up at a singularity, and on rates that are not numbers", "[numerics]") {
  // y = 1/(1 − t)
  PointwiseSystem blowUp{[](double /*t*/, const Point& y) { return Point{square(y[0])}; }};
  double reached = 0;
  CHECK(solved(blowUp, {1}, 0, 2, 1e-10, [&](const CollocationStep& step) { reached = step.endTime(); }).empty());
  CHECK_THAT(reached, WithinAbs(1, 1e-3));
  PointwiseSystem undefined{[](double /*t*/, const Point& /*y*/) { return Point{notANumber}; }};
  CHECK(solved(undefined, {1}, 0, 1).empty());
}

}  // namespace osculate
