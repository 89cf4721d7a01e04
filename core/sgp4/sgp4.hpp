#pragma once

#include <memory>
#include <optional>

#include "orbits/state.hpp"
#include "osculate/orbit.hpp"
#include "time/instant.hpp"

namespace osculate {

enum class Sgp4Status {
  Valid,
  /// The satellite is under the surface. The state is still computed, so that the moment can be searched for.
  Decayed,
  /// The elements have left the range where the theory holds. The state is NaN.
  Failed,
};

struct Sgp4State {
  Sgp4Status status = Sgp4Status::Failed;
  /// In the true equator and mean equinox (TEME) of its own date.
  State teme;
};

/// The analytic theory that TLEs and OMMs are fitted to: [Hoots2004] as revised by [Vallado2006], with deep space,
/// WGS-72 and the "improved" mode. Cheap to copy.
class Sgp4 {
 public:
  /// The set's numbers must be in range: see `checkElementSet`.
  explicit Sgp4(const ElementSet& set);

  [[nodiscard]] Instant epoch() const;

  /// The bare theory, `elapsedS` from the set's epoch. It may be `Valid` again after a decay: see `firstFailure`.
  [[nodiscard]] Sgp4State after(double elapsedS) const;
  [[nodiscard]] Sgp4State at(Instant when) const { return after(secondsBetween(epoch(), when)); }

  /// The first moment, going from `from` towards `to` (earlier or later), at which the status is not `Valid`.
  [[nodiscard]] std::optional<Instant> firstFailure(Instant from, Instant to) const;

 private:
  struct Theory;
  std::shared_ptr<const Theory> theory_;
};

/// Throws an `InputError` on `field` unless the date exists and each number is in range.
void checkElementSet(const ElementSet& set, const std::string& field);

}  // namespace osculate
