#pragma once

#include "numerics/vectors.hpp"
#include "time/instant.hpp"

namespace osculate {

/// From the GCRF to the true equator and mean equinox of date, by the precession of IAU 1976 and the four largest
/// terms of the nutation of IAU 1980, [Vallado2013] section 3.7. Good to about 0.3″.
[[nodiscard]] Mat3 temeFromGcrf(Instant when);

/// Greenwich mean sidereal time (IAU 1982, [Meeus1998] eq. 12.4) in 0..2π, with UT1 = UTC. Earth-fixed axes are
/// R3(GMST) times TEME's.
[[nodiscard]] double gmstRad(Instant when);

}  // namespace osculate
