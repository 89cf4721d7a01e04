#include "bind.hpp"
#include "osculate/compare.hpp"
#include "osculate/propagate.hpp"

EMSCRIPTEN_BINDINGS(perturbations) {
  osculate::wasm::bind<&osculate::propagate>("propagate");
  osculate::wasm::bind<&osculate::compare>("compare");
}
