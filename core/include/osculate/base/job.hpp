#pragma once

#include <coroutine>
#include <exception>
#include <optional>
#include <utility>

namespace osculate {

/// Long work that pauses every few milliseconds, so that its caller can show progress or give up by dropping it.
/// `propagate(request).finish()` simply runs it all.
///
/// A job is a coroutine that does `co_yield fractionDone` and `co_return result`. It must take its arguments by value.
template <class Result>
class [[nodiscard]] Job {
 public:
  struct promise_type {  // NOLINT(readability-identifier-naming): the language fixes the name.
    double progress = 0;
    std::optional<Result> result;
    std::exception_ptr failure;

    Job get_return_object() { return Job{Handle::from_promise(*this)}; }
    std::suspend_always initial_suspend() noexcept { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    std::suspend_always yield_value(double fraction) noexcept {
      progress = fraction;
      return {};
    }
    void return_value(Result value) { result.emplace(std::move(value)); }
    void unhandled_exception() { failure = std::current_exception(); }
  };

  Job(Job&& other) noexcept : handle_{std::exchange(other.handle_, {})} {}
  Job& operator=(Job other) noexcept {
    std::swap(handle_, other.handle_);
    return *this;
  }
  ~Job() {
    if (handle_) handle_.destroy();
  }

  /// Does the next piece of the work, and says whether more remains. Errors are thrown from here.
  bool advance() {
    if (!handle_.done()) handle_.resume();
    if (handle_.promise().failure) std::rethrow_exception(handle_.promise().failure);
    return !handle_.done();
  }

  /// From 0 to 1.
  [[nodiscard]] double progress() const { return handle_.promise().progress; }

  /// Does whatever work remains and hands over the result. Call it once.
  Result finish() {
    while (advance()) {
    }
    return std::move(*handle_.promise().result);
  }

 private:
  using Handle = std::coroutine_handle<promise_type>;
  explicit Job(Handle handle) : handle_{handle} {}
  Handle handle_;
};

}  // namespace osculate
