import { seriesTable } from "../../../formats/table.ts";
import type { MapMark, Path3, Point3, SceneMark, TimeSlider } from "../../../plots/figure.ts";
import { centralBodyNames, frameTitle } from "../../shared/central-body.ts";
import {
  type History,
  placeHeadings,
  positionHeadings,
  type TrajectoryPoint,
  timeHeading,
} from "../../shared/history.ts";
import type { FigurePanel, Setting } from "../../view.ts";
import { inUnit, timeUnitFor } from "../chart-parts.ts";
import { type Context, orbitAt, periodS, type Result, settingOf } from "./rerun.ts";
import {
  canDrawEnd,
  type Drawn,
  fallsIn,
  historyToDraw,
  legibleLengthsS,
  type Stretch,
  samplesWithin,
  stretchOf,
} from "./stretch.ts";

// The orbit in space and over the ground.

const moonRadiusKm = 1737.4;
/** Within this, an approach to the Moon is worth showing. */
export const nearMoonKm = 100_000;

type Landmark = Pick<Extract<SceneMark, { type: "marker" }>, "name" | "label" | "colour" | "symbol">;

function pathOf({ xKm, yKm, zKm }: Drawn): Path3 {
  return { type: "path", x: xKm, y: yKm, z: zKm };
}

function point3([x = 0, y = 0, z = 0]: readonly number[]): Point3 {
  return [x, y, z];
}

function moonMarks({ result, need }: Context, stretch: Stretch): SceneMark[] {
  const { closestMoon, frameAxes } = result;
  if (!closestMoon || closestMoon.distanceKm > nearMoonKm || !fallsIn(closestMoon.timeS, stretch)) return [];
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

/** The points of the run that fall in the stretch, each with how it is marked. */
function landmarks(
  { initial, burns, events }: Result,
  stretch: Stretch,
): { point: TrajectoryPoint; style: Landmark }[] {
  const all: [TrajectoryPoint | null | undefined, Landmark][] = [
    [initial, { name: "Start", colour: "good", symbol: "circle" }],
    ...burns.map(({ before }, index): [TrajectoryPoint, Landmark] => [
      before,
      { name: "Burn", label: `${index + 1}`, colour: "warning", symbol: "diamond" },
    ]),
    [events.reentry, { name: "Re-entry", colour: "danger", symbol: "cross" }],
  ];
  return all.flatMap(([point, style]) => (point && fallsIn(point.timeS, stretch) ? [{ point, style }] : []));
}

function timing({ timeS }: Drawn, { fromS, toS }: Stretch): { slider: TimeSlider; times: ArrayLike<number> } {
  const time = timeUnitFor(toS);
  return {
    slider: { label: "Time", from: fromS / time.size, to: toS / time.size, unit: time.unit },
    times: inUnit(timeS, time),
  };
}

function scenePanel(context: Context, history: History, stretch: Stretch): FigurePanel {
  const { inputs, result } = context;
  const drawn = samplesWithin(history, stretch);
  const { slider, times } = timing(drawn, stretch);
  const body = centralBodyNames[inputs.centralBody ?? "earth"];
  const { raanDeg, inclinationDeg } = stretch.fromS > 0 ? result.final : result.initial;
  const tiltDeg = Math.min(inclinationDeg, 180 - inclinationDeg);
  const title = "The orbit in space";
  return {
    id: "orbit",
    width: "half",
    figure: {
      kind: "scene",
      title,
      description: `The path about the central body (${body}) during the ${stretch.name ?? "whole run"}.`,
      unit: "km",
      frame: frameTitle(inputs),
      camera: { azimuthDeg: raanDeg + (inclinationDeg > 90 ? 55 : -55), elevationDeg: Math.max(20, 40 - tiltDeg / 2) },
      time: slider,
      marks: [
        { type: "sphere", centre: [0, 0, 0], radius: result.constants.radiusKm, colour: "planet" },
        { ...pathOf(drawn), times, name: stretch.name ? `The ${stretch.name}` : "Path", colour: 0, weight: "thin" },
        ...(stretch.toS < result.final.timeS ? finalOrbitMarks(context) : []),
        ...moonMarks(context, stretch),
        ...landmarks(result, stretch).map(
          ({ point, style }): SceneMark => ({ type: "marker", at: point3(point.positionKm), ...style }),
        ),
      ],
    },
    data: seriesTable(title, drawn, { timeS: timeHeading, ...positionHeadings }),
  };
}

function trackPanel({ inputs, result }: Context, history: History, stretch: Stretch): FigurePanel {
  const drawn = samplesWithin(history, stretch);
  const { slider, times } = timing(drawn, stretch);
  const { longitudeDeg, latitudeDeg } = drawn;
  const name = stretch.name && `The ${stretch.name}`;
  const marks: MapMark[] = [
    { type: "track", longitudeDeg, latitudeDeg, times, ...(name && { name }), colour: 0, weight: "thin" },
    ...landmarks(result, stretch).map(
      ({ point, style }): MapMark => ({
        type: "place",
        longitudeDeg: point.longitudeDeg,
        latitudeDeg: point.latitudeDeg,
        ...style,
      }),
    ),
  ];
  const title = "Ground track";
  return {
    id: "track",
    width: "half",
    figure: {
      kind: "map",
      title,
      description: `The point beneath the satellite during the ${stretch.name ?? "whole run"}.`,
      coastlines: (inputs.centralBody ?? "earth") === "earth",
      time: slider,
      marks,
    },
    data: seriesTable(title, drawn, { timeS: timeHeading, ...placeHeadings }),
  };
}

/** As a geostationary satellite does, whose track on a map of the world is a dot. */
function hoversOverOnePlace({ latitudeDeg, longitudeDeg }: Drawn): boolean {
  return [latitudeDeg, longitudeDeg].every((series) => series.every((deg) => Math.abs(deg - (series[0] ?? 0)) < 1));
}

export function pathPanels(context: Context): FigurePanel[] {
  const { result } = context;
  const { inSpaceS, overGroundS } = legibleLengthsS(result);
  const parts = { first: "The start of the run", last: "The end of the run" };
  const shown =
    overGroundS < result.final.timeS && canDrawEnd(result)
      ? context.choose("part", "Show", parts, result.events.reentry ? "last" : "first")
      : undefined;
  const inSpace = stretchOf(result, shown?.value ?? "first", inSpaceS);
  const overGround = stretchOf(result, shown?.value ?? "first", overGroundS);
  const history = inSpaceS > 0 && historyToDraw(context, inSpace);
  if (!history) return [];
  const offered = ({ name }: Stretch): Setting[] => (shown && name ? [shown] : []);
  const scene = { ...scenePanel(context, history, inSpace), settings: offered(inSpace) };
  if (hoversOverOnePlace(samplesWithin(history, overGround))) return [{ ...scene, width: "full" }];
  return [scene, { ...trackPanel(context, history, overGround), settings: offered(overGround) }];
}
