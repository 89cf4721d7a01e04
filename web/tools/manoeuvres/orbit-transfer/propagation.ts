import type { InputsOf } from "../../list.ts";
import type { NamedPlan, TransferResult } from "./plans.ts";

/** The longest run that `propagate` takes. */
const maxDurationS = 3660 * 86_400;

/**
 * The inputs with which `propagate` flies a transfer and then once round the final orbit, as two bodies.
 * Undefined where it cannot: about the Sun or Pluto, far outside the sphere of influence, or for too long.
 */
export function propagationInputs(
  inputs: InputsOf<"orbitTransfer">,
  { fromElements, toElements, constants }: TransferResult,
  { burns, departAt, timeOfFlightS }: NamedPlan["plan"],
): InputsOf<"propagate"> | undefined {
  const { centralBody = "earth" } = inputs;
  if (centralBody === "sun" || centralBody === "pluto") return undefined;
  const { muKm3S2, radiusKm = 0, sphereOfInfluenceKm = 0 } = constants.bodies[centralBody] ?? {};
  const apsidesKm = [fromElements, toElements]
    .flatMap(({ periapsisKm, apoapsisKm }) => [periapsisKm, apoapsisKm])
    .concat(burns.map((burn) => burn.radiusKm));
  const durationS = timeOfFlightS + toElements.periodS;
  const minAltitudeKm = Math.min(...apsidesKm) - radiusKm;
  if (Math.max(...apsidesKm) > 1.5 * sphereOfInfluenceKm || durationS > maxDurationS || minAltitudeKm < 1)
    return undefined;

  return {
    centralBody,
    orbit: {
      semiMajorAxisKm: fromElements.semiMajorAxisKm,
      eccentricity: fromElements.eccentricity,
      // Starting tilted, the flight ends in the equator's plane, as one to the geostationary orbit does.
      inclinationDeg: inputs.planeChangeDeg ?? 0,
      argumentOfPerigeeDeg: 180,
      trueAnomalyDeg: departAt === "periapsis" ? 0 : 180,
    },
    frame: "fixed-pole",
    burns: burns.map(({ timeS, deltaVRswKmS }) => ({ timeS, deltaVKmS: deltaVRswKmS })),
    durationS,
    ...(minAltitudeKm < 150 && { reentryAltitudeKm: 0 }),
    ...(inputs.constants?.bodies?.[centralBody] && { constants: { muKm3S2, radiusKm } }),
  };
}
