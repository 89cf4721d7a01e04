import { bisectLeft, bisectRight } from "d3-array";
import type { History } from "../../shared/history.ts";
import { durationText, timeUnitFor } from "../chart-parts.ts";
import { type Context, modelOf, outputStepS, periodS, type Result, settingOf } from "./rerun.ts";

// Which part of a run to draw as a path. A long run would fill a figure with ink, so it shows its beginning or its end;
// and where the output step is too coarse to draw a curve, it takes a finer run of its own.

const mostDrawnRevolutions = 50;
const mostDrawnSamples = 50_000;
/** The end of a run is reached only by making all of it. */
const mostSamplesToTheEnd = 200_000;

export type RunPart = "first" | "last";

export interface Stretch {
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
  const longestS = Math.max(...points.map((point) => periodS(point, result)));
  const runS = result.final.timeS;
  const inSpaceS = runS / longestS <= mostDrawnRevolutions ? runS : roundedUpS(10 * longestS);
  const overGroundS = Math.min(inSpaceS, Math.max(86_400, roundedUpS(3 * periodS(result.initial, result))));
  return { inSpaceS, overGroundS };
}

export function stretchOf({ final }: Result, part: RunPart, lengthS: number): Stretch {
  const name = lengthS < final.timeS ? `${part} ${durationText(lengthS)}` : undefined;
  return part === "first" ? { fromS: 0, toS: lengthS, name } : { fromS: final.timeS - lengthS, toS: final.timeS, name };
}

export function fallsIn(timeS: number, { fromS, toS }: Stretch): boolean {
  return timeS >= fromS && timeS <= toS;
}

/** The time in which the starting orbit turns by 5° at its periapsis. */
function smoothStepS({ initial, constants }: Result): number {
  const e = initial.eccentricity;
  const periapsisKm = Math.max(constants.radiusKm, initial.semiMajorAxisKm * (1 - e));
  return (Math.PI / 36) * Math.sqrt(periapsisKm ** 3 / (constants.muKm3S2 * (1 + e)));
}

export function canDrawEnd(result: Result): boolean {
  return result.final.timeS / smoothStepS(result) <= mostSamplesToTheEnd;
}

/** A history that covers the stretch finely enough, or undefined while it is computed. */
export function historyToDraw(context: Context, { fromS, toS }: Stretch): History | undefined {
  const { result } = context;
  const ownStepS = outputStepS(result);
  const lengthS = toS - fromS;
  const wantedS = Math.min(smoothStepS(result), lengthS / 200);
  const stepS = Math.max(wantedS, lengthS / mostDrawnSamples, toS / mostSamplesToTheEnd);
  if (ownStepS <= 1.5 * stepS && lengthS / ownStepS <= mostDrawnSamples) return result.history;
  return context.need("propagate", { ...settingOf(context, toS), ...modelOf(context, toS), stepS }).result?.history;
}

export function samplesWithin(history: History, stretch: Stretch): Drawn {
  const [first, end] = [bisectLeft(history.timeS, stretch.fromS), bisectRight(history.timeS, stretch.toS)];
  if (end - first === history.timeS.length) return history;
  return Object.fromEntries(drawnKeys.map((key) => [key, history[key].subarray(first, end)])) as Drawn;
}
