#include "data/data_context.hpp"

#include <cmath>
#include <limits>
#include <string_view>

#include "numerics/text.hpp"

namespace osculate {
namespace {

constexpr std::string_view egm96Text =
#include "data/egm96.txt.inc"
    ;
constexpr std::string_view exponentialText =
#include "data/atmosphere-exponential.txt.inc"
    ;
constexpr std::string_view harrisPriesterText =
#include "data/atmosphere-harris-priester.txt.inc"
    ;
constexpr std::string_view solarText =
#include "data/atmosphere-solar.txt.inc"
    ;

const GravityTable& egm96() {
  static const GravityTable table = [] {
    GravityTable read;
    for (const TableRow& row : tableRows(egm96Text, ' ')) {
      read.harmonics.push_back({.c = row.number(2), .s = row.number(3)});
    }
    return read;
  }();
  return table;
}

/// The first `densityColumns` after the height are densities.
AtmosphereTable readAtmosphereTable(std::string_view text, std::size_t densityColumns) {
  AtmosphereTable table;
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

template <const std::string_view& text, std::size_t densityColumns = std::numeric_limits<std::size_t>::max()>
const AtmosphereTable& builtInAtmosphere() {
  static const AtmosphereTable table = readAtmosphereTable(text, densityColumns);
  return table;
}

}  // namespace

DataContext::DataContext()
    : earthGravity{egm96},
      exponentialAtmosphere{builtInAtmosphere<exponentialText, 1>},
      harrisPriesterAtmosphere{builtInAtmosphere<harrisPriesterText>},
      solarAtmosphere{builtInAtmosphere<solarText>} {}

}  // namespace osculate
