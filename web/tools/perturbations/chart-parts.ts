import { showNumber } from "../../formats/display.ts";
import type { Heading } from "../../formats/table.ts";
import type { Axis, Line, Panel, Rule } from "../../plots/figure.ts";
import {
  type ElementName,
  elementHeadings,
  elementNames,
  type FlownBurn,
  type History,
  placeHeadings,
} from "../shared/history.ts";
import type { Fact } from "../view.ts";

// What the charts of both tools are made of.

/** A unit to draw in, and how many of the result's own unit it holds. */
export interface DrawingUnit {
  unit: string;
  size: number;
}

export function timeUnitFor(spanS: number): DrawingUnit {
  if (spanS <= 1200) return { unit: "s", size: 1 };
  if (spanS <= 4 * 3600) return { unit: "min", size: 60 };
  if (spanS <= 2 * 86_400) return { unit: "h", size: 3600 };
  return spanS <= 1100 * 86_400 ? { unit: "days", size: 86_400 } : { unit: "years", size: 365.25 * 86_400 };
}

export function lengthUnitFor(spanKm: number): DrawingUnit {
  if (spanKm >= 1 || spanKm === 0) return { unit: "km", size: 1 };
  return spanKm >= 1e-3 ? { unit: "m", size: 1e-3 } : { unit: "mm", size: 1e-6 };
}

const converted = new WeakMap<Float64Array, { size: number; values: Float64Array }>();

/** A view is called again and again, so each series is converted once. */
export function inUnit(values: Float64Array, { size }: DrawingUnit): Float64Array {
  if (size === 1) return values;
  const kept = converted.get(values);
  if (kept?.size === size) return kept.values;
  const fresh = new Float64Array(values.length);
  for (let k = 0; k < fresh.length; k++) fresh[k] = (values[k] ?? Number.NaN) / size;
  converted.set(values, { size, values: fresh });
  return fresh;
}

export function timeAxis({ unit }: DrawingUnit): Axis {
  return { label: "Time from the start", unit };
}

function axisOf({ label, unit }: Heading): Axis {
  return unit ? { label, unit } : { label };
}

/** "3.25 days". */
export function durationText(timeS: number): string {
  const { unit, size } = timeUnitFor(timeS);
  return `${showNumber(Number((timeS / size).toPrecision(4)), { digits: 4 }).replace(/(\.\d*?[1-9])0+$/, "$1")} ${unit}`;
}

export function lengthFact(label: string, valueKm: number, note?: string): Fact {
  const { unit, size } = lengthUnitFor(Math.abs(valueKm));
  return { label, value: valueKm / size, unit, digits: unit === "mm" ? 2 : 5, note };
}

export function burnRules(burns: readonly FlownBurn[], time: DrawingUnit, name = "Burn"): Rule[] {
  return burns.map(({ before }) => ({
    type: "rule",
    axis: "x",
    value: before.timeS / time.size,
    name,
    colour: "warning",
    dash: "dotted",
    weight: "thin",
  }));
}

export function curve(x: Float64Array, y: Float64Array, style: Omit<Line, "type" | "x" | "y"> = {}): Line {
  return { type: "line", x, y, ...style };
}

export function elementPanels(marksOf: (element: ElementName) => Panel["marks"]): Panel[] {
  return elementNames.map((element) => ({ y: axisOf(elementHeadings[element]), marks: marksOf(element) }));
}

/** An element that strays less than this is constant but for rounding, which must not be drawn as a signal. */
const noise = {
  semiMajorAxisKm: 1e-4,
  eccentricity: 1e-8,
  inclinationDeg: 1e-6,
  raanDeg: 1e-6,
  argumentOfPerigeeDeg: 1e-6,
  altitudeKm: 1e-4,
} as const;

export type HistorySeries = keyof typeof noise;

function evenSelection(values: ArrayLike<number>): number[] {
  return Array.from({ length: 500 }, (_, k) => values[Math.round((k / 499) * (values.length - 1))] ?? Number.NaN);
}

/** A panel for each element of a history, and one for its altitude. */
export function historyPanels(history: History, marksOf: (series: HistorySeries) => Panel["marks"]): Panel[] {
  const headings = { ...elementHeadings, altitudeKm: placeHeadings.altitudeKm };
  return [...elementNames, "altitudeKm" as const].map((series) => {
    const first = history[series][0] ?? 0;
    const marks = marksOf(series);
    const probes = marks.flatMap((mark) => (mark.type === "line" ? evenSelection(mark.y) : []));
    const isConstant = !probes.some((value) => Math.abs(value - first) > noise[series]);
    const reach = (isConstant ? 1e4 : 1) * noise[series];
    const include = [first - reach, first + reach].filter(Number.isFinite);
    return { y: { ...axisOf(headings[series]), include }, marks };
  });
}
