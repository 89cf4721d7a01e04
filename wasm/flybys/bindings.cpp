#include "bind.hpp"
#include "osculate/flyby.hpp"
#include "tools/flybys/search_steps.hpp"

EMSCRIPTEN_BINDINGS(flybys) {
  using namespace osculate;
  wasm::bind<&flyby>("flyby");
  wasm::bind<&planFlybySearch>("planFlybySearch");
  wasm::bind<&searchFlybyIsland>("searchFlybyIsland");
  wasm::bind<&searchFlybyGrid>("searchFlybyGrid");
  wasm::bind<&finishFlybySearch>("finishFlybySearch");
}
