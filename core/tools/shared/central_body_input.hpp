#pragma once

#include <optional>
#include <string>

#include "frames/orbit_state.hpp"
#include "frames/run_frame.hpp"
#include "osculate/central_body.hpp"

// From the inputs `centralBody`, `constants` and `frame` to the values that the physics takes.
namespace osculate {

[[nodiscard]] CentralBodyName centralBodyNameOf(SolarBody body);

// The two enumerations list the frames in one order.
constexpr Frame frameOf(OrbitFrame frame) { return static_cast<Frame>(frame); }
constexpr OrbitFrame orbitFrameOf(Frame frame) { return static_cast<OrbitFrame>(frame); }

/// Throws an `InputError` on a constant that does not apply to that body.
[[nodiscard]] CentralBody resolveCentralBody(CentralBodyName name, const PerturbationOverrides& overrides);

/// Throws an `InputError` on `frame` if it does not apply to that body.
[[nodiscard]] RunFrame resolveFrame(const CentralBody& body, std::optional<OrbitFrame> frame, Instant epoch);

/// The `constants` of a result.
[[nodiscard]] PerturbationConstants constantsUsed(const CentralBody& body);

/// Throws an `InputError` on `field` if it was `given` and the body is not the Earth. `what` starts the sentence.
void requireEarth(const CentralBody& body, bool given, const std::string& field, const std::string& what);

/// For a sentence: "the Earth", "the Moon", "Mars".
[[nodiscard]] std::string nameInSentence(const CentralBody& body);

}  // namespace osculate
