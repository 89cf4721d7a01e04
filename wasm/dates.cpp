#include "osculate/dates.hpp"

#include "bind.hpp"

EMSCRIPTEN_BINDINGS(dates) { osculate::wasm::bind<&osculate::utcFromTt>("utcFromTt"); }
