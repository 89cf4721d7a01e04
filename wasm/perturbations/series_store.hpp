#pragma once

#include <cstddef>
#include <type_traits>

#include "bind.hpp"

namespace osculate::wasm {

/// Gathers batches of samples in JavaScript's arrays, so that WebAssembly's memory never holds a whole long history.
class SeriesStore {
 public:
  /// Moves every series of `record` to the end of its twin in the result's member `name`.
  template <class Record>
  void take(const char* name, Record& record, std::size_t maxSamples) {
    if (length_ == 0) members_.set(name, write(record));
    takeFields(members_[name], record, maxSamples);
  }

  /// Call it once all the records of a batch have been taken.
  void endBatch(std::size_t samples) { length_ += samples; }

  [[nodiscard]] bool isEmpty() const { return length_ == 0; }

  /// Puts what was gathered into a result.
  void placeIn(const val& result) const { val::global("Object").call<void>("assign", result, trimmed(members_)); }

 private:
  template <class Record>
  void takeFields(const val& twin, Record& record, std::size_t maxSamples) {
    forEachField(record, [&]<class Member>(const char* name, Member& member) {
      if constexpr (std::is_same_v<Member, Series>) {
        takeSeries(twin, name, member, maxSamples);
      } else if constexpr (Optional<Member>) {
        if (member) takeSeries(twin, name, *member, maxSamples);
      } else {
        takeFields(twin[name], member, maxSamples);
      }
    });
  }

  void takeSeries(val twin, const char* name, Series& series, std::size_t maxSamples) const {
    if (length_ == 0) twin.set(name, val::global("Float64Array").new_(maxSamples));
    twin[name].call<void>("set", val{emscripten::typed_memory_view(series.size(), series.data())}, length_);
    series.clear();
  }

  /// A run that ended early must not keep all the room that it was given.
  [[nodiscard]] val trimmed(val value) const {
    if (value.instanceof(val::global("Float64Array"))) {
      return value.call<val>(2 * length_ < value["length"].as<std::size_t>() ? "slice" : "subarray", 0, length_);
    }
    for (const std::string& key : keysOf(value)) value.set(key, trimmed(value[key]));
    return value;
  }

  val members_ = val::object();
  std::size_t length_ = 0;
};

/// A result whose long series are already in JavaScript.
template <class Result>
struct WithStoredSeries {
  Result result;
  SeriesStore store;
};

template <class Result>
val deliver(const WithStoredSeries<Result>& stored) {
  const val result = write(stored.result);
  stored.store.placeIn(result);
  return outcome("value", result);
}

template <class Argument, class Returned>
struct Signature<Job<WithStoredSeries<Returned>> (*)(Argument)> : Signature<Returned (*)(Argument)> {};

}  // namespace osculate::wasm
