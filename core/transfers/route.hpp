#pragma once

#include <cmath>
#include <optional>

#include "bodies/body_motion.hpp"
#include "transfers/lambert_problem.hpp"

namespace osculate {

/// The tangential burn between a hyperbola and a closed orbit that share a periapsis ([Curtis2014] section 8.6).
/// As first made, there is no orbit and the burn is the whole v∞.
struct EndBurn {
  /// 2μ/rp.
  double escapeSpeedSquaredKm2S2 = 0;
  /// The closed orbit's speed at periapsis.
  double orbitSpeedKmS = 0;
  /// False when the spacecraft flies past.
  bool needed = true;

  [[nodiscard]] double deltaVKmS(double vInfKmS) const {
    return needed ? std::sqrt(square(vInfKmS) + escapeSpeedSquaredKm2S2) - orbitSpeedKmS : 0;
  }
};

struct EndBurns {
  EndBurn departure;
  EndBurn arrival;
};

/// What every arc between two bodies has in common.
struct Route {
  BodyMotion from;
  BodyMotion to;
  double sunMuKm3S2 = 0;
  EndBurns burns;
};

/// In UTC days since J2000.
struct ArcDays {
  double departure = 0;
  double arrival = 0;
  /// A flight time that was given, free of the rounding of the two dates.
  std::optional<double> givenFlightDays;

  static ArcDays lasting(double departure, double flightDays) {
    return {departure, departure + flightDays, flightDays};
  }
  [[nodiscard]] double flightDays() const { return givenFlightDays.value_or(arrival - departure); }
};

struct RouteArc {
  ArcDays days;
  int revolutions = 0;
  LambertBranch branch = LambertBranch::Single;
  double transferAngleRad = 0;
  /// The spacecraft as it sets out.
  State start;
  Vec3 departureVInfKmS;
  Vec3 arrivalVInfKmS;
  double departureDeltaVKmS = 0;
  double arrivalDeltaVKmS = 0;

  [[nodiscard]] double totalDeltaVKmS() const { return departureDeltaVKmS + arrivalDeltaVKmS; }
  /// Of the departure v∞, in the Earth's equator.
  [[nodiscard]] double declinationRad() const;
  [[nodiscard]] double rightAscensionRad() const;
};

/// The prograde arcs of a route on one pair of dates.
class DatedRoute {
 public:
  DatedRoute(const Route& route, const ArcDays& days);

  [[nodiscard]] const LambertProblem& problem() const { return problem_; }
  [[nodiscard]] std::optional<RouteArc> arc(int revolutions = 0, LambertBranch branch = LambertBranch::Single) const;

 private:
  EndBurns burns_;
  ArcDays days_;
  State from_, to_;
  LambertProblem problem_;
};

}  // namespace osculate
