#include "read.hpp"

namespace osculate::wasm {

std::vector<std::string> keysOf(const val& object) {
  std::vector<std::string> keys =
      emscripten::vecFromJSArray<std::string>(val::global("Object").call<val>("keys", object));
  std::erase_if(keys, [&](const std::string& key) { return object[key].isUndefined(); });
  return keys;
}

void refuseOtherFields(const val& object, const std::vector<const char*>& names) {
  for (const std::string& key : keysOf(object)) {
    if (std::ranges::find(names, key) == names.end()) throw std::logic_error{"The core has no field " + key};
  }
}

}  // namespace osculate::wasm
