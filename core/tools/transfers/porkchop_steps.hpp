#pragma once

#include "osculate/porkchop.hpp"
#include "transfers/grid_minima.hpp"

// `porkchop` in steps, so that its rows can be spread over several workers.
namespace osculate {

struct PorkchopLayout {
  int rows = 0;
  int columns = 0;
  /// The rows of every band but perhaps the last.
  int bandRows = 0;
};

/// Checks the request.
[[nodiscard]] PorkchopLayout porkchopLayout(const PorkchopRequest& request);

[[nodiscard]] PorkchopAxes porkchopAxes(const PorkchopRequest& request);

struct PorkchopBandRequest {
  PorkchopRequest porkchop;
  int firstRow = 0;
};

struct PorkchopBand {
  PorkchopGrids grids;
  GridMinima gridMinima;
};

[[nodiscard]] PorkchopBand porkchopBand(const PorkchopBandRequest& request);

struct PorkchopOptimaRequest {
  PorkchopRequest porkchop;
  /// Those of every band, in any order.
  GridMinima gridMinima;
};

[[nodiscard]] Job<PorkchopOptima> porkchopOptima(PorkchopOptimaRequest request);

}  // namespace osculate
