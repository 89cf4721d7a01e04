#include "tools/perturbations/observed_orbit.hpp"

#include <algorithm>

#include "analysis/element_series.hpp"
#include "bodies/ephemeris.hpp"
#include "frames/earth_orientation.hpp"
#include "frames/local_axes.hpp"
#include "numerics/text.hpp"
#include "osculate/errors.hpp"
#include "tools/shared/element_set_input.hpp"

namespace osculate {
namespace {

constexpr std::size_t mostObservations = 100'000;
constexpr double observationSlackS = 1e-3;

void checkObservationCount(std::size_t count, const std::string& field) {
  if (count >= 1 && count <= mostObservations) return;
  throw InputError{field, "There are " + std::to_string(count) + " records. Give from 1 to 100,000."};
}

State stateAtOwnEpoch(const ElementSet& set, const std::string& field) {
  const Sgp4State result = checkedSgp4(set, field).after(0);
  if (result.status == Sgp4Status::valid) return result.teme;
  throw InputError{field,
                   "SGP4 gives no orbit above the surface for the set of " + toIso(set.epoch) + ". Remove that set."};
}

State gcrfStateOf(const HorizonsRecord& record, const HorizonsTable& table) {
  constexpr double startOf1900 = 2415020.5;
  constexpr double endOf2100 = 2488434.5;
  const std::string name = "The record of JD " + show(record.julianDateTdb, 13);
  if (!(record.julianDateTdb >= startOf1900 && record.julianDateTdb <= endOf2100)) {
    throw InputError{"observations.horizons", name + " lies outside the years 1900 to 2100."};
  }
  const Elements elements{.semiLatusRectumKm = record.periapsisKm * (1 + record.eccentricity),
                          .eccentricity = record.eccentricity,
                          .inclinationRad = radians(record.inclinationDeg),
                          .raanRad = radians(record.raanDeg),
                          .argumentOfPeriapsisRad = radians(record.argumentOfPeriapsisDeg),
                          .trueAnomalyRad = radians(record.trueAnomalyDeg)};
  const State state = stateFromElements(elements, table.muKm3S2);
  const bool onConic = record.periapsisKm > 0 && record.eccentricity >= 0 &&
                       1 + record.eccentricity * std::cos(elements.trueAnomalyRad) > 0;
  if (!(onConic && state.positionKm.norm() < 1e12 && state.velocityKmS.norm() < 1e6 && table.muKm3S2 > 0)) {
    throw InputError{"observations.horizons",
                     name + " describes no orbit. Check its QR, EC and TA, and the header's GM."};
  }
  return table.ecliptic ? rotated(eclipticToEquator(), state) : state;
}

/// `angleDeg`, plus the whole turns that bring it nearest to the history at that time.
double onTurnOfHistory(double angleDeg, double timeS, const Series& historyTimeS, const Series& historyDeg) {
  const auto later = static_cast<std::size_t>(std::ranges::lower_bound(historyTimeS, timeS) - historyTimeS.begin());
  double nearDeg = historyDeg[std::min(later, historyDeg.size() - 1)];
  if (later > 0 && later < historyDeg.size()) {
    const double back = (historyTimeS[later] - timeS) / (historyTimeS[later] - historyTimeS[later - 1]);
    nearDeg += back * (historyDeg[later - 1] - nearDeg);
  }
  return nearDeg + wrap180(angleDeg - nearDeg);
}

PerElement<double> fiveElementsOf(const State& state, double muKm3S2) {
  const Elements elements = elementsFromState(state, muKm3S2);
  return {elements.semiMajorAxisKm(), elements.eccentricity, degrees(elements.inclinationRad),
          degrees(elements.raanRad), degrees(elements.argumentOfPeriapsisRad)};
}

}  // namespace

ObservedOrbit::ObservedOrbit(const ObservationsRequest& request, const OrbitRules& rules, Warnings& warnings)
    : rules_{rules}, fromElementSets_{!request.horizons} {
  if (!rules.aboutEarth)
    throw InputError{"observations", "Observations can be used only about the Earth. Remove them."};
  if (int{request.tle.has_value()} + int{request.omm.has_value()} + int{request.horizons.has_value()} != 1) {
    throw InputError{"observations", "Give exactly one text of observations: TLEs, OMMs or a Horizons table."};
  }
  if (request.horizons) {
    checkObservationCount(request.horizons->records.size(), "observations.horizons");
    for (const HorizonsRecord& record : request.horizons->records) {
      records_.push_back({Instant::fromTtJulianDate(record.julianDateTdb), gcrfStateOf(record, *request.horizons)});
    }
  } else {
    const std::vector<ElementSet>& sets = request.tle ? *request.tle : *request.omm;
    const std::string field = request.tle ? "observations.tle" : "observations.omm";
    checkObservationCount(sets.size(), field);
    for (const ElementSet& set : sets) {
      const State state = stateAtOwnEpoch(set, field);
      records_.push_back({Instant::fromUtc(set.epoch), state});
    }
  }
  warnings.insert(warnings.end(), request.warnings.begin(), request.warnings.end());

  // Of equal dates `unique` keeps the first, so turn the list round to keep the last.
  std::ranges::reverse(records_);
  std::ranges::stable_sort(records_, {}, &Record::when);
  records_.erase(std::ranges::unique(records_, {}, &Record::when).begin(), records_.end());
}

State ObservedOrbit::inRunFrame(const Record& record, Instant epoch) const {
  if (fromElementSets_)
    return rules_.fixedPole ? record.state : rotated(temeFromGcrf(record.when).transpose(), record.state);
  return rules_.fixedPole ? rotated(temeFromGcrf(epoch), record.state) : record.state;
}

StartingOrbit ObservedOrbit::start() const {
  const Record& first = records_.front();
  if (!(elementsFromState(first.state, rules_.muKm3S2).eccentricity < 1)) {
    throw InputError{
        fromElementSets_ ? "observations" : "observations.horizons",
        "The first record is not a bound orbit, so no run can start from it. Remove it, or give an orbit."};
  }
  return {.epoch = first.when, .state = inRunFrame(first, first.when)};
}

std::vector<ObservedState> ObservedOrbit::within(Instant epoch, double durationS) const {
  std::vector<ObservedState> met;
  for (const Record& record : records_) {
    const double timeS = secondsBetween(epoch, record.when);
    if (timeS < -observationSlackS || timeS > durationS + observationSlackS) continue;
    met.push_back({.timeS = std::clamp(timeS, 0.0, durationS), .state = inRunFrame(record, epoch)});
  }
  return met;
}

ObservationsResult ObservedOrbit::compare(const std::vector<ObservedState>& observed, const std::vector<State>& model,
                                          const Series& timeS, const Series& raanDeg,
                                          const Series& argumentOfPerigeeDeg, Warnings& warnings) const {
  ObservationsResult result;
  for (std::size_t index = 0; index < model.size(); ++index) {
    const auto& [atS, state] = observed[index];
    PerElement<double> seen = fiveElementsOf(state, rules_.muKm3S2);
    const PerElement<double> expected = fiveElementsOf(model[index], rules_.muKm3S2);
    seen.raanDeg = onTurnOfHistory(seen.raanDeg, atS, timeS, raanDeg);
    seen.argumentOfPerigeeDeg = onTurnOfHistory(seen.argumentOfPerigeeDeg, atS, timeS, argumentOfPerigeeDeg);
    result.timeS.push_back(atS);
    appendElements(result.observed, seen);
    appendElements(result.differences,
                   {seen.semiMajorAxisKm - expected.semiMajorAxisKm, seen.eccentricity - expected.eccentricity,
                    seen.inclinationDeg - expected.inclinationDeg, wrap180(seen.raanDeg - expected.raanDeg),
                    wrap180(seen.argumentOfPerigeeDeg - expected.argumentOfPerigeeDeg)});

    const auto& [position, velocity] = model[index];
    const Vec3 offsetKm = rswAxes(position, velocity) * (state.positionKm - position);
    result.radialKm.push_back(offsetKm.x());
    result.alongTrackKm.push_back(offsetKm.y());
    result.crossTrackKm.push_back(offsetKm.z());
    result.distanceKm.push_back(offsetKm.norm());
  }
  if (const std::size_t leftOut = records_.size() - model.size(); leftOut > 0) {
    warnings.push_back(std::to_string(leftOut) + " of the " + std::to_string(records_.size()) + " observations " +
                       (leftOut == 1 ? "lies outside the run and was" : "lie outside the run and were") + " left out.");
  }
  return result;
}

}  // namespace osculate
