#pragma once

#include <optional>
#include <string>
#include <vector>

#include "osculate/flyby.hpp"
#include "osculate/job.hpp"

namespace osculate {

enum class FlybySearchMethod { All, Grid, Local, Global };
constexpr auto choiceNames(FlybySearchMethod /*choice*/) { return std::array{"all", "grid", "local", "global"}; }

struct FlybyDepartureRange {
  UtcDate start;
  UtcDate end;
};

struct FlybyLegRange {
  double minDays = 0;
  double maxDays = 0;
};

struct FlybySearchConstraints {
  std::optional<double> maxC3Km2S2;
  std::optional<double> maxArrivalVInfKmS;
};

/// Equal bounds fix a value. With all of them fixed, every method evaluates that one trajectory.
struct FlybySearchRequest {
  /// 3 to 8 bodies. The inner ones need a μ and a radius.
  std::vector<BodyInput> sequence;
  FlybyDepartureRange departure;
  /// By default 0.2 to 2.5 times each leg's Hohmann time, or 0.4 to 3.2 periods back to the same body.
  std::optional<std::vector<FlybyLegRange>> legs;
  std::optional<UtcDate> latestArrival;
  Spread<EndBurnInputs> endBurns;
  FlybySearchConstraints constraints;
  /// For every flyby. By default 5% of each body's radius.
  std::optional<double> minAltitudeKm;
  /// In its place, one for each flyby.
  std::optional<Series> minAltitudesKm;
  FlybySearchMethod method = FlybySearchMethod::All;
  /// Of the grid. By default the finest round step that takes under a second.
  std::optional<double> stepDays;
  /// Where the local search starts, one for each body. By default the grid's best.
  std::optional<std::vector<UtcDate>> initialDates;
  /// A whole number.
  double seed = 1;
  TransferConstants constants;
};

struct SequenceFlyby {
  std::string body;
  UtcDate date;
  Spread<FlybyResult> pass;
};

struct SequenceLeg {
  std::string from;
  std::string to;
  UtcDate departure;
  UtcDate arrival;
  double timeOfFlightDays = 0;
  double transferAngleDeg = 0;
  double departureVInfKmS = 0;
  double arrivalVInfKmS = 0;
  HeliocentricElements elements;
  /// Times count from the leg's departure, which is also when the two orbits osculate.
  PlottedPath path;
  PlottedPath fromOrbit;
  PlottedPath toOrbit;
  /// Heliocentric, at departure. Empty outside the years 1900 to 2100.
  std::optional<Orbit> orbit;
};

struct FlybyTrajectory {
  std::vector<UtcDate> dates;
  double timeOfFlightDays = 0;
  /// The departure burn, the flybys' burns and the arrival burn.
  double totalDeltaVKmS = 0;
  double departureVInfKmS = 0;
  double c3Km2S2 = 0;
  double arrivalVInfKmS = 0;
  double departureDeltaVKmS = 0;
  double arrivalDeltaVKmS = 0;
  std::vector<SequenceFlyby> flybys;
  std::vector<SequenceLeg> legs;
  /// Sets of dates tried; for the grid, arcs solved.
  double evaluations = 0;
  /// The sum of the flybys' burns.
  double flybyDeltaVKmS = 0;
};

/// A method that did not run is left out. One that ran and found nothing holds an empty optional.
struct FlybySearchMethods {
  Omissible<std::optional<FlybyTrajectory>> grid;
  Omissible<std::optional<FlybyTrajectory>> local;
  Omissible<std::optional<FlybyTrajectory>> global;
};

struct FlybySearchResult {
  FlybyTrajectory best;
  FlybySearchMethods methods;
  /// The ranges of the legs, as given or by default.
  std::vector<FlybyLegRange> legRanges;
  /// NaN if no grid was searched.
  double stepDays = 0;
  /// The total that each independent part of the global search reached, or NaN. The more agree, the safer the best is.
  Series islandTotalsKmS;
  Warnings warnings;
  TransferConstants constants;
};

/// The minimum-Δv dates for an order of bodies, on prograde arcs of less than a revolution, joined as in `flyby`.
/// The same request gives the same result. No solution if no method finds feasible dates.
Job<FlybySearchResult> flybySearch(FlybySearchRequest request);

}  // namespace osculate
