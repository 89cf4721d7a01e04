#include "bind.hpp"
#include "osculate/orbit_transfer.hpp"

EMSCRIPTEN_BINDINGS(manoeuvres) { osculate::wasm::bind<&osculate::orbitTransfer>("orbitTransfer"); }
