import { bisectLeft, bisectRight } from "d3-array";
import { timeUnitFor } from "../../shared/drawing-units.ts";
import type { History } from "../../shared/history.ts";
import { chronological, durationText } from "../chart-parts.ts";
import { type Context, elapsedS, modelOf, outputStepS, periodS, type Result, setupOf } from "./rerun.ts";

// Which part of a run to draw as a path. A long run would fill a figure with ink, so it shows its beginning or its end;
// and where the output step is too coarse to draw a curve, it takes a finer run of its own.

const maxDrawnRevolutions = 50;
const maxDrawnSamples = 50_000;
/** The end of a run is reached only by making all of it. */
const maxSamplesToTheEnd = 200_000;

export type RunPart = "first" | "last";

/** In chronological order, so that on a run backwards `toS` is the nearer to the start. */
export interface DrawnInterval {
  fromS: number;
  toS: number;
  /** "first 3 days", or undefined for the whole run. */
  name: string | undefined;
}

const drawnKeys = ["timeS", "xKm", "yKm", "zKm", "altitudeKm", "latitudeDeg", "longitudeDeg"] as const;
export type Drawn = Pick<History, (typeof drawnKeys)[number]>;

function roundedUpS(timeS: number): number {
  const { size } = timeUnitFor(timeS);
  return Math.ceil(timeS / size) * size;
}

/** How much of the run can be told apart in space, and over the ground. */
export function legibleLengthsS(result: Result): { inSpaceS: number; overGroundS: number } {
  const points = [result.initial, result.final, ...result.burns.map(({ after }) => after)];
  const maxPeriodS = Math.max(...points.map(periodS));
  const runS = elapsedS(result);
  const inSpaceS = runS / maxPeriodS <= maxDrawnRevolutions ? runS : roundedUpS(10 * maxPeriodS);
  // Under an open orbit the track only circles with the body's rotation, so a day of it is enough.
  const overGroundS = Math.min(inSpaceS, Math.max(86_400, roundedUpS(3 * (result.initial.periodS || 0))));
  return { inSpaceS, overGroundS };
}

export function intervalOf(result: Result, part: RunPart, lengthS: number): DrawnInterval {
  const endS = result.final.timeS;
  const name = lengthS < elapsedS(result) ? `${part} ${durationText(lengthS)}` : undefined;
  const signedS = Math.sign(endS) * lengthS;
  const ends = part === "first" ? [0, signedS] : [endS - signedS, endS];
  return { fromS: Math.min(...ends), toS: Math.max(...ends), name };
}

export function fallsIn(timeS: number, { fromS, toS }: DrawnInterval): boolean {
  return timeS >= fromS && timeS <= toS;
}

export function canDrawEnd(result: Result): boolean {
  return elapsedS(result) / result.smoothStepS <= maxSamplesToTheEnd;
}

/** A history that covers the interval finely enough, or undefined while it is computed. */
export function historyToDraw(context: Context, { fromS, toS }: DrawnInterval): History | undefined {
  const { result } = context;
  const ownStepS = outputStepS(result);
  const lengthS = toS - fromS;
  const durationS = result.final.timeS < 0 ? fromS : toS;
  const wantedS = Math.min(result.smoothStepS, lengthS / 200);
  const stepS = Math.max(wantedS, lengthS / maxDrawnSamples, Math.abs(durationS) / maxSamplesToTheEnd);
  if (ownStepS <= 1.5 * stepS && lengthS / ownStepS <= maxDrawnSamples) return result.history;
  const finer = { ...setupOf(context, durationS), ...modelOf(context, durationS), stepS };
  return context.need("propagate", finer).result?.history;
}

/** In the order of the clock, as a slider needs them. */
export function samplesWithin(history: History, { fromS, toS }: DrawnInterval): Drawn {
  const timeS = chronological(history.timeS, history.timeS);
  const [first, end] = [bisectLeft(timeS, fromS), bisectRight(timeS, toS)];
  const cut = (series: Float64Array): Float64Array =>
    end - first === timeS.length ? series : series.subarray(first, end);
  return Object.fromEntries(drawnKeys.map((key) => [key, cut(chronological(history.timeS, history[key]))])) as Drawn;
}
