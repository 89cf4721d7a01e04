// The types of release 1.0.0, as a program written against its installed headers sees them.
// Never edit this file: if it fails, a header has broken that program. New members and enumerators go at the end.
#include <array>
#include <catch2/catch_test_macros.hpp>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <map>
#include <optional>
#include <osculate/analysis.hpp>
#include <osculate/central_body.hpp>
#include <osculate/compare.hpp>
#include <osculate/convert.hpp>
#include <osculate/dates.hpp>
#include <osculate/earth.hpp>
#include <osculate/element_rates.hpp>
#include <osculate/ephemeris.hpp>
#include <osculate/errors.hpp>
#include <osculate/flyby.hpp>
#include <osculate/flyby_search.hpp>
#include <osculate/forces.hpp>
#include <osculate/frozen_orbit.hpp>
#include <osculate/geo_equilibrium.hpp>
#include <osculate/geo_reposition.hpp>
#include <osculate/geo_semi_major_axis.hpp>
#include <osculate/geo_station_keeping.hpp>
#include <osculate/hohmann.hpp>
#include <osculate/integrated_design.hpp>
#include <osculate/integrated_repeat.hpp>
#include <osculate/inventory.hpp>
#include <osculate/job.hpp>
#include <osculate/lambert.hpp>
#include <osculate/lifetime.hpp>
#include <osculate/lighting.hpp>
#include <osculate/observations.hpp>
#include <osculate/orbit.hpp>
#include <osculate/orbit_design.hpp>
#include <osculate/orbit_transfer.hpp>
#include <osculate/passes.hpp>
#include <osculate/porkchop.hpp>
#include <osculate/propagate.hpp>
#include <osculate/repeat_cycle.hpp>
#include <osculate/repeat_orbit.hpp>
#include <osculate/revisit.hpp>
#include <osculate/solar_body.hpp>
#include <osculate/sun_and_moon.hpp>
#include <osculate/sun_synchronous.hpp>
#include <osculate/trajectory.hpp>
#include <osculate/transfer.hpp>
#include <osculate/transfer_values.hpp>
#include <osculate/values.hpp>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <typeinfo>
#include <utility>
#include <vector>

namespace release_1_0_0_types {

using namespace osculate;

/// Whether these are the first enumerators, numbered from zero, with these public names.
template <class Enum>
constexpr bool hasEnumerators(std::initializer_list<std::pair<Enum, std::string_view>> released) {
  const auto names = choiceNames(Enum{});
  std::size_t index = 0;
  for (const auto& [enumerator, name] : released) {
    if (static_cast<std::size_t>(enumerator) != index || name != names.at(index)) return false;
    ++index;
  }
  return true;
}

static_assert(hasEnumerators<CentralBodyName>({{CentralBodyName::earth, "earth"},
                                               {CentralBodyName::mercury, "mercury"},
                                               {CentralBodyName::venus, "venus"},
                                               {CentralBodyName::moon, "moon"},
                                               {CentralBodyName::mars, "mars"},
                                               {CentralBodyName::jupiter, "jupiter"},
                                               {CentralBodyName::saturn, "saturn"},
                                               {CentralBodyName::uranus, "uranus"},
                                               {CentralBodyName::neptune, "neptune"}}));
static_assert(hasEnumerators<OrbitFrame>({{OrbitFrame::gcrf, "gcrf"}, {OrbitFrame::fixedPole, "fixed-pole"}}));
static_assert(hasEnumerators<EphemerisCenter>({{EphemerisCenter::Sun, "sun"}, {EphemerisCenter::Earth, "earth"}}));
static_assert(hasEnumerators<EphemerisFrame>({{EphemerisFrame::Ecliptic, "ecliptic"},
                                              {EphemerisFrame::Equatorial, "equatorial"}}));
static_assert(hasEnumerators<FlybySearchMethod>({{FlybySearchMethod::All, "all"},
                                                 {FlybySearchMethod::Grid, "grid"},
                                                 {FlybySearchMethod::Local, "local"},
                                                 {FlybySearchMethod::Global, "global"}}));
static_assert(hasEnumerators<AtmosphereModel>({{AtmosphereModel::exponential, "exponential"},
                                               {AtmosphereModel::harrisPriester, "harris-priester"},
                                               {AtmosphereModel::solar, "solar"}}));
static_assert(hasEnumerators<SolarActivity>({{SolarActivity::cycle, "cycle"}, {SolarActivity::constant, "constant"}}));
static_assert(hasEnumerators<ShadowModel>(
    {{ShadowModel::conical, "conical"}, {ShadowModel::cylindrical, "cylindrical"}, {ShadowModel::none, "none"}}));
static_assert(hasEnumerators<ThrustAxes>({{ThrustAxes::rsw, "rsw"}, {ThrustAxes::tnh, "tnh"}}));
static_assert(hasEnumerators<LambertDirection>({{LambertDirection::Prograde, "prograde"},
                                                {LambertDirection::Retrograde, "retrograde"}}));
static_assert(hasEnumerators<ElementKind>({{ElementKind::Osculating, "osculating"}, {ElementKind::Mean, "mean"}}));
static_assert(hasEnumerators<SecularMethod>({{SecularMethod::TwoBody, "two-body"},
                                             {SecularMethod::NodalOnly, "nodal-only"},
                                             {SecularMethod::SecularJ2, "secular-j2"},
                                             {SecularMethod::Kozai, "kozai"},
                                             {SecularMethod::Wagner, "wagner"},
                                             {SecularMethod::J2J4, "j2-j4"}}));
static_assert(hasEnumerators<DepartureApsis>({{DepartureApsis::Periapsis, "periapsis"},
                                              {DepartureApsis::Apoapsis, "apoapsis"}}));
static_assert(hasEnumerators<PorkchopObjective>({{PorkchopObjective::TotalDeltaV, "total-delta-v"},
                                                 {PorkchopObjective::C3, "c3"},
                                                 {PorkchopObjective::ArrivalVInf, "arrival-v-inf"}}));
static_assert(hasEnumerators<EventKind>({{EventKind::nodes, "nodes"}, {EventKind::eclipses, "eclipses"}}));
static_assert(hasEnumerators<PassDirection>({{PassDirection::Both, "both"},
                                             {PassDirection::Ascending, "ascending"},
                                             {PassDirection::Descending, "descending"}}));
static_assert(hasEnumerators<SolarBody>({{SolarBody::Sun, "sun"},
                                         {SolarBody::Mercury, "mercury"},
                                         {SolarBody::Venus, "venus"},
                                         {SolarBody::Earth, "earth"},
                                         {SolarBody::Moon, "moon"},
                                         {SolarBody::Mars, "mars"},
                                         {SolarBody::Jupiter, "jupiter"},
                                         {SolarBody::Saturn, "saturn"},
                                         {SolarBody::Uranus, "uranus"},
                                         {SolarBody::Neptune, "neptune"},
                                         {SolarBody::Pluto, "pluto"}}));
static_assert(hasEnumerators<SunSynchronousMethod>({{SunSynchronousMethod::SecularJ2, "secular-j2"},
                                                    {SunSynchronousMethod::Kozai, "kozai"},
                                                    {SunSynchronousMethod::J2J4, "j2-j4"},
                                                    {SunSynchronousMethod::Integrated, "integrated"}}));
static_assert(hasEnumerators<PropagationMethod>({{PropagationMethod::cowell, "cowell"},
                                                 {PropagationMethod::gaussRsw, "gauss-rsw"},
                                                 {PropagationMethod::gaussTnh, "gauss-tnh"},
                                                 {PropagationMethod::equinoctial, "equinoctial"},
                                                 {PropagationMethod::sgp4, "sgp4"}}));
static_assert(hasEnumerators<StopReason>({{StopReason::completed, "completed"},
                                          {StopReason::reentry, "reentry"},
                                          {StopReason::escape, "escape"},
                                          {StopReason::moonImpact, "moon-impact"},
                                          {StopReason::stalled, "stalled"}}));
static_assert(
    hasEnumerators<BurnAxes>({{BurnAxes::rsw, "rsw"}, {BurnAxes::tnh, "tnh"}, {BurnAxes::inertial, "inertial"}}));
static_assert(hasEnumerators<BurnPlace>({{BurnPlace::periapsis, "periapsis"},
                                         {BurnPlace::apoapsis, "apoapsis"},
                                         {BurnPlace::ascendingNode, "ascending-node"},
                                         {BurnPlace::descendingNode, "descending-node"}}));
static_assert(hasEnumerators<ArrivalMode>({{ArrivalMode::Rendezvous, "rendezvous"}, {ArrivalMode::Flyby, "flyby"}}));
static_assert(hasEnumerators<LambertBranch>({{LambertBranch::Single, "single"},
                                             {LambertBranch::ShortPeriod, "short-period"},
                                             {LambertBranch::LongPeriod, "long-period"}}));

static_assert(std::same_as<Vector3, std::array<double, 3>>);
static_assert(std::same_as<Series, std::vector<double>>);
static_assert(std::same_as<Warnings, std::vector<std::string>>);
static_assert(std::same_as<DesignRounds, std::vector<DesignRound>>);
static_assert(std::same_as<IntegratedRepeatCycleResult, IntegratedCycle>);
static_assert(std::same_as<TrackClosureResult, IntegratedCycle>);
static_assert(std::derived_from<Spread<OrbitSize>, OrbitSize> && std::convertible_to<OrbitSize, Spread<OrbitSize>>);
static_assert(std::derived_from<Omissible<double>, std::optional<double>> &&
              std::convertible_to<double, Omissible<double>>);
static_assert(std::derived_from<InputError, std::invalid_argument>);
static_assert(std::derived_from<NoSolutionError, std::runtime_error>);
static_assert(PerElement<double>::members().size() == 5);

static_assert(earth::muKm3S2 == 398600.4415 && earth::radiusKm == 6378.1363 && earth::flattening == 1 / 298.257223563);
static_assert(earth::rotationRateRadS == 7.292115e-5 && earth::yearDays == 365.2421897);
static_assert(earth::j2 == 1.08262668355e-3 && earth::j3 == -2.53265648533e-6 && earth::j4 == -1.61962159137e-6);
static_assert(sun::muKm3S2 == 132712440041.279 && sun::radiusKm == 695700 && sun::auKm == 149597870.7);
static_assert(moon::muKm3S2 == 4902.800118 && moon::radiusKm == 1737.4);
static_assert(defaultTolerance == 1e-13);
static_assert(defaultDesignForces.gravity->degree == 8 && defaultDesignForces.gravity->order == 8);

/// Walks a struct's members from its start. Each must have exactly the given type and follow the last directly, so
/// that designated and positional initialisers both keep their meaning.
class Members {
 public:
  explicit Members(const void* object) : end_{reinterpret_cast<std::uintptr_t>(object)} {}

  /// The next members, which are zero or empty by default. One that is a struct has its own entry.
  template <class Type>
  Members& has(const std::same_as<Type> auto&... members) {
    (advance(members, isZeroOrEmpty(members)), ...);
    return *this;
  }

  template <class Type>
  Members& hasDefault(const std::same_as<Type> auto& member, Type released) {
    advance(member, member == released);
    return *this;
  }

 private:
  template <class Type>
  static bool isZeroOrEmpty(const Type& member) {
    if constexpr (std::is_arithmetic_v<Type> || std::same_as<Type, Vector3>) {
      return member == Type{};
    } else if constexpr (requires { member.has_value(); }) {
      return !member.has_value();
    } else if constexpr (requires { member.empty(); }) {
      return member.empty();
    } else {
      return true;
    }
  }

  template <class Type>
  void advance(const Type& member, bool hasReleasedDefault) {
    advance(reinterpret_cast<std::uintptr_t>(&member), sizeof(Type), alignof(Type), hasReleasedDefault);
  }

  void advance(std::uintptr_t address, std::size_t size, std::size_t alignment, bool hasReleasedDefault) {
    INFO("Member " << ++count_);
    CHECK(address == (end_ + alignment - 1) / alignment * alignment);
    CHECK(hasReleasedDefault);
    end_ = address + size;
  }

  std::uintptr_t end_;
  int count_ = 0;
};

template <class Struct>
void pin(void (*readMembers)(const Struct&, Members)) {
  static_assert(std::is_aggregate_v<Struct>);
  INFO(typeid(Struct).name());
  const Struct defaults{};
  readMembers(defaults, Members{&defaults});
}

TEST_CASE("The requests of 1.0.0 keep their members, in order, and their defaults", "[release]") {
  pin(+[](const AnalysisRequest& v, Members m) { m.has<std::optional<double>>(v.cutoffPerDay, v.windowS); });
  pin(+[](const CompareRequest& v, Members m) {
    m.hasDefault<CentralBodyName>(v.centralBody, CentralBodyName::earth)
        .has<OrbitInput>(v.orbit)
        .has<std::optional<OrbitFrame>>(v.frame)
        .has<std::optional<double>>(v.durationS, v.durationDays, v.stepS)
        .hasDefault<double>(v.tolerance, defaultTolerance)
        .has<std::optional<double>>(v.reentryAltitudeKm)
        .has<ComparedRun>(v.reference, v.variant)
        .has<std::optional<double>>(v.thresholdKm)
        .has<PerturbationOverrides>(v.constants);
  });
  pin(+[](const ConvertRequest& v, Members m) {
    m.has<OrbitInput>(v.orbit)
        .hasDefault<CentralBodyName>(v.centralBody, CentralBodyName::earth)
        .has<std::optional<OrbitFrame>>(v.frame)
        .has<PerturbationOverrides>(v.constants);
  });
  pin(+[](const UtcFromTtRequest& v, Members m) { m.has<double>(v.julianDate); });
  pin(+[](const ElementRatesRequest& v, Members m) {
    m.has<OrbitInput>(v.orbit)
        .hasDefault<CentralBodyName>(v.centralBody, CentralBodyName::earth)
        .has<std::optional<OrbitFrame>>(v.frame)
        .hasDefault<int>(v.samples, 361)
        .has<PerturbationOverrides>(v.constants);
  });
  pin(+[](const EphemerisRequest& v, Members m) {
    m.has<BodyInput>(v.body)
        .has<UtcDate>(v.date)
        .hasDefault<EphemerisCenter>(v.center, EphemerisCenter::Sun)
        .hasDefault<EphemerisFrame>(v.frame, EphemerisFrame::Ecliptic)
        .has<TransferConstants>(v.constants);
  });
  pin(+[](const FlybyRequest& v, Members m) {
    m.has<BodyInput>(v.body)
        .has<Vector3>(v.incomingVInfKmS)
        .has<std::optional<Vector3>>(v.outgoingVInfKmS)
        .has<std::optional<double>>(v.periapsisAltitudeKm, v.bPlaneAngleDeg, v.minAltitudeKm)
        .has<std::optional<UtcDate>>(v.date)
        .has<TransferConstants>(v.constants);
  });
  pin(+[](const FlybySearchRequest& v, Members m) {
    m.has<std::vector<BodyInput>>(v.sequence)
        .has<FlybyDepartureRange>(v.departure)
        .has<std::optional<std::vector<FlybyLegRange>>>(v.legs)
        .has<std::optional<UtcDate>>(v.latestArrival)
        .has<Spread<EndBurnInputs>>(v.endBurns)
        .has<FlybySearchConstraints>(v.constraints)
        .has<std::optional<double>>(v.minAltitudeKm)
        .has<std::optional<Series>>(v.minAltitudesKm)
        .hasDefault<FlybySearchMethod>(v.method, FlybySearchMethod::All)
        .has<std::optional<double>>(v.stepDays)
        .has<std::optional<std::vector<UtcDate>>>(v.initialDates)
        .hasDefault<double>(v.seed, 1)
        .has<TransferConstants>(v.constants);
  });
  pin(+[](const FrozenOrbitRequest& v, Members m) {
    m.has<Spread<OrbitSize>>(v.size)
        .has<std::optional<double>>(v.inclinationDeg)
        .has<std::optional<Series>>(v.portraitOffsets)
        .has<DesignConstants>(v.constants);
  });
  pin(+[](const GeoEquilibriumRequest& v, Members m) {
    m.hasDefault<int>(v.degree, 8).has<DesignConstants>(v.constants);
  });
  pin(+[](const GeoRepositionRequest& v, Members m) {
    m.has<std::optional<double>>(v.longitudeChangeDeg)
        .has<int>(v.driftOrbits)
        .has<std::optional<double>>(v.semiMajorAxisKm)
        .has<DesignConstants>(v.constants);
  });
  pin(+[](const GeoSemiMajorAxisRequest& v, Members m) {
    m.has<std::optional<UtcDate>>(v.epoch)
        .has<std::optional<double>>(v.longitudeDeg)
        .has<double>(v.eccentricity, v.inclinationDeg, v.argumentOfPerigeeDeg)
        .hasDefault<int>(v.orbits, 1)
        .has<std::optional<Forces>>(v.forces)
        .has<IntegratedConstants>(v.constants);
  });
  pin(+[](const GeoStationKeepingRequest& v, Members m) {
    m.has<std::optional<double>>(v.longitudeDeg)
        .has<double>(v.deadbandDeg)
        .hasDefault<int>(v.degree, 8)
        .has<DesignConstants>(v.constants);
  });
  pin(+[](const HohmannRequest& v, Members m) { m.has<BodyInput>(v.from, v.to).has<TransferConstants>(v.constants); });
  pin(+[](const IntegratedRepeatCycleRequest& v, Members m) {
    m.has<Spread<NodeDeparture>>(v.departure)
        .has<Spread<OrbitSize>>(v.size)
        .hasDefault<double>(v.toleranceDeg, 0.1)
        .hasDefault<int>(v.maxOrbits, 1000);
  });
  pin(+[](const IntegratedRepeatOrbitRequest& v, Members m) {
    m.has<Spread<NodeDeparture>>(v.departure).has<int>(v.orbits, v.days);
  });
  pin(+[](const TrackClosureRequest& v, Members m) {
    m.has<Spread<NodeDeparture>>(v.departure).has<Spread<OrbitSize>>(v.size).has<int>(v.orbits, v.days);
  });
  pin(+[](const InventoryRequest& v, Members m) {
    m.hasDefault<int>(v.minDays, 1)
        .hasDefault<int>(v.maxDays, 3)
        .hasDefault<int>(v.minOrbits, 1)
        .hasDefault<int>(v.maxOrbits, 10000)
        .hasDefault<double>(v.minAltitudeKm, 200)
        .hasDefault<double>(v.maxAltitudeKm, 1200)
        .has<double>(v.minInclinationDeg)
        .hasDefault<double>(v.maxInclinationDeg, 180)
        .hasDefault<double>(v.inclinationStepDeg, 1)
        .has<double>(v.eccentricity)
        .hasDefault<SecularMethod>(v.method, SecularMethod::J2J4)
        .has<std::optional<SecularMethod>>(v.compareMethod)
        .has<DesignConstants>(v.constants);
  });
  pin(+[](const LambertRequest& v, Members m) {
    m.has<Vector3>(v.position1Km, v.position2Km)
        .has<std::optional<double>>(v.timeOfFlightS, v.timeOfFlightDays)
        .has<std::optional<SolarBody>>(v.centralBody)
        .has<std::optional<double>>(v.muKm3S2)
        .hasDefault<LambertDirection>(v.direction, LambertDirection::Prograde)
        .has<std::optional<Vector3>>(v.normal)
        .has<std::optional<int>>(v.maxRevolutions, v.revolutions)
        .has<TransferConstants>(v.constants);
  });
  pin(+[](const LifetimeRequest& v, Members m) {
    m.has<OrbitInput>(v.orbit)
        .hasDefault<double>(v.dragCoefficient, 2.2)
        .has<double>(v.areaM2, v.massKg)
        .hasDefault<SolarActivity>(v.solarActivity, SolarActivity::cycle)
        .has<SolarFluxLevels>(v.solarFluxSfu)
        .hasDefault<double>(v.reentryAltitudeKm, 100)
        .has<PerturbationOverrides>(v.constants);
  });
  pin(+[](const LightingRequest& v, Members m) {
    m.has<std::optional<UtcDate>>(v.epoch)
        .has<Spread<OrbitSize>>(v.size)
        .has<double>(v.eccentricity)
        .has<std::optional<double>>(v.inclinationDeg)
        .has<bool>(v.sunSynchronous)
        .has<double>(v.argumentOfPerigeeDeg)
        .has<std::optional<double>>(v.raanDeg, v.localTimeOfAscendingNodeHours)
        .hasDefault<SecularMethod>(v.method, SecularMethod::J2J4)
        .hasDefault<double>(v.durationDays, 365)
        .hasDefault<double>(v.stepDays, 1)
        .has<DesignConstants>(v.constants);
  });
  pin(+[](const ObservationsRequest& v, Members m) {
    m.has<std::optional<std::vector<ElementSet>>>(v.tle, v.omm)
        .has<std::optional<HorizonsTable>>(v.horizons)
        .has<Warnings>(v.warnings);
  });
  pin(+[](const OrbitTransferRequest& v, Members m) {
    m.hasDefault<SolarBody>(v.centralBody, SolarBody::Earth)
        .has<EndOrbit>(v.from, v.to)
        .has<bool>(v.opposed)
        .has<double>(v.planeChangeDeg)
        .has<std::optional<DepartureApsis>>(v.departAt)
        .has<std::optional<double>>(v.intermediateRadiusKm, v.specificImpulseS, v.massKg)
        .has<TransferConstants>(v.constants);
  });
  pin(+[](const PassesRequest& v, Members m) {
    m.has<OrbitInput>(v.orbit)
        .has<std::optional<OrbitFrame>>(v.frame)
        .has<std::optional<Forces>>(v.forces)
        .has<std::optional<double>>(v.durationS, v.durationDays)
        .has<std::optional<PropagationMethod>>(v.method)
        .has<std::optional<double>>(v.stepS)
        .hasDefault<double>(v.tolerance, defaultTolerance)
        .has<std::optional<double>>(v.reentryAltitudeKm)
        .has<GroundStation>(v.station)
        .has<double>(v.minimumElevationDeg)
        .has<PerturbationOverrides>(v.constants);
  });
  pin(+[](const PorkchopRequest& v, Members m) {
    m.has<BodyInput>(v.from, v.to)
        .has<PorkchopDateAxis>(v.departure)
        .has<std::optional<PorkchopDateAxis>>(v.arrival)
        .has<std::optional<PorkchopFlightAxis>>(v.timeOfFlight)
        .has<int>(v.maxRevolutions)
        .hasDefault<PorkchopObjective>(v.objective, PorkchopObjective::TotalDeltaV)
        .has<PorkchopConstraints>(v.constraints)
        .has<Spread<EndBurnInputs>>(v.burns)
        .has<TransferConstants>(v.constants);
  });
  pin(+[](const PropagateRequest& v, Members m) {
    m.hasDefault<CentralBodyName>(v.centralBody, CentralBodyName::earth)
        .has<std::optional<OrbitInput>>(v.orbit)
        .has<std::optional<OrbitFrame>>(v.frame)
        .has<std::optional<Forces>>(v.forces)
        .has<std::optional<double>>(v.durationS, v.durationDays)
        .has<std::optional<PropagationMethod>>(v.method)
        .has<std::optional<double>>(v.stepS)
        .hasDefault<double>(v.tolerance, defaultTolerance)
        .has<std::optional<double>>(v.reentryAltitudeKm)
        .has<std::vector<PlannedBurn>>(v.burns)
        .has<std::vector<EventKind>>(v.events)
        .has<std::optional<AnalysisRequest>>(v.analysis)
        .has<std::optional<ObservationsRequest>>(v.observations)
        .has<PerturbationOverrides>(v.constants);
  });
  pin(+[](const RepeatCycleRequest& v, Members m) {
    m.has<Spread<OrbitSize>>(v.size)
        .has<double>(v.eccentricity)
        .has<std::optional<double>>(v.inclinationDeg)
        .hasDefault<double>(v.toleranceDeg, 0.1)
        .hasDefault<int>(v.maxOrbits, 100000)
        .hasDefault<SecularMethod>(v.method, SecularMethod::J2J4)
        .has<DesignConstants>(v.constants);
  });
  pin(+[](const RepeatOrbitRequest& v, Members m) {
    m.has<Spread<RepeatDesign>>(v.design)
        .has<std::optional<double>>(v.argumentOfPerigeeDeg)
        .has<double>(v.nodeLongitudeDeg)
        .hasDefault<int>(v.pointsPerOrbit, 60)
        .has<DesignConstants>(v.constants);
  });
  pin(+[](const RevisitRequest& v, Members m) {
    m.has<Spread<RepeatDesign>>(v.design)
        .has<std::optional<double>>(v.swathKm, v.halfAngleDeg)
        .hasDefault<int>(v.satellites, 1)
        .hasDefault<PassDirection>(v.direction, PassDirection::Both)
        .has<std::optional<Series>>(v.latitudesDeg)
        .has<DesignConstants>(v.constants);
  });
  pin(+[](const SunSynchronousRequest& v, Members m) {
    m.has<Spread<OrbitSize>>(v.size)
        .has<std::optional<double>>(v.inclinationDeg)
        .has<double>(v.eccentricity)
        .hasDefault<SunSynchronousMethod>(v.method, SunSynchronousMethod::J2J4)
        .has<std::optional<UtcDate>>(v.epoch)
        .has<std::optional<double>>(v.localTimeOfAscendingNodeHours)
        .has<std::optional<Forces>>(v.forces)
        .has<std::optional<double>>(v.argumentOfPerigeeDeg)
        .has<std::optional<int>>(v.orbits)
        .has<IntegratedConstants>(v.constants);
  });
  pin(+[](const TransferRequest& v, Members m) {
    m.has<BodyInput>(v.from, v.to)
        .has<UtcDate>(v.departure)
        .has<std::optional<UtcDate>>(v.arrival)
        .has<std::optional<double>>(v.timeOfFlightDays)
        .has<int>(v.revolutions)
        .has<std::optional<LambertBranch>>(v.branch)
        .has<Spread<EndBurnInputs>>(v.burns)
        .has<TransferConstants>(v.constants);
  });
}

TEST_CASE("The results of 1.0.0 keep their members, in order", "[release]") {
  pin(+[](const AnalysisResult& v, Members m) {
    m.has<double>(v.cutoffPerDay).has<Spread<PerElement<ElementAnalysis>>>(v.elements);
  });
  pin(+[](const CompareResult& v, Members m) {
    m.has<RunSeparation<Series>>(v.history)
        .has<RunSeparation<double>>(v.final)
        .has<double>(v.maximumDistanceKm, v.thresholdTimeS)
        .has<TrajectoryHistory>(v.referenceHistory, v.variantHistory)
        .has<RunDifferences>(v.differences)
        .has<std::vector<FlownBurn>>(v.referenceBurns, v.variantBurns)
        .has<PerturbationConstants>(v.constants)
        .has<Warnings>(v.warnings);
  });
  pin(+[](const ConvertResult& v, Members m) {
    m.has<Omissible<std::string>>(v.name)
        .has<Omissible<int>>(v.catalogNumber)
        .has<UtcDate>(v.epoch)
        .has<Vector3>(v.positionKm, v.velocityKmS)
        .has<double>(v.altitudeKm, v.latitudeDeg, v.longitudeDeg)
        .has<ClassicalElements>(v.osculating, v.mean)
        .has<EquinoctialElements>(v.equinoctial)
        .has<double>(v.timeFromPeriapsisS)
        .has<Warnings>(v.warnings)
        .has<PerturbationConstants>(v.constants);
  });
  pin(+[](const UtcFromTtResult& v, Members m) { m.has<UtcDate>(v.date); });
  pin(+[](const ElementRatesResult& v, Members m) {
    m.has<Series>(v.trueAnomalyDeg)
        .has<RatesAroundOrbit>(v.rates)
        .has<PerElement<BestImpulse>>(v.best)
        .has<Warnings>(v.warnings)
        .has<PerturbationConstants>(v.constants);
  });
  pin(+[](const EphemerisResult& v, Members m) {
    m.has<Vector3>(v.positionKm, v.velocityKmS)
        .has<double>(v.distanceAu)
        .has<std::optional<PlottedPath>>(v.orbit)
        .has<Warnings>(v.warnings)
        .has<TransferConstants>(v.constants);
  });
  pin(+[](const FlybyResult& v, Members m) {
    m.has<double>(v.periapsisRadiusKm, v.periapsisAltitudeKm, v.minAltitudeKm, v.deltaVKmS, v.turnAngleDeg,
                  v.velocityChangeKmS)
        .has<Vector3>(v.incomingVInfKmS, v.outgoingVInfKmS)
        .has<double>(v.sphereOfInfluenceKm, v.timeInSphereDays, v.bPlaneAngleDeg, v.bDotTKm, v.bDotRKm,
                     v.minImpactParameterKm)
        .has<FlybyHyperbola>(v.incoming, v.outgoing)
        .has<PlottedPath>(v.path)
        .has<std::optional<FlybyOrbit>>(v.orbitBefore, v.orbitAfter)
        .has<Warnings>(v.warnings)
        .has<TransferConstants>(v.constants);
  });
  pin(+[](const FlybySearchResult& v, Members m) {
    m.has<FlybyTrajectory>(v.best)
        .has<FlybySearchMethods>(v.methods)
        .has<std::vector<FlybyLegRange>>(v.legRanges)
        .has<double>(v.stepDays)
        .has<Series>(v.islandTotalsKmS)
        .has<Warnings>(v.warnings)
        .has<TransferConstants>(v.constants);
  });
  pin(+[](const FrozenOrbitResult& v, Members m) {
    m.has<double>(v.semiMajorAxisKm, v.eccentricity, v.argumentOfPerigeeDeg, v.perigeeAltitudeKm, v.apogeeAltitudeKm)
        .has<Series>(v.roots)
        .has<double>(v.cycleDays)
        .has<std::vector<PortraitCurve>>(v.portrait)
        .has<DesignConstants>(v.constants)
        .has<Warnings>(v.warnings);
  });
  pin(+[](const GeoEquilibriumResult& v, Members m) {
    m.has<std::vector<EquilibriumPoint>>(v.points)
        .has<GeoDriftCurve>(v.curve)
        .has<DesignConstants>(v.constants)
        .has<Warnings>(v.warnings);
  });
  pin(+[](const GeoRepositionResult& v, Members m) {
    m.has<DriftOrbit>(v.driftOrbit)
        .has<double>(v.driftTimeHours, v.driftRateDegDay, v.firstBurnKmS, v.totalDeltaVKmS)
        .has<RepositionTradeOff>(v.tradeOff)
        .has<DesignConstants>(v.constants)
        .has<Warnings>(v.warnings);
  });
  pin(+[](const GeoSemiMajorAxisResult& v, Members m) {
    m.has<double>(v.semiMajorAxisKm, v.raanDeg, v.keplerianSemiMajorAxisKm)
        .has<std::vector<ShootingRound>>(v.iterations)
        .has<IntegratedConstants>(v.constants)
        .has<Warnings>(v.warnings);
  });
  pin(+[](const GeoStationKeepingResult& v, Members m) {
    m.has<double>(v.radiusKm, v.accelerationDegDay2, v.annualDeltaVKmS)
        .has<Spread<DeadbandCycle>>(v.cycle)
        .has<DeadbandDrift>(v.drift)
        .has<DesignConstants>(v.constants)
        .has<Warnings>(v.warnings);
  });
  pin(+[](const HohmannResult& v, Members m) {
    m.has<double>(v.relativeInclinationDeg)
        .has<HohmannBetweenCircles>(v.circular)
        .has<HohmannWithTurn>(v.combined)
        .has<HohmannInSteps>(v.resizeLast, v.resizeFirst, v.planeLast)
        .has<double>(v.fromSemiMajorAxisAu, v.toSemiMajorAxisAu)
        .has<Warnings>(v.warnings)
        .has<TransferConstants>(v.constants);
  });
  pin(+[](const IntegratedRepeatOrbitResult& v, Members m) {
    m.has<Spread<IntegratedCycle>>(v.cycle).has<std::vector<ShootingRound>>(v.iterations);
  });
  pin(+[](const InventoryResult& v, Members m) {
    m.has<Series>(v.inclinationDeg)
        .has<std::vector<InventoryCurve>>(v.curves)
        .has<std::vector<InventoryCandidate>>(v.candidates)
        .has<SunSynchronousLine>(v.sunSynchronousLine)
        .has<DesignConstants>(v.constants)
        .has<Warnings>(v.warnings);
  });
  pin(+[](const LambertResult& v, Members m) {
    m.has<double>(v.transferAngleDeg)
        .has<int>(v.feasibleRevolutions)
        .has<double>(v.parabolicTimeS)
        .has<std::vector<LambertSolution>>(v.solutions)
        .has<Warnings>(v.warnings)
        .has<TransferConstants>(v.constants);
  });
  pin(+[](const LifetimeResult& v, Members m) {
    m.has<LifetimeEstimate>(v.low, v.mean, v.high).has<PerturbationConstants>(v.constants).has<Warnings>(v.warnings);
  });
  pin(+[](const LightingResult& v, Members m) {
    m.has<double>(v.inclinationDeg, v.minimumBetaDeg, v.maximumBetaDeg, v.maximumEclipseFraction,
                  v.maximumEclipseDurationMin)
        .has<std::vector<EclipseFreeSeason>>(v.eclipseFreeSeasons)
        .has<LightingHistory>(v.history)
        .has<DesignConstants>(v.constants)
        .has<Warnings>(v.warnings);
  });
  pin(+[](const ObservationsResult& v, Members m) {
    m.has<Series>(v.timeS)
        .has<PerElement<Series>>(v.observed, v.differences)
        .has<Series>(v.radialKm, v.alongTrackKm, v.crossTrackKm, v.distanceKm);
  });
  pin(+[](const OrbitTransferResult& v, Members m) {
    m.has<OrbitTransferPlan>(v.hohmann)
        .has<std::optional<OrbitTransferPlan>>(v.biElliptic)
        .has<OrbitTransferEllipse>(v.fromElements, v.toElements)
        .has<OrbitTransferPath>(v.fromOrbit, v.toOrbit)
        .has<Warnings>(v.warnings)
        .has<TransferConstants>(v.constants);
  });
  pin(+[](const PassesResult& v, Members m) {
    m.has<UtcDate>(v.epoch)
        .has<std::vector<Pass>>(v.passes)
        .has<SightingHistory>(v.history)
        .has<ContactStatistics>(v.statistics)
        .hasDefault<PropagationMethod>(v.methodUsed, PropagationMethod::cowell)
        .hasDefault<StopReason>(v.stopReason, StopReason::completed)
        .has<Warnings>(v.warnings)
        .has<PerturbationConstants>(v.constants);
  });
  pin(+[](const PorkchopResult& v, Members m) {
    m.has<Spread<PorkchopAxes>>(v.axes).has<Spread<PorkchopGrids>>(v.grids).has<Spread<PorkchopOptima>>(v.optima);
  });
  pin(+[](const PropagateResult& v, Members m) {
    m.hasDefault<PropagationMethod>(v.methodUsed, PropagationMethod::cowell)
        .hasDefault<StopReason>(v.stopReason, StopReason::completed)
        .has<TrajectoryPoint>(v.initial, v.final)
        .has<TrajectoryHistory>(v.history)
        .has<TrajectoryEvents>(v.events)
        .has<std::vector<FlownBurn>>(v.burns)
        .has<double>(v.totalDeltaVKmS)
        .has<std::optional<MoonApproach>>(v.closestMoon)
        .has<std::optional<AnalysisResult>>(v.analysis)
        .has<std::optional<ObservationsResult>>(v.observations)
        .has<Series>(v.leapSecondTimesS)
        .has<FrameAxes>(v.frameAxes)
        .has<PerturbationConstants>(v.constants)
        .has<Warnings>(v.warnings);
  });
  pin(+[](const RepeatCycleResult& v, Members m) {
    m.has<int>(v.orbits)
        .has<double>(v.days, v.repeatDays, v.closureDeg)
        .has<Spread<DesignPeriods>>(v.periods)
        .has<std::vector<NearReturn>>(v.nearReturns)
        .has<DesignConstants>(v.constants)
        .has<Warnings>(v.warnings);
  });
  pin(+[](const RepeatOrbitResult& v, Members m) {
    m.has<int>(v.orbits, v.days)
        .has<double>(v.semiMajorAxisKm, v.eccentricity, v.inclinationDeg, v.argumentOfPerigeeDeg, v.altitudeKm,
                     v.perigeeAltitudeKm, v.apogeeAltitudeKm)
        .has<Spread<DesignPeriods>>(v.periods)
        .has<double>(v.repeatDays, v.trackSpacingDeg, v.trackSpacingKm)
        .has<std::vector<SubCycle>>(v.subCycles)
        .has<RepeatGroundTrack>(v.groundTrack)
        .has<NodeElements>(v.osculating)
        .has<std::vector<MethodAnswer>>(v.byMethod)
        .has<DesignRounds>(v.iterations)
        .has<DesignConstants>(v.constants)
        .has<Warnings>(v.warnings);
  });
  pin(+[](const RevisitResult& v, Members m) {
    m.has<double>(v.semiMajorAxisKm, v.inclinationDeg, v.repeatDays, v.swathKm)
        .has<RevisitByLatitude>(v.byLatitude)
        .has<DesignConstants>(v.constants)
        .has<Warnings>(v.warnings);
  });
  pin(+[](const SunSynchronousResult& v, Members m) {
    m.has<double>(v.semiMajorAxisKm, v.altitudeKm, v.eccentricity, v.inclinationDeg)
        .has<Spread<DesignPeriods>>(v.periods)
        .has<Omissible<double>>(v.nodeLongitudeDeg, v.raanDeg)
        .has<SunSynchronousLine>(v.sunSynchronousLine)
        .has<DesignRounds>(v.iterations)
        .has<IntegratedConstants>(v.constants)
        .has<Warnings>(v.warnings);
  });
  pin(+[](const TransferResult& v, Members m) {
    m.has<Spread<TransferArc>>(v.arc)
        .has<HeliocentricElements>(v.elements)
        .has<Vector3>(v.departureVInfVectorKmS, v.arrivalVInfVectorKmS)
        .has<PlottedPath>(v.path, v.fromPath, v.toPath, v.fromOrbit, v.toOrbit)
        .has<Warnings>(v.warnings)
        .has<TransferConstants>(v.constants);
  });
}

TEST_CASE("The parts of 1.0.0's requests and results keep their members, in order, and their defaults", "[release]") {
  pin(+[](const PerElement<double>& v, Members m) {
    m.has<double>(v.semiMajorAxisKm, v.eccentricity, v.inclinationDeg, v.raanDeg, v.argumentOfPerigeeDeg);
  });
  pin(+[](const SpectralPeak& v, Members m) { m.has<double>(v.frequencyPerDay, v.amplitude); });
  pin(+[](const ElementAnalysis& v, Members m) {
    m.has<double>(v.driftPerDay, v.j2DriftPerDay)
        .has<Series>(v.frequencyPerDay, v.amplitude)
        .has<std::vector<SpectralPeak>>(v.peaks)
        .has<Series>(v.trend);
  });
  pin(+[](const PerturbationOverrides& v, Members m) {
    m.has<std::optional<double>>(v.muKm3S2, v.radiusKm, v.flattening, v.rotationRateRadS, v.solarPressureNM2, v.j2,
                                 v.j3, v.j4, v.moonMuKm3S2, v.sunMuKm3S2, v.earthMuKm3S2);
  });
  pin(+[](const PerturbationConstants& v, Members m) {
    m.has<double>(v.muKm3S2, v.radiusKm, v.flattening, v.rotationRateRadS, v.solarPressureNM2, v.j2)
        .has<Omissible<double>>(v.j3, v.j4, v.moonMuKm3S2)
        .has<double>(v.sunMuKm3S2)
        .has<Omissible<double>>(v.earthMuKm3S2);
  });
  pin(+[](const ComparedRun& v, Members m) {
    m.has<std::optional<PropagationMethod>>(v.method)
        .has<std::optional<Forces>>(v.forces)
        .has<std::vector<PlannedBurn>>(v.burns);
  });
  pin(+[](const RunSeparation<double>& v, Members m) {
    m.has<double>(v.timeS, v.radialKm, v.alongTrackKm, v.crossTrackKm, v.distanceKm);
  });
  pin(+[](const RunDifferences& v, Members m) {
    m.has<Series>(v.xKm, v.yKm, v.zKm).has<Spread<PerElement<Series>>>(v.elements);
  });
  pin(+[](const ClassicalElements& v, Members m) {
    m.has<double>(v.semiMajorAxisKm, v.eccentricity, v.inclinationDeg, v.raanDeg, v.argumentOfPerigeeDeg,
                  v.trueAnomalyDeg, v.meanAnomalyDeg, v.perigeeAltitudeKm, v.apogeeAltitudeKm, v.periodMin);
  });
  pin(+[](const EquinoctialElements& v, Members m) {
    m.has<double>(v.semiLatusRectumKm, v.f, v.g, v.h, v.k, v.trueLongitudeDeg).hasDefault<int>(v.retrogradeFactor, 1);
  });
  pin(+[](const RatesByAxis& v, Members m) { m.has<Series>(v.radial, v.alongTrack, v.crossTrack); });
  pin(+[](const RatesAroundOrbit& v, Members m) {
    m.has<Spread<PerElement<RatesByAxis>>>(v.elements).has<RatesByAxis>(v.meanAnomalyDeg);
  });
  pin(+[](const BestImpulse& v, Members m) {
    m.has<double>(v.trueAnomalyDeg)
        .has<Vector3>(v.direction)
        .has<double>(v.changePerMS)
        .has<PerElement<Omissible<double>>>(v.sideEffects);
  });
  pin(+[](const FlybyHyperbola& v, Members m) {
    m.has<double>(v.vInfKmS, v.eccentricity, v.semiMajorAxisKm, v.periapsisSpeedKmS, v.impactParameterKm,
                  v.turnAngleDeg, v.asymptoteAnomalyDeg, v.apseAngleDeg, v.timeInSphereDays);
  });
  pin(+[](const FlybyOrbit& v, Members m) {
    m.has<Vector3>(v.positionKm, v.velocityKmS)
        .has<double>(v.semiMajorAxisKm, v.eccentricity, v.inclinationDeg, v.raanDeg, v.argumentOfPeriapsisDeg,
                     v.trueAnomalyDeg, v.periapsisKm, v.apoapsisKm)
        .has<PlottedPath>(v.path);
  });
  pin(+[](const FlybyDepartureRange& v, Members m) { m.has<UtcDate>(v.start, v.end); });
  pin(+[](const FlybyLegRange& v, Members m) { m.has<double>(v.minDays, v.maxDays); });
  pin(+[](const FlybySearchConstraints& v, Members m) {
    m.has<std::optional<double>>(v.maxC3Km2S2, v.maxArrivalVInfKmS);
  });
  pin(+[](const SequenceFlyby& v, Members m) {
    m.has<std::string>(v.body).has<UtcDate>(v.date).has<Spread<FlybyResult>>(v.pass);
  });
  pin(+[](const SequenceLeg& v, Members m) {
    m.has<std::string>(v.from, v.to)
        .has<UtcDate>(v.departure, v.arrival)
        .has<double>(v.timeOfFlightDays, v.transferAngleDeg, v.departureVInfKmS, v.arrivalVInfKmS)
        .has<HeliocentricElements>(v.elements)
        .has<PlottedPath>(v.path, v.fromOrbit, v.toOrbit);
  });
  pin(+[](const FlybyTrajectory& v, Members m) {
    m.has<std::vector<UtcDate>>(v.dates)
        .has<double>(v.timeOfFlightDays, v.totalDeltaVKmS, v.departureVInfKmS, v.c3Km2S2, v.arrivalVInfKmS,
                     v.departureDeltaVKmS, v.arrivalDeltaVKmS)
        .has<std::vector<SequenceFlyby>>(v.flybys)
        .has<std::vector<SequenceLeg>>(v.legs)
        .has<double>(v.evaluations);
  });
  pin(+[](const FlybySearchMethods& v, Members m) {
    m.has<Omissible<std::optional<FlybyTrajectory>>>(v.grid, v.local, v.global);
  });
  pin(+[](const GravityInput& v, Members m) { m.hasDefault<int>(v.degree, 2).has<int>(v.order); });
  pin(+[](const DragInput& v, Members m) {
    m.hasDefault<AtmosphereModel>(v.model, AtmosphereModel::exponential)
        .hasDefault<double>(v.dragCoefficient, 2.2)
        .has<double>(v.areaM2, v.massKg)
        .hasDefault<bool>(v.corotation, true)
        .has<std::optional<double>>(v.exponent)
        .has<std::optional<SolarActivity>>(v.solarActivity)
        .has<std::optional<double>>(v.solarFluxSfu);
  });
  pin(+[](const RadiationInput& v, Members m) {
    m.hasDefault<double>(v.reflectivity, 1.3)
        .has<double>(v.areaM2, v.massKg)
        .hasDefault<ShadowModel>(v.shadow, ShadowModel::conical);
  });
  pin(+[](const ThrustInput& v, Members m) {
    m.hasDefault<ThrustAxes>(v.axes, ThrustAxes::rsw).has<Vector3>(v.accelerationMS2);
  });
  pin(+[](const Forces& v, Members m) {
    m.has<std::optional<GravityInput>>(v.gravity)
        .has<bool>(v.sun, v.moon, v.earth)
        .has<std::optional<DragInput>>(v.drag)
        .has<std::optional<RadiationInput>>(v.radiation)
        .has<std::optional<ThrustInput>>(v.thrust);
  });
  pin(+[](const PortraitCurve& v, Members m) {
    m.has<double>(v.offset).has<Series>(v.timeDays, v.eccentricity, v.argumentOfPerigeeDeg);
  });
  pin(+[](const EquilibriumPoint& v, Members m) {
    m.has<double>(v.longitudeDeg, v.radiusKm).has<bool>(v.stable).has<double>(v.librationPeriodDays);
  });
  pin(+[](const GeoDriftCurve& v, Members m) {
    m.has<Series>(v.longitudeDeg, v.accelerationDegDay2, v.annualDeltaVKmS);
  });
  pin(+[](const DriftOrbit& v, Members m) {
    m.has<double>(v.semiMajorAxisKm, v.eccentricity, v.perigeeAltitudeKm, v.apogeeAltitudeKm, v.keplerianPeriodMin);
  });
  pin(+[](const RepositionTradeOff& v, Members m) {
    m.has<Series>(v.driftOrbits, v.driftTimeHours, v.totalDeltaVKmS);
  });
  pin(+[](const DeadbandCycle& v, Members m) {
    m.has<double>(v.cycleDays, v.driftRateDegDay, v.deltaVPerCycleKmS, v.semiMajorAxisOffsetKm, v.burnLongitudeDeg,
                  v.burnKmS, v.transferEccentricity);
  });
  pin(+[](const DeadbandDrift& v, Members m) { m.has<Series>(v.timeDays, v.offsetDeg); });
  pin(+[](const HohmannBetweenCircles& v, Members m) {
    m.has<double>(v.departureDeltaVKmS, v.arrivalDeltaVKmS, v.totalDeltaVKmS, v.timeOfFlightDays, v.phaseAngleDeg,
                  v.synodicPeriodDays);
  });
  pin(+[](const HohmannWithTurn& v, Members m) {
    m.has<Spread<HohmannBetweenCircles>>(v.transfer).has<double>(v.departurePlaneChangeDeg);
  });
  pin(+[](const HohmannInSteps& v, Members m) {
    m.has<double>(v.resizeDeltaVKmS, v.planeChangeDeltaVKmS, v.apseRotationDeltaVKmS, v.totalDeltaVKmS);
  });
  pin(+[](const IntegratedConstants& v, Members m) {
    m.has<Spread<DesignConstants>>(v.design)
        .hasDefault<double>(v.flattening, earth::flattening)
        .hasDefault<double>(v.solarPressureNM2, 4.56e-6)
        .hasDefault<double>(v.moonMuKm3S2, moon::muKm3S2)
        .hasDefault<double>(v.sunMuKm3S2, sun::muKm3S2);
  });
  pin(+[](const ShootingRound& v, Members m) { m.has<double>(v.semiMajorAxisKm, v.residualDeg); });
  pin(+[](const NodeDeparture& v, Members m) {
    m.has<std::optional<UtcDate>>(v.epoch)
        .has<double>(v.eccentricity)
        .has<std::optional<double>>(v.inclinationDeg, v.raanDeg, v.nodeLongitudeDeg)
        .has<double>(v.argumentOfPerigeeDeg)
        .has<std::optional<Forces>>(v.forces)
        .has<IntegratedConstants>(v.constants);
  });
  pin(+[](const NodeCrossings& v, Members m) { m.has<Series>(v.timeS, v.longitudeDeg, v.driftKm); });
  pin(+[](const IntegratedCycle& v, Members m) {
    m.has<double>(v.semiMajorAxisKm, v.raanDeg)
        .has<int>(v.orbits, v.days)
        .has<double>(v.repeatDays, v.nodalPeriodMin, v.keplerianPeriodMin, v.closureDeg, v.closureKm)
        .has<NodeCrossings>(v.nodes)
        .has<IntegratedConstants>(v.constants)
        .has<Warnings>(v.warnings);
  });
  pin(+[](const InventoryCurve& v, Members m) {
    m.has<int>(v.orbits, v.days)
        .hasDefault<bool>(v.coprime, true)
        .has<Series>(v.semiMajorAxisKm, v.altitudeKm)
        .has<Omissible<Series>>(v.compareSemiMajorAxisKm, v.differenceKm);
  });
  pin(+[](const InventoryCandidate& v, Members m) {
    m.has<int>(v.orbits, v.days)
        .has<double>(v.semiMajorAxisKm, v.altitudeKm, v.inclinationDeg, v.nodalPeriodMin, v.trackSpacingKm);
  });
  pin(+[](const LambertSolution& v, Members m) {
    m.has<int>(v.revolutions)
        .hasDefault<LambertBranch>(v.branch, LambertBranch::Single)
        .has<Vector3>(v.velocity1KmS, v.velocity2KmS)
        .has<double>(v.semiMajorAxisKm, v.eccentricity, v.periapsisKm)
        .has<Omissible<PlottedPath>>(v.path);
  });
  pin(+[](const SolarFluxLevels& v, Members m) { m.has<std::optional<double>>(v.low, v.mean, v.high); });
  pin(+[](const DecayHistory& v, Members m) {
    m.has<Series>(v.timeYears, v.perigeeAltitudeKm, v.apogeeAltitudeKm, v.solarFluxSfu);
  });
  pin(+[](const LifetimeEstimate& v, Members m) {
    m.has<double>(v.lifetimeYears)
        .has<std::optional<UtcDate>>(v.reentryDate)
        .has<bool>(v.within5Years, v.within25Years)
        .has<Series>(v.annualDeltaVKmS)
        .has<DecayHistory>(v.history);
  });
  pin(+[](const LightingHistory& v, Members m) {
    m.has<Series>(v.timeDays, v.betaDeg, v.eclipseFraction, v.eclipseDurationMin, v.localTimeOfAscendingNodeHours);
  });
  pin(+[](const EclipseFreeSeason& v, Members m) {
    m.has<UtcDate>(v.startDate, v.endDate).has<double>(v.durationDays);
  });
  pin(+[](const HorizonsRecord& v, Members m) {
    m.has<double>(v.julianDateTdb, v.periapsisKm, v.eccentricity, v.inclinationDeg, v.raanDeg, v.argumentOfPeriapsisDeg,
                  v.trueAnomalyDeg);
  });
  pin(+[](const HorizonsTable& v, Members m) {
    m.has<double>(v.muKm3S2).has<bool>(v.ecliptic).has<std::vector<HorizonsRecord>>(v.records);
  });
  pin(+[](const ElementSet& v, Members m) {
    m.has<std::string>(v.name)
        .has<std::optional<int>>(v.catalogNumber)
        .has<UtcDate>(v.epoch)
        .has<double>(v.meanMotionRevPerDay, v.eccentricity, v.inclinationDeg, v.raanDeg, v.argumentOfPerigeeDeg,
                     v.meanAnomalyDeg, v.bStarPerEarthRadius)
        .has<Warnings>(v.warnings);
  });
  pin(+[](const OrbitInput& v, Members m) {
    m.has<std::optional<UtcDate>>(v.epoch)
        .has<std::optional<double>>(v.semiMajorAxisKm, v.eccentricity, v.perigeeAltitudeKm, v.apogeeAltitudeKm,
                                    v.inclinationDeg, v.raanDeg, v.argumentOfPerigeeDeg, v.trueAnomalyDeg,
                                    v.meanAnomalyDeg)
        .has<std::optional<ElementKind>>(v.kind)
        .has<std::optional<Vector3>>(v.positionKm, v.velocityKmS)
        .has<std::optional<ElementSet>>(v.tle, v.omm);
  });
  pin(+[](const DesignConstants& v, Members m) {
    m.hasDefault<double>(v.muKm3S2, earth::muKm3S2)
        .hasDefault<double>(v.radiusKm, earth::radiusKm)
        .hasDefault<double>(v.rotationRateRadS, earth::rotationRateRadS)
        .hasDefault<double>(v.yearDays, earth::yearDays)
        .hasDefault<double>(v.j2, earth::j2)
        .hasDefault<double>(v.j3, earth::j3)
        .hasDefault<double>(v.j4, earth::j4);
  });
  pin(+[](const OrbitSize& v, Members m) { m.has<std::optional<double>>(v.semiMajorAxisKm, v.altitudeKm); });
  pin(+[](const RepeatDesign& v, Members m) {
    m.has<int>(v.orbits, v.days)
        .has<std::optional<double>>(v.inclinationDeg)
        .has<bool>(v.sunSynchronous)
        .has<std::optional<double>>(v.eccentricity)
        .has<bool>(v.frozen)
        .hasDefault<SecularMethod>(v.method, SecularMethod::J2J4);
  });
  pin(+[](const DesignPeriods& v, Members m) {
    m.has<double>(v.keplerianPeriodMin, v.nodalPeriodMin, v.nodalDayMin, v.fundamentalIntervalDeg, v.raanRateDegDay,
                  v.argumentOfPerigeeRateDegDay);
  });
  pin(+[](const SunSynchronousLine& v, Members m) { m.has<Series>(v.altitudeKm, v.inclinationDeg); });
  pin(+[](const DesignRound& v, Members m) {
    m.has<double>(v.semiMajorAxisKm, v.eccentricity, v.inclinationDeg, v.residualDegDay);
  });
  pin(+[](const OrbitTransferPath& v, Members m) { m.has<Series>(v.timeS, v.xKm, v.yKm, v.zKm); });
  pin(+[](const OrbitTransferBurn& v, Members m) {
    m.has<double>(v.timeS, v.radiusKm, v.speedBeforeKmS, v.speedAfterKmS, v.planeChangeDeg, v.deltaVKmS)
        .has<Vector3>(v.deltaVRswKmS, v.positionKm);
  });
  pin(+[](const OrbitTransferPlan& v, Members m) {
    m.hasDefault<DepartureApsis>(v.departAt, DepartureApsis::Periapsis)
        .has<double>(v.totalDeltaVKmS, v.timeOfFlightS, v.propellantKg)
        .has<std::vector<OrbitTransferBurn>>(v.burns)
        .has<OrbitTransferPath>(v.path);
  });
  pin(+[](const OrbitTransferEllipse& v, Members m) { m.has<double>(v.semiMajorAxisKm, v.eccentricity, v.periodS); });
  pin(+[](const GroundStation& v, Members m) { m.has<double>(v.latitudeDeg, v.longitudeDeg, v.altitudeKm); });
  pin(+[](const Sighting& v, Members m) {
    m.has<double>(v.timeS).has<UtcDate>(v.date).has<double>(v.azimuthDeg, v.elevationDeg, v.rangeKm);
  });
  pin(+[](const Pass& v, Members m) {
    m.has<Sighting>(v.rise, v.culmination, v.set).has<double>(v.durationS).has<bool>(v.partial);
  });
  pin(+[](const SightingHistory& v, Members m) { m.has<Series>(v.timeS, v.azimuthDeg, v.elevationDeg, v.rangeKm); });
  pin(+[](const ContactStatistics& v, Members m) { m.has<double>(v.passesPerDay, v.contactMinPerDay, v.longestGapS); });
  pin(+[](const AxisSpacing& v, Members m) {
    m.has<std::optional<double>>(v.stepDays).has<std::optional<int>>(v.count);
  });
  pin(+[](const PorkchopDateAxis& v, Members m) {
    m.has<UtcDate>(v.start, v.end).has<Spread<AxisSpacing>>(v.spacing);
  });
  pin(+[](const PorkchopFlightAxis& v, Members m) {
    m.has<double>(v.minDays, v.maxDays).has<Spread<AxisSpacing>>(v.spacing);
  });
  pin(+[](const PorkchopConstraints& v, Members m) {
    m.has<std::optional<double>>(v.maxDepartureVInfKmS, v.maxC3Km2S2, v.maxArrivalVInfKmS, v.maxDeclinationDeg,
                                 v.minTimeOfFlightDays, v.maxTimeOfFlightDays);
  });
  pin(+[](const PorkchopAxes& v, Members m) {
    m.has<int>(v.rows, v.columns)
        .has<std::vector<UtcDate>>(v.departureDates)
        .has<Omissible<std::vector<UtcDate>>>(v.arrivalDates)
        .has<Omissible<Series>>(v.flightTimesDays);
  });
  pin(+[](const PorkchopGrids& v, Members m) {
    m.has<Series>(v.c3Km2S2, v.arrivalVInfKmS, v.totalDeltaVKmS, v.timeOfFlightDays, v.declinationDeg);
  });
  pin(+[](const PorkchopCell& v, Members m) { m.has<Spread<TransferArc>>(v.arc).has<int>(v.row, v.column); });
  pin(+[](const PorkchopOptima& v, Members m) {
    m.has<PorkchopCell>(v.best)
        .has<std::vector<TransferArc>>(v.windows)
        .has<TransferArc>(v.refined)
        .has<std::optional<PorkchopCell>>(v.constrainedBest)
        .has<std::optional<TransferArc>>(v.constrainedRefined)
        .has<Warnings>(v.warnings)
        .has<TransferConstants>(v.constants);
  });
  pin(+[](const Eclipse& v, Members m) { m.has<double>(v.startS, v.umbraStartS, v.umbraEndS, v.endS); });
  pin(+[](const TrajectoryEvents& v, Members m) {
    m.has<std::optional<TrajectoryPoint>>(v.reentry)
        .has<std::vector<TrajectoryPoint>>(v.ascendingNodes, v.descendingNodes)
        .has<std::vector<Eclipse>>(v.eclipses);
  });
  pin(+[](const MoonApproach& v, Members m) {
    m.has<double>(v.timeS).has<UtcDate>(v.date).has<double>(v.distanceKm).has<Vector3>(v.positionKm, v.velocityKmS);
  });
  pin(+[](const FrameAxes& v, Members m) { m.has<Vector3>(v.x, v.y, v.z); });
  pin(+[](const NearReturn& v, Members m) { m.has<int>(v.orbits).has<double>(v.days, v.closureDeg); });
  pin(+[](const SubCycle& v, Members m) { m.has<int>(v.days, v.orbits, v.offsetSpacings); });
  pin(+[](const RepeatGroundTrack& v, Members m) { m.has<Series>(v.timeS, v.longitudeDeg, v.latitudeDeg); });
  pin(+[](const NodeElements& v, Members m) {
    m.has<double>(v.semiMajorAxisKm, v.eccentricity, v.inclinationDeg, v.argumentOfPerigeeDeg, v.trueAnomalyDeg);
  });
  pin(+[](const MethodAnswer& v, Members m) {
    m.hasDefault<SecularMethod>(v.method, SecularMethod::J2J4)
        .has<double>(v.semiMajorAxisKm, v.altitudeKm, v.inclinationDeg, v.differenceKm);
  });
  pin(+[](const RevisitByLatitude& v, Members m) {
    m.has<Series>(v.latitudeDeg, v.coveredFraction, v.meanGapDays, v.longestGapDays);
  });
  pin(+[](const PlannedBurn& v, Members m) {
    m.has<Vector3>(v.deltaVKmS)
        .hasDefault<BurnAxes>(v.axes, BurnAxes::rsw)
        .has<std::optional<double>>(v.timeS)
        .has<std::optional<BurnPlace>>(v.at)
        .has<std::optional<int>>(v.count);
  });
  pin(+[](const TrajectoryPoint& v, Members m) {
    m.has<double>(v.timeS)
        .has<UtcDate>(v.date)
        .has<Vector3>(v.positionKm, v.velocityKmS)
        .has<double>(v.semiMajorAxisKm, v.eccentricity, v.inclinationDeg, v.raanDeg, v.argumentOfPerigeeDeg,
                     v.trueAnomalyDeg, v.meanAnomalyDeg, v.altitudeKm, v.latitudeDeg, v.longitudeDeg);
  });
  pin(+[](const FlownBurn& v, Members m) { m.has<TrajectoryPoint>(v.before, v.after); });
  pin(+[](const AccelerationHistory& v, Members m) {
    m.has<Omissible<Series>>(v.gravity, v.sun, v.moon, v.earth, v.drag, v.radiation, v.thrust);
  });
  pin(+[](const TrajectoryHistory& v, Members m) {
    m.has<Series>(v.timeS, v.xKm, v.yKm, v.zKm, v.vxKmS, v.vyKmS, v.vzKmS, v.semiMajorAxisKm, v.eccentricity,
                  v.inclinationDeg, v.raanDeg, v.argumentOfPerigeeDeg, v.trueAnomalyDeg, v.meanAnomalyDeg, v.altitudeKm,
                  v.latitudeDeg, v.longitudeDeg)
        .has<AccelerationHistory>(v.accelerationMS2);
  });
  pin(+[](const BodyConstants& v, Members m) {
    m.has<Omissible<double>>(v.muKm3S2, v.radiusKm, v.sphereOfInfluenceKm);
  });
  pin(+[](const TransferConstants& v, Members m) {
    m.hasDefault<double>(v.sunMuKm3S2, sun::muKm3S2)
        .hasDefault<double>(v.auKm, sun::auKm)
        .has<std::map<std::string, BodyConstants>>(v.bodies);
  });
  pin(+[](const BodyElements& v, Members m) {
    m.has<double>(v.eccentricity, v.inclinationDeg, v.raanDeg, v.argumentOfPeriapsisDeg)
        .has<std::optional<double>>(v.semiMajorAxisAu, v.meanAnomalyDeg)
        .has<std::optional<UtcDate>>(v.epoch)
        .has<std::optional<double>>(v.periapsisAu)
        .has<std::optional<UtcDate>>(v.periapsisDate)
        .has<std::optional<double>>(v.muKm3S2, v.radiusKm);
  });
  pin(+[](const BodyInput& v, Members m) {
    m.has<std::string>(v.name).has<std::optional<BodyElements>>(v.elements).has<std::optional<UtcDate>>(v.osculatesAt);
  });
  pin(+[](const EndOrbit& v, Members m) {
    m.has<std::optional<double>>(v.altitudeKm, v.periapsisAltitudeKm, v.periapsisRadiusKm, v.apoapsisAltitudeKm,
                                 v.eccentricity);
  });
  pin(+[](const EndBurnInputs& v, Members m) {
    m.has<std::optional<EndOrbit>>(v.parkingOrbit, v.captureOrbit)
        .hasDefault<ArrivalMode>(v.arrivalMode, ArrivalMode::Rendezvous);
  });
  pin(+[](const TransferArc& v, Members m) {
    m.has<UtcDate>(v.departure, v.arrival)
        .has<double>(v.timeOfFlightDays)
        .has<int>(v.revolutions)
        .hasDefault<LambertBranch>(v.branch, LambertBranch::Single)
        .has<double>(v.transferAngleDeg)
        .hasDefault<int>(v.type, 1)
        .has<double>(v.departureVInfKmS, v.c3Km2S2, v.arrivalVInfKmS, v.departureDeltaVKmS, v.arrivalDeltaVKmS,
                     v.totalDeltaVKmS, v.rightAscensionDeg, v.declinationDeg);
  });
  pin(+[](const HeliocentricElements& v, Members m) {
    m.has<double>(v.semiMajorAxisAu, v.periapsisAu, v.eccentricity, v.inclinationDeg, v.raanDeg,
                  v.argumentOfPeriapsisDeg, v.trueAnomalyDeg);
  });
  pin(+[](const PlottedPath& v, Members m) {
    m.has<Series>(v.timeDays, v.xKm, v.yKm, v.zKm).has<Omissible<Series>>(v.vxKmS, v.vyKmS, v.vzKmS);
  });
  pin(+[](const UtcDate& v, Members m) {
    m.hasDefault<int>(v.year, 2000)
        .hasDefault<int>(v.month, 1)
        .hasDefault<int>(v.day, 1)
        .has<int>(v.hour, v.minute)
        .has<double>(v.second);
  });
}

}  // namespace release_1_0_0_types
