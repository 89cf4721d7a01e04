import type { InputsOf, ResultOf } from "../list.ts";
import { passesOverAStation } from "../shared/follow-ups.ts";
import type { GivenForces } from "../shared/forces.ts";
import type { Action, Destination } from "../view.ts";
import { startingEpoch } from "./inputs.ts";

// From a result's `orbit` to the next tool. What a design leaves open gets a value to start from.

type ResultOrbit = ResultOf<"repeatOrbit">["orbit"];

type DesignInputs = InputsOf<"repeatOrbit">;
type Settings = "orbit" | "epoch" | "localTimeOfAscendingNodeHours" | "localTimeOfDescendingNodeHours" | "method";

/** A result's orbit, and the inputs that it came from: the constants and the method do not travel inside one. */
export interface Design {
  orbit: ResultOrbit;
  inputs: Pick<DesignInputs, Settings> & Pick<InputsOf<"trackClosure">, "constants">;
}

/** The zonal field that the default secular theory stands for. */
const zonalForces = { gravity: { degree: 4, order: 0 } };

/** For the tools that propagate, which have no use for the length of the year. */
function propagationConstants({ inputs: { constants } }: Design): InputsOf<"lifetime">["constants"] {
  if (!constants) return undefined;
  const { yearDays: _, ...others } = constants;
  return others;
}

/** For the tools on mean elements, which know no force but the zonal field. */
function meanConstants({ inputs: { constants } }: Design): InputsOf<"lighting">["constants"] {
  if (!constants) return undefined;
  const { flattening, solarPressureNM2, moonMuKm3S2, sunMuKm3S2, ...others } = constants;
  return others;
}

/** Lighting and lifetime depend on the Sun, so an undated design gets a present date, and a morning orbit's node. */
function datedOrbit({ orbit, inputs }: Design): InputsOf<"lifetime">["orbit"] {
  if (inputs.orbit || inputs.epoch) return orbit;
  const { localTimeOfDescendingNodeHours, localTimeOfAscendingNodeHours = 22.5 } = inputs;
  const { raanDeg: _, ...others } = orbit;
  const node =
    localTimeOfDescendingNodeHours === undefined
      ? { localTimeOfAscendingNodeHours }
      : { localTimeOfDescendingNodeHours };
  return { ...others, ...node, epoch: startingEpoch };
}

export function lightingOf(design: Design): Destination {
  const { method } = design.inputs;
  const isAccurate = method !== undefined && method !== "two-body" && method !== "nodal-only";
  return {
    tool: "lighting",
    inputs: {
      orbit: datedOrbit(design),
      ...(isAccurate && { method: method === "wagner" ? "kozai" : method }),
      constants: meanConstants(design),
    },
  };
}

export function lifetimeOf(design: Design): Destination {
  const constants = propagationConstants(design);
  return { tool: "lifetime", inputs: { orbit: datedOrbit(design), areaM2: 1, massKg: 100, constants } };
}

export function revisitOf(design: Design, { orbits, days }: { orbits: number; days: number }): Destination {
  const {
    orbit,
    inputs: { method },
  } = design;
  return { tool: "revisit", inputs: { orbit, orbits, days, swathKm: 185, method, constants: meanConstants(design) } };
}

export function propagateAction(design: Design, durationDays: number, forces: GivenForces = zonalForces): Action {
  const stepS = Math.max(60, Math.ceil((durationDays * 86400) / 100_000));
  const constants = propagationConstants(design);
  return {
    label: "Propagate it",
    help: "Opens the same orbit and forces in the propagator.",
    open: { tool: "propagate", inputs: { orbit: design.orbit, forces, durationDays, stepS, constants } },
  };
}

/** Lighting, lifetime and passes, as far as each takes an orbit of these altitudes. */
export function missionActions(
  design: Design,
  { perigeeAltitudeKm, apogeeAltitudeKm }: { perigeeAltitudeKm: number; apogeeAltitudeKm: number },
): Action[] {
  const lighting = { label: "Lighting", help: "Beta angle and eclipses over a year.", open: lightingOf(design) };
  const help = "The time to re-entry under drag, starting from a satellite of 1 m² and 100 kg.";
  const decays = perigeeAltitudeKm > 100 && apogeeAltitudeKm <= 10_000;
  const run = { orbit: design.orbit, forces: zonalForces, durationDays: 1, constants: propagationConstants(design) };
  return [
    ...(apogeeAltitudeKm < 390_000 ? [lighting] : []),
    ...(decays ? [{ label: "Lifetime", help, open: lifetimeOf(design) }] : []),
    ...(perigeeAltitudeKm > 120 && apogeeAltitudeKm < 390_000 ? [passesOverAStation(run)] : []),
  ];
}
