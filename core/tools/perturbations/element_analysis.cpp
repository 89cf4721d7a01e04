#include "tools/perturbations/element_analysis.hpp"

#include <algorithm>

#include "analysis/spectrum.hpp"
#include "analysis/trend.hpp"
#include "design/secular_rates.hpp"
#include "time/calendar.hpp"
#include "tools/shared/checks.hpp"

namespace osculate {
namespace {

constexpr std::size_t minAnalysedSamples = 64;
constexpr std::size_t peakCount = 10;

double cutoffPerDayOf(const AnalysisRequest& request, const AnalysedRun& run) {
  return request.windowS ? notANumber : request.cutoffPerDay.value_or(secondsPerDay / run.periodS / 2);
}

void checkAnalysedCount(const AnalysedRun& run) {
  if (run.sampleCount >= minAnalysedSamples) return;
  throw InputError{"stepS", "An analysis needs at least 64 evenly spaced samples, and a step of " + show(run.stepS) +
                                " s gives " + std::to_string(run.sampleCount) +
                                " before the run ends. Use a shorter step."};
}

void checkWindow(const AnalysisRequest& request, const AnalysedRun& run) {
  if (request.cutoffPerDay) {
    throw InputError{"analysis.windowS", "Give a window for a moving mean or a cutoff for a filter, but not both."};
  }
  const double windowS = *request.windowS;
  if (windowS >= 2 * run.stepS * (1 - 1e-12) && windowS <= run.durationS * (1 + 1e-12)) return;
  throw InputError{"analysis.windowS", "A window of " + show(windowS) + " s is out of range. Use from two steps, " +
                                           show(2 * run.stepS) + " s, to the duration, " + show(run.durationS) + " s."};
}

void checkCutoff(double cutoffPerDay, double stepS) {
  const double maxStepS = secondsPerDay / (2 * cutoffPerDay);
  if (stepS < maxStepS) return;
  throw InputError{"stepS", "A cutoff of " + show(cutoffPerDay) + " per day needs a step under " + show(maxStepS) +
                                " s, and the step is " + show(stepS) + " s. Shorten the step or lower the cutoff."};
}

Series smoothed(const Series& residuals, const AnalysisRequest& request, const AnalysedRun& run) {
  if (request.windowS)
    return movingMean(residuals, static_cast<std::size_t>(*request.windowS / (2 * run.stepS) + 1e-9));
  return lowPassWithoutLag(residuals, cutoffPerDayOf(request, run) * run.stepS / secondsPerDay);
}

void markSideLobes(std::vector<SpectralPeak>& peaks, double recordDays) {
  for (SpectralPeak& peak : peaks) {
    peak.sideLobe = std::ranges::any_of(peaks, [&](const SpectralPeak& line) {
      return isSideLobe({peak.frequencyPerDay, peak.amplitude}, {line.frequencyPerDay, line.amplitude}, recordDays);
    });
  }
}

void setJ2Drifts(PerElement<ElementAnalysis>& analyses, const PerElement<double>& averages, const AnalysedRun& run) {
  const SecularTheory firstOrder{.body = {.muKm3S2 = run.muKm3S2, .radiusKm = run.radiusKm, .j2 = run.j2},
                                 .model = SecularModel::secularJ2};
  const SecularRates rates =
      secularRates({averages.semiMajorAxisKm, averages.eccentricity, radians(averages.inclinationDeg)}, firstOrder);
  analyses.raanDeg.j2DriftPerDay = degrees(rates.raanRadS) * secondsPerDay;
  analyses.argumentOfPerigeeDeg.j2DriftPerDay = degrees(rates.argumentOfPerigeeRadS) * secondsPerDay;
}

}  // namespace

void checkAnalysis(const AnalysisRequest& request, const AnalysedRun& run, Warnings& warnings) {
  if (std::isnan(run.periodS)) {
    throw InputError{"analysis",
                     "An open orbit has no period, and so no drift or spectrum to analyse. Leave the analysis out."};
  }
  if (request.cutoffPerDay) requirePositive("analysis.cutoffPerDay", *request.cutoffPerDay, 1e12);
  if (request.windowS) checkWindow(request, run);
  checkAnalysedCount(run);
  if (!request.windowS) checkCutoff(cutoffPerDayOf(request, run), run.stepS);
  if (run.periodS < 8 * run.stepS) {
    warnings.push_back("With only " + show(run.periodS / run.stepS, 3) +
                       " samples per orbit, fast terms appear in the spectrum at false frequencies. Use a step of " +
                       show(run.periodS / 8, 3) + " s or less.");
  }
}

Job<AnalysisResult> analyseElements(AnalysisRequest request, AnalysedRun run, PerElement<const Series*> histories) {
  checkAnalysedCount(run);
  const double stepDays = run.stepS / secondsPerDay;
  PerElement<ElementAnalysis> analyses;
  PerElement<double> averages;
  for (std::size_t element = 0; element < 5; ++element) {
    const std::span samples{(histories.*PerElement<const Series*>::members()[element])->data(), run.sampleCount};
    ElementAnalysis& analysis = analyses.*PerElement<ElementAnalysis>::members()[element];
    const FittedLine line = fitLine(samples);
    averages.*PerElement<double>::members()[element] = line.mean;
    analysis.driftPerDay = line.slopePerSample / (run.backwards ? -stepDays : stepDays);

    Series residuals(samples.size());
    for (std::size_t index = 0; index < samples.size(); ++index) residuals[index] = samples[index] - line.at(index);
    analysis.trend = smoothed(residuals, request, run);
    for (std::size_t index = 0; index < samples.size(); ++index) analysis.trend[index] += line.at(index);

    const AmplitudeSpectrum spectrum{residuals, stepDays};
    analysis.frequencyPerDay = spectrum.frequenciesPerDay();
    analysis.amplitude = spectrum.amplitudes();
    for (const std::size_t bin : spectrum.highestBins(peakCount)) {
      const auto [frequencyPerDay, amplitude] = spectrum.peakNear(bin);
      analysis.peaks.push_back({.frequencyPerDay = frequencyPerDay, .amplitude = amplitude});
      // A short record is done in no time, and pausing would cost more than the work.
      if (samples.size() > 20'000)
        co_yield static_cast<double>(element * peakCount + analysis.peaks.size()) / (5 * peakCount);
    }
    std::ranges::sort(analysis.peaks, std::greater{}, &SpectralPeak::amplitude);
    markSideLobes(analysis.peaks, static_cast<double>(samples.size() - 1) * stepDays);
  }
  setJ2Drifts(analyses, averages, run);
  co_return AnalysisResult{.cutoffPerDay = cutoffPerDayOf(request, run), .elements = std::move(analyses)};
}

}  // namespace osculate
