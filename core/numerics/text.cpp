#include "numerics/text.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

namespace osculate {
namespace {

/// Removes and returns what stands before the first `separator`.
std::string_view takeUntil(std::string_view& text, char separator) {
  const std::size_t end = std::min(text.find(separator), text.size());
  const std::string_view head = text.substr(0, end);
  text.remove_prefix(std::min(end + 1, text.size()));
  return head;
}

/// Digits as a whole number, scaled once by a power of ten: within an ulp, the same on every platform, and far
/// quicker than `strtod`, which works in emulated quadruple precision in WebAssembly.
double readDecimal(std::string_view text) {
  const bool negative = text.starts_with('-');
  std::uint64_t digits = 0;
  int exponent = 0;
  bool afterPoint = false;
  for (const char symbol : takeUntil(text, 'e')) {
    afterPoint = afterPoint || symbol == '.';
    if (symbol < '0' || symbol > '9') continue;
    digits = 10 * digits + static_cast<std::uint64_t>(symbol - '0');
    if (afterPoint) --exponent;
  }
  if (!text.empty()) exponent += static_cast<int>(readDecimal(text));
  double scale = 1;
  for (int k = std::abs(exponent); k > 0; --k) scale *= 10;
  const double size = exponent < 0 ? static_cast<double>(digits) / scale : static_cast<double>(digits) * scale;
  return negative ? -size : size;
}

}  // namespace

std::string show(double value, int digits) {
  std::array<char, 40> text{};
  std::snprintf(text.data(), text.size(), "%.*g", digits, value);
  return text.data();
}

double TableRow::number(std::size_t column, double empty) const {
  return column < cells.size() && !cells[column].empty() ? readDecimal(cells[column]) : empty;
}

std::vector<TableRow> tableRows(std::string_view table, char separator, std::string_view prefix) {
  std::vector<TableRow> rows;
  while (!table.empty()) {
    std::string_view line = takeUntil(table, '\n');
    if (line.empty() || !line.starts_with(prefix)) continue;
    auto& cells = rows.emplace_back().cells;
    while (!line.empty()) {
      const std::string_view cell = takeUntil(line, separator);
      if (separator != ' ' || !cell.empty()) cells.push_back(cell);
    }
  }
  return rows;
}

}  // namespace osculate
