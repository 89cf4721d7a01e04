#include "forces/atmosphere.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <string_view>
#include <vector>

#include "numerics/angles.hpp"
#include "numerics/text.hpp"

namespace osculate {
namespace {

constexpr std::string_view exponentialText =
#include "data/atmosphere-exponential.txt.inc"
    ;
constexpr std::string_view harrisPriesterText =
#include "data/atmosphere-harris-priester.txt.inc"
    ;
constexpr std::string_view solarText =
#include "data/atmosphere-solar.txt.inc"
    ;

/// The flux of each column of the solar table.
constexpr std::array<double, 11> tabulatedFluxesSfu{60, 70, 80, 100, 120, 140, 160, 180, 200, 225, 250};

/// Where a value lies in a rising list: after entry `index`, by `fraction` of the way to the next.
/// The first and last intervals extend without limit.
struct Place {
  std::size_t index;
  double fraction;
};

Place placeIn(std::span<const double> list, double value) {
  const auto above = std::upper_bound(list.begin() + 1, list.end() - 1, value);
  return {.index = static_cast<std::size_t>(above - list.begin() - 1),
          .fraction = (value - above[-1]) / (*above - above[-1])};
}

struct AirTable {
  std::vector<double> heightsKm;
  std::vector<std::vector<double>> columns;

  [[nodiscard]] double interpolated(std::size_t column, Place row) const {
    const double below = columns[column][row.index];
    return below + row.fraction * (columns[column][row.index + 1] - below);
  }
};

/// Keeps the logarithms of the first `densityColumns` after the height.
AirTable readAirTable(std::string_view text, std::size_t densityColumns) {
  AirTable table;
  for (const TableRow& row : tableRows(text, ' ')) {
    table.heightsKm.push_back(row.number(0));
    table.columns.resize(row.cells.size() - 1);
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
      const double value = row.number(column + 1);
      table.columns[column].push_back(column < densityColumns ? std::log(value) : value);
    }
  }
  return table;
}

const AirTable& airTable(AtmosphereModel model) {
  static const std::array tables{readAirTable(exponentialText, 1), readAirTable(harrisPriesterText, 2),
                                 readAirTable(solarText, tabulatedFluxesSfu.size())};
  return tables[static_cast<std::size_t>(model)];
}

}  // namespace

double exponentialDensityKgM3(double altitudeKm) {
  const AirTable& table = airTable(AtmosphereModel::exponential);
  const Place place = placeIn(table.heightsKm, altitudeKm);
  const std::size_t row = place.index + (place.fraction >= 1 ? 1 : 0);
  const double scaleHeightKm = table.columns[1][row];
  return std::exp(table.columns[0][row] - (altitudeKm - table.heightsKm[row]) / scaleHeightKm);
}

double harrisPriesterDensityKgM3(double altitudeKm, double cosineFromBulge, double exponent) {
  const AirTable& table = airTable(AtmosphereModel::harrisPriester);
  if (altitudeKm > table.heightsKm.back()) return 0;
  const Place row = placeIn(table.heightsKm, altitudeKm);
  const double least = std::exp(table.interpolated(0, row));
  const double greatest = std::exp(table.interpolated(1, row));
  return least + (greatest - least) * std::pow(std::max(0.0, (1 + cosineFromBulge) / 2), exponent / 2);
}

double solarModelDensityKgM3(double altitudeKm, double fluxSfu) {
  const AirTable& table = airTable(AtmosphereModel::solar);
  const Place row = placeIn(table.heightsKm, altitudeKm);
  const Place column = placeIn(tabulatedFluxesSfu, fluxSfu);
  const double quieter = table.interpolated(column.index, row);
  return std::exp(quieter + column.fraction * (table.interpolated(column.index + 1, row) - quieter));
}

std::span<const double> layerHeightsKm(AtmosphereModel model) { return airTable(model).heightsKm; }

double SolarFlux::atSfu(Instant when) const {
  if (activity == SolarActivity::constant) return levelSfu;
  static const Instant minimum = Instant::fromUtc({.year = 2019, .month = 12, .day = 1});
  constexpr double quietSfu = 70;
  const double phase = wrapTo(secondsBetween(minimum, when) / (11 * daysPerJulianYear * secondsPerDay), 1);
  return quietSfu + (levelSfu - quietSfu) * square(std::sin(pi * std::pow(phase, 0.7)));
}

}  // namespace osculate
