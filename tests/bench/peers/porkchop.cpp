// A porkchop by pykep's Lambert solver. Only the arcs are timed: the planets' states cost it nothing.
// Usage: porkchop INPUT OUTPUT REPEATS. Both files are raw doubles; see ../porkchop.js. Prints the best time, in
// seconds.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <keplerian_toolbox/lambert_problem.hpp>
#include <limits>
#include <string>
#include <vector>

namespace {

using kep_toolbox::array3D;

struct Header {
  double rows, columns, maxRevolutions, muKm3S2;
};

struct Visit {
  double timeS;
  array3D positionKm, velocityKmS;
};

double distance(const array3D& a, const array3D& b) {
  return std::sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) + (a[2] - b[2]) * (a[2] - b[2]));
}

double totalDeltaVKmS(const Header& header, const Visit& from, const Visit& to) {
  const kep_toolbox::lambert_problem arcs{from.positionKm,
                                          to.positionKm,
                                          to.timeS - from.timeS,
                                          header.muKm3S2,
                                          0,
                                          static_cast<int>(header.maxRevolutions)};
  double least = std::numeric_limits<double>::infinity();
  for (std::size_t k = 0; k < arcs.get_v1().size(); ++k) {
    least = std::min(least, distance(arcs.get_v1()[k], from.velocityKmS) + distance(arcs.get_v2()[k], to.velocityKmS));
  }
  return least;
}

}  // namespace

int main(int /*count*/, char** arguments) {
  std::ifstream input{arguments[1], std::ios::binary};
  Header header{};
  input.read(reinterpret_cast<char*>(&header), sizeof header);
  std::vector<Visit> visits((std::filesystem::file_size(arguments[1]) - sizeof header) / sizeof(Visit));
  input.read(reinterpret_cast<char*>(visits.data()), static_cast<std::streamsize>(visits.size() * sizeof(Visit)));

  // The departures come first; then the arrivals, once for all rows or else for each row.
  const auto rows = static_cast<std::size_t>(header.rows);
  const auto columns = static_cast<std::size_t>(header.columns);
  const std::size_t arrivalsPerRow = visits.size() == rows + columns ? 0 : columns;
  std::vector<double> totals(rows * columns);
  double bestS = std::numeric_limits<double>::infinity();
  for (int repeat = 0; repeat < std::stoi(arguments[3]); ++repeat) {
    const auto start = std::chrono::steady_clock::now();
    for (std::size_t row = 0; row < rows; ++row) {
      for (std::size_t column = 0; column < columns; ++column) {
        totals[row * columns + column] =
            totalDeltaVKmS(header, visits[row], visits[rows + row * arrivalsPerRow + column]);
      }
    }
    bestS = std::min(bestS, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  std::ofstream{arguments[2], std::ios::binary}.write(reinterpret_cast<const char*>(totals.data()),
                                                      static_cast<std::streamsize>(totals.size() * sizeof(double)));
  std::printf("{\"seconds\": %.6f}\n", bestS);
}
