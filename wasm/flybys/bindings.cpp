#include "../../core/tools/flybys/search_steps.hpp"
#include "../bind.hpp"
#include "osculate/flyby.hpp"

EMSCRIPTEN_BINDINGS(flybys) {
  using namespace osculate;
  wasm::bind<&flyby>("flyby");
  wasm::bind<&planFlybySearch>("planFlybySearch");
  wasm::bind<&searchFlybyIsland>("searchFlybyIsland");
  wasm::bind<&searchFlybyGrid>("searchFlybyGrid");
  wasm::bind<&finishFlybySearch>("finishFlybySearch");
}
