#pragma once

#include <cstddef>
#include <vector>

#include "osculate/base/series.hpp"

namespace osculate {

struct SpectralLine {
  double frequencyPerDay = 0;
  double amplitude = 0;
};

/// Whether `peak` is no higher than the Hann window's side lobes of `line`, in a record of that length.
[[nodiscard]] bool isSideLobe(const SpectralLine& peak, const SpectralLine& line, double recordDays);

/// The amplitudes of the sinusoids in evenly spaced samples, seen through a Hann window.
class AmplitudeSpectrum {
 public:
  /// By an FFT, padded to the next power of two.
  AmplitudeSpectrum(const Series& samples, double stepDays);

  /// From 0 to half the sample rate.
  [[nodiscard]] Series frequenciesPerDay() const;
  [[nodiscard]] const Series& amplitudes() const { return amplitudes_; }

  /// The bins of up to `count` local maxima, highest first.
  [[nodiscard]] std::vector<std::size_t> highestBins(std::size_t count) const;
  /// The top of the spectrum between a bin's two neighbours.
  [[nodiscard]] SpectralLine peakNear(std::size_t bin) const;

 private:
  [[nodiscard]] double amplitudeAt(double cyclesPerSample) const;

  /// Scaled so that the size of their Fourier sum is an amplitude.
  Series windowed_;
  double paddedCount_;
  double binPerDay_;
  Series amplitudes_;
};

}  // namespace osculate
