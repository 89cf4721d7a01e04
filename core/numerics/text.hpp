#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace osculate {

/// A number for a message, to at most `digits` significant digits.
[[nodiscard]] std::string show(double value, int digits = 7);

/// One row of a table in `core/data`.
struct TableRow {
  std::vector<std::string_view> cells;

  /// The number in a cell; `empty` if there is nothing in it.
  [[nodiscard]] double number(std::size_t column, double empty = 0) const;
};

/// The rows of an embedded table that start with `prefix`. A space as `separator` stands for any run of spaces.
/// The tables are our own and are not checked: this is not for users' text.
[[nodiscard]] std::vector<TableRow> tableRows(std::string_view table, char separator, std::string_view prefix = "");

}  // namespace osculate
