#include "bind.hpp"

#include <new>

#include "osculate/errors.hpp"

namespace osculate::wasm {
namespace {

std::function<val()> heldJob;

val failure(const char* name, const std::string& message, const std::string& field = "") {
  val error = val::object();
  error.set("name", name);
  error.set("message", message);
  error.set("field", field);
  return outcome("error", error);
}

val resume() {
  val step = guarded(heldJob);
  if (step["progress"].isUndefined()) holdJob(nullptr);
  return step;
}

}  // namespace

val outcome(const char* kind, const val& content) {
  val object = val::object();
  object.set(kind, content);
  return object;
}

val guarded(const std::function<val()>& work) {
  try {
    return work();
  } catch (const InputError& error) {
    return failure("InputError", error.what(), error.field());
  } catch (const NoSolutionError& error) {
    return failure("NoSolutionError", error.what());
  } catch (const std::bad_alloc&) {
    return failure("Error", "The calculation ran out of memory. Ask for fewer points and run it again.");
  } catch (const std::exception& error) {
    return failure("Error", error.what());
  }
}

void holdJob(std::function<val()> advance) { heldJob = std::move(advance); }

EMSCRIPTEN_BINDINGS(jobs) { emscripten::function("resume", &resume); }

}  // namespace osculate::wasm
