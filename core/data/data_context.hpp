#pragma once

#include <memory>
#include <utility>
#include <vector>

namespace osculate {

/// Fully normalised coefficients of a gravity field, from degree 2 on.
struct GravityTable {
  struct Harmonic {
    double c = 0;
    double s = 0;
  };
  /// Through the orders of each degree in turn.
  std::vector<Harmonic> harmonics;

  [[nodiscard]] Harmonic at(int degree, int order) const { return harmonics.at(degree * (degree + 1) / 2 + order - 3); }
};

/// Quantities by geodetic height. Densities, in kg/m³, are kept as their logarithms.
struct AtmosphereTable {
  /// Rising. The density has a kink at each.
  std::vector<double> heightsKm;
  std::vector<std::vector<double>> columns;
};

/// A table that is built in, and read when first needed, unless another has been put in its place. Cheap to copy.
template <class Table>
class TableSource {
 public:
  explicit TableSource(const Table& (*builtIn)()) : builtIn_{builtIn} {}

  void replace(Table table) { replacement_ = std::make_shared<const Table>(std::move(table)); }
  [[nodiscard]] const Table& operator*() const { return replacement_ ? *replacement_ : builtIn_(); }

 private:
  const Table& (*builtIn_)();
  std::shared_ptr<const Table> replacement_;
};

/// The tables that the forces read. `DataContext{}` has those of `core/data`, whose headers give their sources.
struct DataContext {
  DataContext();

  /// EGM96 to degree 70.
  TableSource<GravityTable> earthGravity;
  /// The density at the base of each layer, and its scale height in km.
  TableSource<AtmosphereTable> exponentialAtmosphere;
  /// The minimum and the maximum density over the day.
  TableSource<AtmosphereTable> harrisPriesterAtmosphere;
  /// The density at each of the fluxes F10.7 that `solarModelDensityKgM3` lists.
  TableSource<AtmosphereTable> solarAtmosphere;
};

}  // namespace osculate
