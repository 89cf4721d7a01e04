#pragma once

#include "shapes.hpp"

// The TypeScript types of what `read` takes and `write` gives. They reach core.d.ts through --emit-tsd.
namespace osculate::wasm {

enum class Direction : bool { Request, Result };

template <class T>
void describe(std::string& out, Direction direction);

template <class T>
[[gnu::noinline]] void describeField(std::string& out, const char* name, Direction direction) {
  const bool request = direction == Direction::Request;
  out += name;
  out += request || isInstanceOf<T, Omissible> ? "?: " : ": ";
  describe<T>(out, direction);
  out += request ? " | undefined; " : "; ";
}

template <class T>
void describe(std::string& out, Direction direction) {
  const bool request = direction == Direction::Request;
  if constexpr (std::is_same_v<T, bool>) {
    out += "boolean";
  } else if constexpr (std::is_arithmetic_v<T>) {
    out += "number";
  } else if constexpr (std::is_same_v<T, std::string>) {
    out += "string";
  } else if constexpr (Choice<T>) {
    for (const auto& name : choiceNames(T{})) out.append("| '").append(name).append("' ");
  } else if constexpr (std::is_same_v<T, Vector3>) {
    out += request ? "ArrayLike<number>" : "[number, number, number]";
  } else if constexpr (std::is_same_v<T, Series>) {
    out += request ? "ArrayLike<number>" : "Float64Array";
  } else if constexpr (Optional<T>) {
    describe<typename T::value_type>(out, direction);
    if (isInstanceOf<T, std::optional>) out += " | null";
  } else if constexpr (List<T>) {
    out += request ? "ReadonlyArray<" : "Array<";
    describe<typename T::value_type>(out, direction);
    out += ">";
  } else if constexpr (Dictionary<T>) {
    out += "Partial<Record<string, ";
    describe<typename T::mapped_type>(out, direction);
    out += ">>";
  } else if (std::is_same_v<T, UtcDate> && !request) {
    out += "string";
  } else {
    const T sample{};
    out += "{ ";
    forEachField(sample, [&]<class Member>(const char* name, const Member& /*member*/) {
      describeField<Member>(out, name, direction);
    });
    out += "}";
  }
}

}  // namespace osculate::wasm
