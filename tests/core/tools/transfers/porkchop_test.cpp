#include "osculate/porkchop.hpp"

#include <algorithm>

#include "osculate/transfer.hpp"
#include "support/checks.hpp"
#include "tools/transfers/porkchop_inputs.hpp"
#include "transfers/porkchop_refine.hpp"

namespace osculate {
namespace {

UtcDate dayAfterJ2000(double days) { return dateFromUtcDaysSinceJ2000(days); }

PorkchopRequest randomPorkchop(Dice& dice) {
  constexpr std::array names{"earth", "mars", "venus", "mercury", "jupiter", "eros", "halley", "borisov", "earth"};
  const double start = dice.between(-5000, 12000);
  // From steps of minutes, where a cell's guess is all but right, to steps of months, where it is useless.
  const double span = dice.logBetween(0.5, 2000);
  const double flight = dice.logBetween(5, 1500);
  PorkchopRequest request{
      .from = {dice.whole(0, 3) == 0 ? names.at(dice.whole(0, 8)) : "earth"},
      .to = {names.at(dice.whole(0, 8))},
      .departure = {dayAfterJ2000(start), dayAfterJ2000(start + span), AxisSpacing{.count = dice.whole(2, 30)}},
      .maxRevolutions = dice.whole(0, 1) * dice.whole(1, 3),
      .objective = static_cast<PorkchopObjective>(dice.whole(0, 2))};
  const AxisSpacing columns{.count = dice.whole(2, 70)};
  if (dice.whole(0, 1) == 0) {
    request.timeOfFlight = {flight, flight + span, columns};
  } else {
    request.arrival = {dayAfterJ2000(start + flight), dayAfterJ2000(start + flight + span), columns};
  }
  if (request.from.name == "earth" && dice.whole(0, 1) == 0) request.burns.parkingOrbit = {.altitudeKm = 200};
  if (request.to.name == "mars") request.burns.captureOrbit = {.periapsisAltitudeKm = 300, .eccentricity = 0.7};
  if (request.to.name == "halley") request.burns.arrivalMode = ArrivalMode::Flyby;
  return request;
}

const Series& objectiveGridOf(const PorkchopResult& result, PorkchopObjective objective) {
  if (objective == PorkchopObjective::C3) return result.grids.c3Km2S2;
  return objective == PorkchopObjective::ArrivalVInf ? result.grids.arrivalVInfKmS : result.grids.totalDeltaVKmS;
}

double objectiveOfArc(const TransferArc& arc, PorkchopObjective objective) {
  return std::array{arc.totalDeltaVKmS, arc.c3Km2S2, arc.arrivalVInfKmS}.at(static_cast<std::size_t>(objective));
}

void checkEveryCell(const PorkchopRequest& request, const PorkchopResult& result) {
  const PorkchopProblem problem = checkPorkchop(request).problem;
  const PorkchopGrids& grids = result.grids;
  for (std::size_t cell = 0; cell < grids.c3Km2S2.size(); ++cell) {
    const int index = static_cast<int>(cell);
    const auto arc = bestLeg(problem, problem.daysAt(index / problem.columns.count, index % problem.columns.count));
    const auto agrees = [&](const Series& grid, double scalar, double within) {
      return arc ? std::abs(grid[cell] - scalar) <= within : std::isnan(grid[cell]);
    };
    const double leaving = arc ? arc->departureVInfKmS.norm() : 0;
    const double arriving = arc ? arc->arrivalVInfKmS.norm() : 0;
    const double speedError = 1e-9 * (30 + leaving + arriving);
    const bool same =
        agrees(grids.c3Km2S2, square(leaving), 2 * leaving * speedError) &&
        agrees(grids.arrivalVInfKmS, arriving, speedError) &&
        agrees(grids.totalDeltaVKmS, arc ? arc->totalDeltaVKmS() : 0, speedError) &&
        agrees(grids.timeOfFlightDays, arc ? arc->days.flightDays() : 0, 0) &&
        agrees(grids.declinationDeg, arc ? degrees(arc->declinationRad()) : 0, degrees(speedError / leaving));
    if (!same) FAIL("Cell " << cell << " has " << grids.arrivalVInfKmS[cell] << " km/s at arrival, not " << arriving);
  }
}

PorkchopRequest marsIn2005() {
  return {.from = {"earth"},
          .to = {"mars"},
          .departure = {{2005, 1, 1}, {2005, 12, 31}, AxisSpacing{.stepDays = 4}},
          .arrival = PorkchopDateAxis{{2005, 6, 30}, {2007, 2, 1}, AxisSpacing{.stepDays = 4}},
          .objective = PorkchopObjective::C3};
}

}  // namespace

TEST_CASE("Every porkchop cell is what the scalar solver gives, and no optimum is worse than its cell",
          "[transfers][porkchop]") {
  Dice dice;
  for (int trial = 0; trial < 40; ++trial) {
    const PorkchopRequest request = randomPorkchop(dice);
    CAPTURE(trial, request.from.name, request.to.name, request.maxRevolutions);
    const PorkchopResult result = porkchop(request).finish();
    checkEveryCell(request, result);

    const Series& grid = objectiveGridOf(result, request.objective);
    const PorkchopOptima& optima = result.optima;
    const double best = objectiveOfArc(optima.best.arc, request.objective);
    REQUIRE(best == grid.at(static_cast<std::size_t>(optima.best.row) * result.axes.columns + optima.best.column));
    REQUIRE(std::ranges::none_of(grid, [best](double value) { return value < best; }));
    REQUIRE(objectiveOfArc(optima.refined, request.objective) <= best);
    REQUIRE(std::ranges::is_sorted(optima.windows, {},
                                   [&](const TransferArc& arc) { return objectiveOfArc(arc, request.objective); }));
  }
}

TEST_CASE("A fine porkchop across the 180° ridge is what the scalar solver gives", "[transfers][porkchop]") {
  PorkchopRequest request = marsIn2005();
  const auto angleDeg = [](double flightDays) {
    const TransferRequest arc{
        .from = {"earth"}, .to = {"mars"}, .departure = {2005, 8, 1}, .timeOfFlightDays = flightDays};
    return transfer(arc).arc.transferAngleDeg;
  };
  REQUIRE(angleDeg(200) < 180);
  REQUIRE(angleDeg(300) > 180);
  request.departure = {{2005, 8, 1}, {2005, 8, 2}, AxisSpacing{.count = 12}};
  request.arrival.reset();
  request.timeOfFlight = {200, 300, AxisSpacing{.count = 1500}};
  checkEveryCell(request, porkchop(request).finish());
}

TEST_CASE("Cells that arrive no later than they leave are blank, and a window of each type is found",
          "[transfers][porkchop]") {
  const PorkchopResult result = porkchop(marsIn2005()).finish();
  const auto columns = static_cast<std::size_t>(result.axes.columns);
  for (std::size_t cell = 0; cell < result.grids.c3Km2S2.size(); ++cell) {
    const bool flies =
        dayNumber(result.axes.arrivalDates->at(cell % columns)) > dayNumber(result.axes.departureDates[cell / columns]);
    if (flies == std::isnan(result.grids.c3Km2S2[cell])) FAIL("Cell " << cell);
  }
  const auto& windows = result.optima.windows;
  CHECK(windows.at(0).type + windows.at(1).type == 3);
}

TEST_CASE("A constrained optimum is feasible, and no feasible arc near it is better", "[transfers][porkchop]") {
  const std::vector<PorkchopConstraints> cases{{.maxArrivalVInfKmS = 2.45},
                                               {.maxDeclinationDeg = 5},
                                               {.maxArrivalVInfKmS = 3, .maxTimeOfFlightDays = 185},
                                               {.minTimeOfFlightDays = 200, .maxTimeOfFlightDays = 200}};
  Dice dice;
  for (const PorkchopConstraints& constraints : cases) {
    PorkchopRequest request = marsIn2005();
    request.constraints = constraints;
    const PorkchopProblem problem = checkPorkchop(request).problem;
    const auto meets = [&limits = problem.constraints](double arrivalVInfKmS, double declinationDeg, double days) {
      return arrivalVInfKmS <= limits.maxArrivalVInfKmS && std::abs(declinationDeg) <= limits.maxDeclinationDeg &&
             days >= limits.minFlightDays && days <= limits.maxFlightDays;
    };
    const PorkchopOptima optima = porkchop(request).finish().optima;
    const TransferArc found = optima.constrainedRefined.value();
    CHECK(meets(found.arrivalVInfKmS, found.declinationDeg, found.timeOfFlightDays));
    CHECK(found.c3Km2S2 < optima.constrainedBest.value().arc.c3Km2S2);
    CHECK(found.c3Km2S2 > optima.refined.c3Km2S2);
    for (int trial = 0; trial < 2000; ++trial) {
      const double reach = dice.logBetween(1e-3, 10);
      const double days = std::clamp(found.timeOfFlightDays + dice.between(-reach, reach),
                                     problem.constraints.minFlightDays, problem.constraints.maxFlightDays);
      const double departure = utcDaysSinceJ2000(found.departure) + dice.between(-reach, reach);
      const Leg arc = bestLeg(problem, LegDays::lasting(departure, days)).value();
      if (meets(arc.arrivalVInfKmS.norm(), degrees(arc.declinationRad()), days)) {
        REQUIRE(arc.departureVInfKmS.squaredNorm() > found.c3Km2S2 - 1e-6);
      }
    }
  }
}

TEST_CASE("A porkchop refuses what is too large or contradictory, at the field to change", "[transfers][porkchop]") {
  const auto refused = [](const auto& change) {
    PorkchopRequest request = marsIn2005();
    change(request);
    return refusedField([&] { return porkchop(request).finish(); });
  };
  CHECK(refused([](auto& r) { r.departure.spacing.stepDays = 0.01; }) == "departure.stepDays");
  CHECK(refused([](auto& r) { r.departure.spacing.count = 5; }) == "departure.count");
  CHECK(refused([](auto& r) { r.departure.end = {2004, 1, 1}; }) == "departure.end");
  CHECK(refused([](auto& r) { r.departure.spacing.stepDays = r.arrival->spacing.stepDays = 0.1; }) ==
        "arrival.stepDays");
  CHECK(refused([](auto& r) {
          r.departure.spacing.stepDays = r.arrival->spacing.stepDays = 0.3;
          r.maxRevolutions = 20;
        }) == "maxRevolutions");
  CHECK(refused([](auto& r) { r.timeOfFlight = {100, 200}; }) == "timeOfFlight");
  CHECK(refused([](auto& r) { r.arrival.reset(); }) == "arrival");
  CHECK(refused([](auto& r) { r.constraints = {.minTimeOfFlightDays = 2, .maxTimeOfFlightDays = 1}; }) ==
        "constraints.maxTimeOfFlightDays");
}

}  // namespace osculate
