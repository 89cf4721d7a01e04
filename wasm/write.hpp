#pragma once

#include <emscripten/val.h>

#include "shapes.hpp"

// From results to JavaScript values. Everything is copied, so nothing points into the WebAssembly's memory.
namespace osculate::wasm {

using emscripten::val;

template <class T>
val write(const T& source);

template <class T>
[[gnu::noinline]] void writeField(val& object, const char* name, const T& source) {
  if constexpr (isInstanceOf<T, Omissible>) {
    if (!source) return;
  }
  object.set(name, write(source));
}

template <class T>
val write(const T& source) {
  if constexpr (std::is_arithmetic_v<T> || std::is_same_v<T, std::string>) {
    return val{source};
  } else if constexpr (Choice<T>) {
    return val{std::string{choiceNames(source)[static_cast<std::size_t>(source)]}};
  } else if constexpr (std::is_same_v<T, UtcDate>) {
    return val{toIso(source)};
  } else if constexpr (std::is_same_v<T, Series>) {
    // Unlike `slice`, the constructor does not first fill its copy with zeros.
    return val::global("Float64Array").new_(emscripten::typed_memory_view(source.size(), source.data()));
  } else if constexpr (Optional<T>) {
    return source ? write(*source) : val::null();
  } else if constexpr (List<T> || std::is_same_v<T, Vector3>) {
    val list = val::array();
    for (std::size_t k = 0; k < source.size(); ++k) list.set(k, write(source[k]));
    return list;
  } else {
    val object = val::object();
    if constexpr (Dictionary<T>) {
      for (const auto& [key, value] : source) object.set(key, write(value));
    } else {
      forEachField(source, [&](const char* name, const auto& member) { writeField(object, name, member); });
    }
    return object;
  }
}

}  // namespace osculate::wasm
