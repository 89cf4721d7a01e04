#include "analysis/pass_finder.hpp"

#include <algorithm>

#include "numerics/roots.hpp"

namespace osculate {

PassFinder::PassFinder(Motion motion, const CentralBody& body, RunFrame frame, const GeodeticPoint& station,
                       double maskRad)
    : motion_{std::move(motion)},
      body_{body},
      frame_{std::move(frame)},
      stationKm_{body.shape().bodyFixedKm(station)},
      toEastNorthUp_{eastNorthUpAxes(station)},
      maskRad_{maskRad},
      sinMask_{std::sin(maskRad)} {}

LineOfSight PassFinder::sightOf(double timeS, const State& state) const {
  const Vec3 earthFixedKm = frame_.toBodyFixed(timeS) * state.positionKm;
  return {.timeS = timeS, .eastNorthUpKm = toEastNorthUp_ * (earthFixedKm - stationKm_)};
}

LineOfSight PassFinder::sightAt(double timeS) const { return sightOf(timeS, motion_(timeS)); }

/// Near the mask, an angle so small that a rise and fall within it stays under 0.001°. Far below, half the time that
/// the satellite needs to get there.
double PassFinder::safeSampleStepS(const LineOfSight& sight, const State& state) const {
  constexpr double fineRad = 0.03;
  constexpr double coarseRad = 0.4;
  const double r = state.positionKm.norm();
  const double speedKmS = std::max(state.velocityKmS.norm(), std::sqrt(body_.muKm3S2 / r)) + body_.rotationRateRadS * r;
  const double belowRad = std::clamp(maskRad_ - std::asin(std::clamp(sight.sinElevation(), -1.0, 1.0)), 0.0, pi / 2);
  const double toMaskKm = sight.eastNorthUpKm.norm() * std::sin(belowRad);
  return std::clamp(toMaskKm / 2, fineRad * r, coarseRad * r) / speedKmS;
}

void PassFinder::sampleSpan(double startS, double endS) {
  constexpr int maxSamples = 100'000;
  sights_ = {sightAt(startS)};
  // A sample just inside each end gives the slope there, and so shows an extremum in the first or last interval.
  const double insetS = std::min(1e-3, (endS - startS) / 4);
  for (double timeS = startS + insetS; timeS < endS - 2 * insetS;) {
    const State state = motion_(timeS);
    sights_.push_back(sightOf(timeS, state));
    timeS += std::max({insetS, (endS - startS) / maxSamples, safeSampleStepS(sights_.back(), state)});
  }
  sights_.push_back(sightAt(endS - insetS));
  sights_.push_back(sightAt(endS));
}

void PassFinder::addExtrema() {
  const std::size_t sampled = sights_.size();
  for (std::size_t index = 1; index + 1 < sampled; ++index) {
    const double before = sights_[index - 1].sinElevation();
    const double here = sights_[index].sinElevation();
    const double after = sights_[index + 1].sinElevation();
    const bool top = here >= before && here > after;
    const bool dipInPass = here > sinMask_ && here <= before && here < after;
    if (!top && !dipInPass) continue;
    const auto depth = [&](double timeS) { return (top ? -1 : 1) * sightAt(timeS).sinElevation(); };
    sights_.push_back(sightAt(findMinimum(depth, sights_[index - 1].timeS, sights_[index + 1].timeS).at));
  }
  std::ranges::sort(sights_, {}, &LineOfSight::timeS);
}

void PassFinder::detectCrossing(const LineOfSight& from, const LineOfSight& to) {
  if (inPass_ != (to.sinElevation() > sinMask_)) {
    const double rootS =
        findRoot([this](double timeS) { return sightAt(timeS).sinElevation() - sinMask_; }, from.timeS, to.timeS, 1e-6);
    // With no root, the crossing lies within rounding of where two spans meet.
    const LineOfSight crossing = std::isnan(rootS) ? from : sightAt(rootS);
    inPass_ = !inPass_;
    if (inPass_) passes_.push_back({.rise = crossing, .culmination = crossing});
    passes_.back().set = crossing;
  }
  if (inPass_ && to.sinElevation() > passes_.back().culmination.sinElevation()) passes_.back().culmination = to;
}

void PassFinder::search(double startS, double endS, bool isLast) {
  sampleSpan(startS, endS);
  addExtrema();
  if (!started_ && sights_.front().sinElevation() > sinMask_) {
    passes_.push_back({.rise = sights_.front(), .culmination = sights_.front(), .partial = true});
    inPass_ = true;
  }
  started_ = true;
  for (std::size_t index = 1; index < sights_.size(); ++index) detectCrossing(sights_[index - 1], sights_[index]);
  if (inPass_ && isLast) {
    passes_.back().set = sights_.back();
    passes_.back().partial = true;
  }
}

}  // namespace osculate
