import type { InputsOf } from "../../list.ts";
import type { TrajectoryPoint } from "../../shared/history.ts";
import type { GivenOrbit } from "../../shared/orbit.ts";
import type { ViewContext } from "../../view.ts";

// The inputs of further runs that a view of `propagate` draws, or leads on to.

export type Context = ViewContext<"propagate">;
export type Result = Context["result"];

export function orbitAt({ date, positionKm, velocityKmS }: TrajectoryPoint): GivenOrbit {
  return { epoch: date, positionKm, velocityKmS };
}

/** Keplerian; infinite on an open orbit. */
export function periodS({ semiMajorAxisKm }: TrajectoryPoint, { constants }: Result): number {
  return semiMajorAxisKm > 0 ? 2 * Math.PI * Math.sqrt(semiMajorAxisKm ** 3 / constants.muKm3S2) : Infinity;
}

export function outputStepS({ history }: Result): number {
  return history.timeS[1] ?? Infinity;
}

type Setting = Omit<InputsOf<"compare">, "reference" | "variant">;
type Model = NonNullable<InputsOf<"compare">["reference"]>;

/** The run's start and surroundings, for as long as it lasted or for less. */
export function settingOf({ inputs, result }: Context, durationS = result.final.timeS): Setting {
  const { centralBody, frame, tolerance, reentryAltitudeKm, constants } = inputs;
  const orbit = inputs.orbit ?? orbitAt(result.initial);
  return { centralBody, orbit, frame, tolerance, reentryAltitudeKm, constants, durationS };
}

/** The run's method and forces, and the burns that it flew within that time. */
export function modelOf({ inputs, result }: Context, durationS = result.final.timeS): Model {
  const flown = result.burns.filter(({ before }) => before.timeS <= durationS).length;
  const burns = flown > 0 ? inputs.burns?.slice(0, flown) : undefined;
  return { method: inputs.method ?? result.methodUsed, forces: inputs.forces, burns };
}
