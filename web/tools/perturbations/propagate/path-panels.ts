import { seriesTable } from "../../../formats/table.ts";
import type { MapMark, Path3, Point3, SceneMark } from "../../../plots/figure.ts";
import type { FigurePanel } from "../../view.ts";
import { durationText, inUnit, timeUnitFor } from "../chart-parts.ts";
import { type History, placeHeadings, positionHeadings, timeHeading } from "../history.ts";
import { centralBodyNames, frameTitle } from "../surroundings.ts";
import { type Context, modelOf, orbitAt, outputStepS, periodS, type Result, settingOf } from "./rerun.ts";

// The orbit in space and over the ground. A long run would fill both with ink, so they show its beginning; and where
// the output step is too coarse to draw a curve, they take a finer run of their own.

const mostDrawnRevolutions = 50;
const mostDrawnSamples = 50_000;
const moonRadiusKm = 1737.4;
/** Within this, an approach to the Moon is worth showing. */
export const nearMoonKm = 100_000;

function longestPeriodS(result: Result): number {
  const points = [result.initial, result.final, ...result.burns.map(({ after }) => after)];
  return Math.max(...points.map((point) => periodS(point, result)));
}

/** The time in which the starting orbit turns by 5° at its periapsis. */
function smoothStepS({ initial, constants }: Result): number {
  const e = initial.eccentricity;
  const periapsisKm = Math.max(constants.radiusKm, initial.semiMajorAxisKm * (1 - e));
  return (Math.PI / 36) * Math.sqrt(periapsisKm ** 3 / (constants.muKm3S2 * (1 + e)));
}

function historyToDraw(context: Context, durationS: number): History | undefined {
  const { result } = context;
  const ownStepS = outputStepS(result);
  const stepS = Math.max(Math.min(smoothStepS(result), durationS / 200), durationS / mostDrawnSamples);
  if (ownStepS <= 1.5 * stepS && durationS / ownStepS <= mostDrawnSamples) return result.history;
  const inputs = { ...settingOf(context, durationS), ...modelOf(context, durationS), stepS };
  return context.need("propagate", inputs).result?.history;
}

type Drawn = Pick<History, "timeS" | "xKm" | "yKm" | "zKm" | "altitudeKm" | "latitudeDeg" | "longitudeDeg">;

function upTo(history: History, endS: number): Drawn {
  const after = history.timeS.findIndex((timeS) => timeS > endS);
  if (after < 0) return history;
  const keys = ["timeS", "xKm", "yKm", "zKm", "altitudeKm", "latitudeDeg", "longitudeDeg"] as const;
  return Object.fromEntries(keys.map((key) => [key, history[key].subarray(0, after)])) as Drawn;
}

function pathOf({ xKm, yKm, zKm }: Drawn): Path3 {
  return { type: "path", x: xKm, y: yKm, z: zKm };
}

function point3([x = 0, y = 0, z = 0]: readonly number[]): Point3 {
  return [x, y, z];
}

function moonMarks({ result, need }: Context, endS: number): SceneMark[] {
  const { closestMoon, frameAxes } = result;
  if (!closestMoon || closestMoon.distanceKm > nearMoonKm || closestMoon.timeS > endS) return [];
  const moon = need("ephemeris", { body: "moon", center: "earth", frame: "equatorial", date: closestMoon.date }).result;
  if (!moon) return [];
  const along = (axis: readonly number[]): number =>
    axis.reduce((sum, part, k) => sum + part * (moon.positionKm[k] ?? 0), 0);
  const centre = point3([frameAxes.x, frameAxes.y, frameAxes.z].map(along));
  return [{ type: "sphere", centre, radius: moonRadiusKm, colour: "muted", label: "Moon at closest approach" }];
}

/** The ellipse on which a run ends, where the drawn path stops short of that. */
function finalOrbitMarks(context: Context): SceneMark[] {
  const { result } = context;
  const durationS = periodS(result.final, result);
  if (result.stopReason !== "completed" || !Number.isFinite(durationS)) return [];
  const inputs = { ...settingOf(context, durationS), orbit: orbitAt(result.final), reentryAltitudeKm: 0 };
  const history = context.need("propagate", inputs).result?.history;
  return history ? [{ ...pathOf(history), name: "Orbit at the end", colour: 1, dash: "solid" }] : [];
}

function stretchText(drawnS: number, { final }: Result): string {
  return drawnS < final.timeS ? `the first ${durationText(drawnS)}` : "the whole run";
}

function scenePanel(context: Context, history: History, drawnS: number): FigurePanel {
  const { inputs, result } = context;
  const drawn = upTo(history, drawnS);
  const time = timeUnitFor(drawnS);
  const body = centralBodyNames[inputs.centralBody ?? "earth"];
  const burns = result.burns.filter(({ before }) => before.timeS <= drawnS);
  const isCut = drawnS < result.final.timeS;
  const { raanDeg, inclinationDeg } = result.initial;
  const tiltDeg = Math.min(inclinationDeg, 180 - inclinationDeg);
  const title = "The orbit in space";
  return {
    id: "orbit",
    width: "half",
    figure: {
      kind: "scene",
      title,
      description: `The path about the central body (${body}) during ${stretchText(drawnS, result)}.`,
      unit: "km",
      frame: frameTitle(inputs),
      camera: { azimuthDeg: raanDeg + (inclinationDeg > 90 ? 55 : -55), elevationDeg: Math.max(20, 40 - tiltDeg / 2) },
      time: { label: "Time", from: 0, to: drawnS / time.size, unit: time.unit },
      marks: [
        { type: "sphere", centre: [0, 0, 0], radius: result.constants.radiusKm, colour: "planet" },
        {
          ...pathOf(drawn),
          times: inUnit(drawn.timeS, time),
          name: isCut ? `The first ${durationText(drawnS)}` : "Path",
          colour: 0,
          weight: "thin",
        },
        ...(isCut ? finalOrbitMarks(context) : []),
        ...moonMarks(context, drawnS),
        { type: "marker", at: point3(result.initial.positionKm), name: "Start", colour: "good", symbol: "circle" },
        ...burns.map(({ before }, index): SceneMark => {
          const at = point3(before.positionKm);
          return { type: "marker", at, name: "Burn", label: `${index + 1}`, colour: "warning", symbol: "diamond" };
        }),
      ],
    },
    data: seriesTable(title, drawn, { timeS: timeHeading, ...positionHeadings }),
  };
}

function trackPanel({ inputs, result }: Context, history: History, drawnS: number): FigurePanel {
  const drawn = upTo(history, drawnS);
  const time = timeUnitFor(drawnS);
  const { longitudeDeg, latitudeDeg } = drawn;
  const place = (point: Result["final"], name: string): MapMark & { type: "place" } => ({
    type: "place",
    longitudeDeg: point.longitudeDeg,
    latitudeDeg: point.latitudeDeg,
    name,
  });
  const marks: MapMark[] = [
    { type: "track", longitudeDeg, latitudeDeg, times: inUnit(drawn.timeS, time), colour: 0, weight: "thin" },
    { ...place(result.initial, "Start"), colour: "good", symbol: "circle" },
  ];
  for (const [index, { before }] of result.burns.entries()) {
    if (before.timeS > drawnS) break;
    marks.push({ ...place(before, "Burn"), label: `${index + 1}`, colour: "warning", symbol: "diamond" });
  }
  const { reentry } = result.events;
  if (reentry && reentry.timeS <= drawnS)
    marks.push({ ...place(reentry, "Re-entry"), colour: "danger", symbol: "cross" });
  const title = "Ground track";
  return {
    id: "track",
    width: "half",
    note: drawnS < result.final.timeS ? `The first ${durationText(drawnS)}.` : undefined,
    figure: {
      kind: "map",
      title,
      description: `The point beneath the satellite during ${stretchText(drawnS, result)}.`,
      coastlines: (inputs.centralBody ?? "earth") === "earth",
      time: { label: "Time", from: 0, to: drawnS / time.size, unit: time.unit },
      marks,
    },
    data: seriesTable(title, drawn, { timeS: timeHeading, ...placeHeadings }),
  };
}

/** As a geostationary satellite does, whose track on a map of the world is a dot. */
function hoversOverOnePlace({ latitudeDeg, longitudeDeg }: Drawn): boolean {
  return [latitudeDeg, longitudeDeg].every((series) => series.every((deg) => Math.abs(deg - (series[0] ?? 0)) < 1));
}

function roundedUpS(timeS: number): number {
  const { size } = timeUnitFor(timeS);
  return Math.ceil(timeS / size) * size;
}

export function pathPanels(context: Context): FigurePanel[] {
  const { result } = context;
  const longestS = longestPeriodS(result);
  const revolutions = result.final.timeS / longestS;
  const inSpaceS = revolutions <= mostDrawnRevolutions ? result.final.timeS : roundedUpS(10 * longestS);
  const history = inSpaceS > 0 && historyToDraw(context, inSpaceS);
  if (!history) return [];
  const overGroundS = Math.min(inSpaceS, Math.max(86_400, roundedUpS(3 * periodS(result.initial, result))));
  const scene = scenePanel(context, history, inSpaceS);
  if (hoversOverOnePlace(upTo(history, overGroundS))) return [{ ...scene, width: "full" }];
  return [scene, trackPanel(context, history, overGroundS)];
}
