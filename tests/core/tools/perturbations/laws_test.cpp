#include <array>
#include <boost/numeric/odeint/integrate/integrate_adaptive.hpp>
#include <boost/numeric/odeint/stepper/generation.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta_fehlberg78.hpp>

#include "forces/gravity_field.hpp"
#include "orbits/conic.hpp"
#include "support/runs.hpp"
#include "tools/shared/force_input.hpp"

namespace osculate {
namespace {

constexpr std::array numericalMethods{PropagationMethod::cowell, PropagationMethod::gaussRsw,
                                      PropagationMethod::gaussTnh, PropagationMethod::equinoctial};

Forces everyForce(Dice& dice) {
  return {.gravity = GravityInput{.degree = 4, .order = 4},
          .sun = true,
          .moon = true,
          .drag = DragInput{.model = static_cast<AtmosphereModel>(dice.whole(0, 2)), .areaM2 = 10, .massKg = 500},
          .radiation = RadiationInput{.areaM2 = 10, .massKg = 500},
          .thrust = ThrustInput{.axes = static_cast<ThrustAxes>(dice.whole(0, 1)),
                                .accelerationMS2 = toVector3(1e-4 * anyDirection(dice))}};
}

/// The same forces under another program's integrator, which knows nothing of their split or of their switching
/// functions.
State integrateWithOdeint(const Environment& environment, const Forces& given, const State& start, double durationS) {
  const std::vector<ChosenForce> forces = chosenForces(given, environment, "");
  using Values = std::array<double, 6>;
  const auto rates = [&](const Values& y, Values& rate, double timeS) {
    const State state{.positionKm = {y[0], y[1], y[2]}, .velocityKmS = {y[3], y[4], y[5]}};
    Vec3 a = -earth::muKm3S2 / cube(state.positionKm.norm()) * state.positionKm;
    for (const ChosenForce& each : forces) a += each.force.accelerationKmS2(environment, {timeS, state});
    rate = {y[3], y[4], y[5], a.x(), a.y(), a.z()};
  };
  namespace odeint = boost::numeric::odeint;
  const auto& [r, v] = start;
  Values y{r.x(), r.y(), r.z(), v.x(), v.y(), v.z()};
  // Fehlberg's estimate is blind to a force that depends on time alone, such as fading light: hence the longest step.
  auto stepper = odeint::make_controlled(1e-13, 1e-14, 4.0, odeint::runge_kutta_fehlberg78<Values>{});
  odeint::integrate_adaptive(stepper, rates, y, 0.0, durationS, 1.0);
  return {.positionKm = {y[0], y[1], y[2]}, .velocityKmS = {y[3], y[4], y[5]}};
}

}  // namespace

TEST_CASE("Without forces every sample lies on Kepler's ellipse", "[perturbations]") {
  Dice dice;
  for (const PropagationMethod method : numericalMethods) {
    const auto run = follow({.orbit = anyEllipse(dice), .durationDays = 3, .method = method, .stepS = 3001});
    const Conic ellipse = Conic::through(stateOf(run.initial), earth::muKm3S2);
    for (std::size_t k = 0; k < run.history.timeS.size(); ++k) {
      CHECK((stateOf(run.history, k).positionKm - ellipse.stateAt(run.history.timeS[k]).positionKm).norm() < 1e-5);
    }
  }
}

TEST_CASE("Zonal gravity keeps the energy and the polar angular momentum", "[perturbations]") {
  Dice dice;
  for (int trial = 0; trial < 8; ++trial) {
    const int degree = trial == 0 ? 2 : dice.whole(2, 12);
    const GravityField field{CentralBody{}, *DataContext{}.earthGravity, degree, 0};
    const auto energy = [&](const State& state) {
      return state.velocityKmS.squaredNorm() / 2 - earth::muKm3S2 / state.positionKm.norm() -
             field.potentialKm2S2(state.positionKm);
    };
    const auto run = follow({.orbit = anyEllipse(dice),
                             .frame = OrbitFrame::fixedPole,
                             .forces = Forces{.gravity = GravityInput{.degree = degree}},
                             .durationDays = 2,
                             .method = numericalMethods[trial % 4],
                             .stepS = 1e6});
    const auto [start, end] = std::array{stateOf(run.initial), stateOf(run.final)};
    const Vec3 momentum = start.positionKm.cross(start.velocityKmS);
    CHECK_THAT(energy(end), WithinRel(energy(start), 1e-11));
    CHECK_THAT(end.positionKm.cross(end.velocityKmS).z(), WithinAbs(momentum.z(), 1e-11 * momentum.norm()));
  }
}

TEST_CASE("A field that rotates with the Earth keeps Jacobi's integral", "[perturbations]") {
  const GravityField field{CentralBody{}, *DataContext{}.earthGravity, 30, 30};
  const RunFrame frame{CentralBody{}, Frame::fixedPole, Instant::fromUtc({2024, 3, 1})};
  const auto jacobi = [&](const TrajectoryPoint& point) {
    const auto [r, v] = stateOf(point);
    return v.squaredNorm() / 2 - earth::muKm3S2 / r.norm() - earth::rotationRateRadS * r.cross(v).z() -
           field.potentialKm2S2(frame.toBodyFixed(point.timeS) * r);
  };
  const auto run = follow({.orbit = lowOrbit(300, 500, 80),
                           .frame = OrbitFrame::fixedPole,
                           .forces = Forces{.gravity = GravityInput{.degree = 30, .order = 30}},
                           .durationS = 20000,
                           .stepS = 1e6});
  CHECK_THAT(jacobi(run.final), WithinRel(jacobi(run.initial), 1e-12));
}

TEST_CASE("The four numerical methods agree under every force", "[perturbations]") {
  Dice dice;
  for (int trial = 0; trial < 4; ++trial) {
    PropagateRequest request{.orbit = anyEllipse(dice), .forces = everyForce(dice), .durationS = 30000, .stepS = 1e6};
    if (trial == 0) request.orbit = lowOrbit(250, 1500, 98);
    const TrajectoryPoint byCowell = follow(request).final;
    for (const PropagationMethod method : std::span{numericalMethods}.subspan(1)) {
      request.method = method;
      const auto run = follow(request);
      CHECK(run.methodUsed == method);
      CHECK(apartKm(run.final, byCowell) < 1e-6);
    }
  }
}

TEST_CASE("An orbit through shadow and air ends where Boost.Odeint puts it", "[perturbations]") {
  Dice dice;
  const Forces forces = everyForce(dice);
  const auto run = follow({.orbit = lowOrbit(250, 900, 51), .forces = forces, .durationS = 6000, .stepS = 1e6});
  const Environment environment{CentralBody{}, Frame::gcrf, Instant::fromUtc(run.initial.date)};
  const State expected = integrateWithOdeint(environment, forces, stateOf(run.initial), 6000);
  CHECK((stateOf(run.final).positionKm - expected.positionKm).norm() < 1e-5);
}

TEST_CASE("The output step and the events change nothing else", "[perturbations]") {
  Dice dice;
  PropagateRequest request{
      .orbit = lowOrbit(400, 600, 51), .forces = everyForce(dice), .durationS = 9000, .stepS = 1e6};
  const TrajectoryPoint plain = follow(request).final;
  request.stepS = 77;
  request.events = {EventKind::nodes, EventKind::eclipses};
  CHECK(follow(request).final.positionKm == plain.positionKm);
}

TEST_CASE("A tighter tolerance gives a smaller error", "[perturbations]") {
  PropagateRequest request{.orbit = lowOrbit(400, 9000, 51), .forces = j2Alone, .durationDays = 3, .stepS = 1e6};
  const auto endAt = [&](double tolerance) {
    request.tolerance = tolerance;
    return follow(request).final;
  };
  const TrajectoryPoint converged = endAt(1e-15);
  CHECK(apartKm(endAt(1e-10), converged) < apartKm(endAt(1e-6), converged) / 100);
  CHECK(apartKm(endAt(1e-13), converged) < 1e-5);
}

}  // namespace osculate
