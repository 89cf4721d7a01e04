import type { InputsOf } from "../list.ts";
import type { Action, Destination } from "../view.ts";

// From a designed orbit to the tools that analyse a mission. What a design leaves open gets a value to start from.

export const startingEpoch = "2027-01-01";

export interface MeanDesign {
  semiMajorAxisKm: number;
  eccentricity: number;
  inclinationDeg: number;
  argumentOfPerigeeDeg?: number | undefined;
  sunSynchronous?: boolean | undefined;
  method?: InputsOf<"repeatOrbit">["method"];
  epoch?: string | undefined;
  localTimeOfAscendingNodeHours?: number | undefined;
  constants: InputsOf<"repeatOrbit">["constants"];
}

/** Ten digits are a millimetre of an axis, and fit in a field. */
export function shortened<Values extends Record<string, number>>(values: Values): Values {
  const entries = Object.entries(values).map(([key, value]) => [key, Number(value.toPrecision(10))]);
  return Object.fromEntries(entries) as Values;
}

/** For the tools that have no use for the length of the year. */
export function withoutYear<Given extends { yearDays?: number | undefined }>(
  constants: Given | undefined,
): Omit<Given, "yearDays"> | undefined {
  if (!constants) return undefined;
  const { yearDays: _, ...others } = constants;
  return others;
}

export function lightingOf(design: MeanDesign): Destination {
  const { semiMajorAxisKm, eccentricity, inclinationDeg, argumentOfPerigeeDeg, method, constants } = design;
  const { epoch = startingEpoch, localTimeOfAscendingNodeHours = 22.5 } = design;
  const followsTheSun = method !== "two-body" && method !== "nodal-only";
  return {
    tool: "lighting",
    inputs: {
      epoch,
      ...shortened({ semiMajorAxisKm, eccentricity }),
      argumentOfPerigeeDeg,
      ...(design.sunSynchronous ? { sunSynchronous: true } : { inclinationDeg }),
      localTimeOfAscendingNodeHours,
      ...(followsTheSun && { method: method === "wagner" ? "kozai" : method }),
      constants,
    },
  };
}

export function lifetimeOf(design: MeanDesign): Destination {
  const { semiMajorAxisKm, eccentricity, inclinationDeg, epoch = startingEpoch } = design;
  const orbit = { ...shortened({ semiMajorAxisKm, eccentricity, inclinationDeg }), kind: "mean", epoch } as const;
  return { tool: "lifetime", inputs: { orbit, areaM2: 1, massKg: 100, constants: withoutYear(design.constants) } };
}

type RepeatDesign = Omit<InputsOf<"repeatOrbit">, "argumentOfPerigeeDeg" | "nodeLongitudeDeg" | "pointsPerOrbit">;

/** The inputs that `repeatOrbit` and `revisit` have in common. */
export function repeatDesignOf(inputs: RepeatDesign): RepeatDesign {
  const { orbits, days, inclinationDeg, sunSynchronous, eccentricity, frozen, method, constants } = inputs;
  return { orbits, days, inclinationDeg, sunSynchronous, eccentricity, frozen, method, constants };
}

export function revisitOf(design: RepeatDesign): Destination {
  return { tool: "revisit", inputs: { ...repeatDesignOf(design), swathKm: 185 } };
}

/** Lighting and lifetime, as far as each takes such an orbit. */
export function missionActions(design: MeanDesign, radiusKm: number): Action[] {
  const { semiMajorAxisKm: a, eccentricity: e } = design;
  const feelsDrag = a * (1 - e) - radiusKm > 100 && a * (1 + e) - radiusKm <= 10_000;
  const lighting = { label: "Lighting", help: "Beta angle and eclipses over a year.", open: lightingOf(design) };
  const help = "The time to re-entry under drag, starting from a satellite of 1 m² and 100 kg.";
  return [
    ...(a <= 400_000 ? [lighting] : []),
    ...(feelsDrag ? [{ label: "Lifetime", help, open: lifetimeOf(design) }] : []),
  ];
}
