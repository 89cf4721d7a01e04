#include "bind.hpp"
#include "osculate/ephemeris.hpp"
#include "osculate/hohmann.hpp"
#include "osculate/lambert.hpp"
#include "osculate/transfer.hpp"
#include "tools/transfers/porkchop_steps.hpp"

EMSCRIPTEN_BINDINGS(transfers) {
  using namespace osculate;
  wasm::bind<&ephemeris>("ephemeris");
  wasm::bind<&lambert>("lambert");
  wasm::bind<&transfer>("transfer");
  wasm::bind<&hohmann>("hohmann");
  wasm::bind<&porkchopLayout>("porkchopLayout");
  wasm::bind<&porkchopAxes>("porkchopAxes");
  wasm::bind<&porkchopBand>("porkchopBand");
  wasm::bind<&porkchopOptima>("porkchopOptima");
}
