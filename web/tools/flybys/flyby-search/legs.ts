import { isoFromUtcDays, utcDays } from "../../../formats/iso-date.ts";
import { recordsTable } from "../../../formats/table.ts";
import type { InputsOf } from "../../list.ts";
import { bodyTitle } from "../../transfers/bodies.ts";
import { allTitles } from "../../transfers/body-names.ts";
import { propagateAction } from "../../transfers/follow-ups.ts";
import type { GivenBody } from "../../transfers/inputs.ts";
import { arcPoint, porkchopChart } from "../../transfers/porkchop/figure.ts";
import { cellsTable } from "../../transfers/porkchop/table.ts";
import type { Destination, FigurePanel, TablePanel, ViewContext } from "../../view.ts";
import type { Trajectory } from "./search.ts";

// Each leg and each flyby of a trajectory, as a run of its own.

type Inputs = InputsOf<"flybySearch">;
type LegInputs = Omit<InputsOf<"transfer">, "departure">;

function bodyAt({ sequence }: Inputs, encounter: number): Inputs["sequence"][number] {
  return sequence[encounter] ?? "earth";
}

/** Without the constants of the sequence's other user-defined bodies, which another tool would not know. */
function constantsFor({ constants }: Inputs, ...bodies: GivenBody[]): Inputs["constants"] {
  if (!constants?.bodies) return constants;
  const own = bodies.map((body) => bodyTitle(body));
  const kept = Object.entries(constants.bodies).filter(([name]) => name in allTitles || own.includes(name));
  return { ...constants, bodies: Object.fromEntries(kept) };
}

function inputsOfLeg(inputs: Inputs, leg: number): LegInputs {
  const [from, to] = [bodyAt(inputs, leg), bodyAt(inputs, leg + 1)];
  return { from, to, constants: constantsFor(inputs, from, to) };
}

export function legRun(inputs: Inputs, { dates }: Trajectory, leg: number): Destination {
  const { parkingOrbit, captureOrbit, arrivalMode } = inputs;
  const start = leg === 0 && { parkingOrbit };
  const end = leg + 2 === dates.length ? { captureOrbit, arrivalMode } : { arrivalMode: "flyby" as const };
  const [departure = "", arrival] = dates.slice(leg);
  return { tool: "transfer", inputs: { ...inputsOfLeg(inputs, leg), departure, arrival, ...start, ...end } };
}

/** The flyby at an intermediate body; at either end, the leg that starts or ends there. */
export function encounterRun(inputs: Inputs, trajectory: Trajectory, encounter: number): Destination {
  const flyby = trajectory.flybys[encounter - 1];
  if (!flyby) return legRun(inputs, trajectory, Math.max(0, encounter - 1));
  const { incomingVInfKmS, outgoingVInfKmS, date, minAltitudeKm } = flyby;
  const body = bodyAt(inputs, encounter);
  const constants = constantsFor(inputs, body);
  return { tool: "flyby", inputs: { body, incomingVInfKmS, outgoingVInfKmS, date, minAltitudeKm, constants } };
}

export function legsPanel({ inputs, result }: ViewContext<"flybySearch">, titles: readonly string[]): TablePanel {
  const rows = result.best.legs.map((leg, k) => ({
    leg: `${titles[k]} → ${titles[k + 1]}`,
    ...result.legRanges[k],
    ...leg,
    ...leg.elements,
  }));
  const days = { unit: "days", decimals: 1 };
  const table = recordsTable("Legs, with osculating elements in the ecliptic of J2000", rows, {
    leg: { label: "Leg" },
    timeOfFlightDays: { label: "Time of flight", ...days },
    minDays: { label: "Minimum allowed", ...days },
    maxDays: { label: "Maximum allowed", ...days },
    transferAngleDeg: { label: "Transfer angle", unit: "°", decimals: 1 },
    semiMajorAxisAu: { label: "a", unit: "au", decimals: 3 },
    eccentricity: { label: "e", decimals: 4 },
    inclinationDeg: { label: "i", unit: "°", decimals: 2 },
  });
  const actions = result.best.legs.flatMap(({ orbit, timeOfFlightDays }, k) =>
    propagateAction(`Propagate leg ${k + 1}`, orbit, result.constants, { durationDays: timeOfFlightDays }),
  );
  return { id: "legs", table, actions, openRow: (leg) => legRun(inputs, result.best, leg) };
}

function datesAround(date: string, halfWidthDays: number): { start: string; end: string; count: number } {
  const midnight = (offset: number): string => isoFromUtcDays(Math.round(utcDays(date) + offset) - 0.5);
  return { start: midnight(-halfWidthDays), end: midnight(halfWidthDays), count: 150 };
}

/** The porkchop of one leg on its own, once it has been computed. */
export function legPorkchop(
  { inputs, result, need }: ViewContext<"flybySearch">,
  titles: readonly string[],
  index: number,
): FigurePanel | undefined {
  const leg = result.best.legs[index];
  if (!leg) return undefined;
  const halfWidthDays = Math.max(0.4 * leg.timeOfFlightDays, 30);
  // The wider window of a long leg would repeat the departure body's year many times over.
  const departureHalfWidthDays = Math.min(halfWidthDays, Math.max(0.6 * (leg.fromOrbit.timeDays.at(-1) ?? 0), 30));
  const grid = {
    ...inputsOfLeg(inputs, index),
    departure: datesAround(leg.departure, departureHalfWidthDays),
    arrival: datesAround(leg.arrival, halfWidthDays),
  };
  const porkchop = need("porkchop", grid).result;
  if (!porkchop) return undefined;
  const chosen = arcPoint(porkchop, leg, { name: "Chosen dates", colour: "danger", symbol: "star", size: "large" });
  const title = `Leg ${index + 1}: ${titles[index]} → ${titles[index + 1]}`;
  return {
    id: `porkchop-${index}`,
    width: "half",
    figure: porkchopChart({
      title,
      result: porkchop,
      quantity: "totalDeltaVKmS",
      timeOfFlightLines: false,
      marks: [chosen],
    }),
    data: cellsTable(porkchop),
    actions: [{ label: "Open this porkchop", open: { tool: "porkchop", inputs: grid } }],
    note:
      index === 0
        ? "Each porkchop adds up the two v∞ of its leg alone. The chosen dates need not be its minimum, since a flyby only has to match the next leg."
        : undefined,
  };
}
