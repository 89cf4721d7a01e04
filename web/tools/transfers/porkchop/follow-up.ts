import { isoFromUtcDays, utcDays } from "../../../formats/iso-date.ts";
import type { GridAxis, Interval } from "../../../plots/figure.ts";
import type { InputsOf } from "../../list.ts";
import { legInputsOf } from "../arc-views.ts";
import type { Arc } from "../arcs.ts";
import { gridOf } from "./figure.ts";
import type { Porkchop } from "./run.ts";

// The further runs that a porkchop leads to.

type Inputs = InputsOf<"porkchop">;

export interface Region {
  x: Interval;
  y: Interval;
}

/** A zoomed plot has the cells of the whole, but no fewer and no more than suit a screen. */
const zoomedValues = { min: 200, max: 1000 };

function overRegion(inputs: Inputs, { x, y }: Region, rows: object, columns: object): Inputs {
  const dates = ([start, end]: Interval): { start: string; end: string } => ({
    start: isoFromUtcDays(start),
    end: isoFromUtcDays(end),
  });
  const { arrival, timeOfFlight, constraints, ...rest } = inputs;
  const second = arrival
    ? { arrival: { ...dates(y), ...columns } }
    : { timeOfFlight: { minDays: y[0], maxDays: y[1], ...columns } };
  return { ...rest, departure: { ...dates(x), ...rows }, ...second };
}

/** The same porkchop over the part of it that is in view; undefined if none is. */
export function zoomedInputs(inputs: Inputs, result: Porkchop, view: Region): Inputs | undefined {
  const { x, y } = gridOf(result, "c3Km2S2");
  const within = (axis: GridAxis, [from, to]: Interval): Interval => [
    Math.max(from, axis.first),
    Math.min(to, axis.last),
  ];
  const region = { x: within(x, view.x), y: within(y, view.y) };
  if (!(region.x[0] < region.x[1] && region.y[0] < region.y[1])) return undefined;
  const max = Math.min(zoomedValues.max, Math.floor(Math.sqrt(4e6 / (2 * (inputs.maxRevolutions ?? 0) + 1))));
  const spacing = ({ count }: GridAxis): object => ({ count: Math.min(Math.max(count, zoomedValues.min), max) });
  return overRegion(inputs, region, spacing(x), spacing(y));
}

/** A porkchop of the one cell at a point, whose `best` says which arc the cell holds. */
export function cellInputs(inputs: Inputs, [x, y]: readonly [number, number]): Inputs {
  return overRegion(inputs, { x: [x, x], y: [y, y] }, { stepDays: 1 }, { stepDays: 1 });
}

function toNearestMinute(date: string): string {
  return isoFromUtcDays(Math.round(utcDays(date) * 1440) / 1440);
}

/** An arc of the porkchop as a transfer. A refined date is no better than to the minute, so it is given so. */
export function transferInputs(inputs: Inputs, arc: Arc): InputsOf<"transfer"> {
  const rounded = arc.timeOfFlightDays > 1 ? toNearestMinute : (date: string): string => date;
  return {
    ...legInputsOf(inputs),
    departure: rounded(arc.departure),
    arrival: rounded(arc.arrival),
    ...(arc.revolutions > 0 && { revolutions: arc.revolutions, branch: arc.branch }),
  };
}
