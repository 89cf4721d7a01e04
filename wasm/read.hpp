#pragma once

#include <emscripten/val.h>

#include <algorithm>
#include <stdexcept>

#include "shapes.hpp"

// From JavaScript values to requests. The schemas have checked the shapes, so a misfit here is our own fault.
namespace osculate::wasm {

using emscripten::val;

[[nodiscard]] std::vector<std::string> keysOf(const val& object);

/// Throws if `object` has a value under any other name than these, so that no input is ever dropped in silence.
void refuseOtherFields(const val& object, const std::vector<const char*>& names);

template <class T>
void read(const val& source, T& target);

/// A field that is not given keeps its default.
template <class T>
[[gnu::noinline]] void readField(const val& object, const char* name, T& target, std::vector<const char*>& names) {
  names.push_back(name);
  if (const val source = object[name]; !source.isUndefined() && !source.isNull()) read(source, target);
}

template <class T>
void read(const val& source, T& target) {
  if constexpr (std::is_arithmetic_v<T> || std::is_same_v<T, std::string>) {
    target = source.as<T>();
  } else if constexpr (Choice<T>) {
    const auto names = choiceNames(T{});
    const auto found = std::ranges::find(names, source.as<std::string>());
    if (found == names.end()) throw std::logic_error{"The core has no choice " + source.as<std::string>()};
    target = static_cast<T>(found - names.begin());
  } else if constexpr (std::is_same_v<T, Vector3>) {
    target = {source[0].as<double>(), source[1].as<double>(), source[2].as<double>()};
  } else if constexpr (std::is_same_v<T, Series>) {
    target = emscripten::convertJSArrayToNumberVector<double>(source);
  } else if constexpr (Optional<T>) {
    read(source, target.emplace());
  } else if constexpr (List<T>) {
    target.assign(source["length"].as<std::size_t>(), {});
    for (std::size_t k = 0; k < target.size(); ++k) read(source[k], target[k]);
  } else if constexpr (Dictionary<T>) {
    for (const std::string& key : keysOf(source)) read(source[key], target[key]);
  } else {
    std::vector<const char*> names;
    forEachField(target, [&](const char* name, auto& member) { readField(source, name, member, names); });
    refuseOtherFields(source, names);
  }
}

}  // namespace osculate::wasm
