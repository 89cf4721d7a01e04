import { bisectRight, greatest, range, sum } from "d3-array";
import { radiansPerDegree } from "../../formats/angles.ts";
import { withUnit } from "../../formats/display.ts";
import { significant, timeText } from "../axes/numbers.ts";
import { drawArrow, labelArrow } from "../drawing/arrows.ts";
import type { Drawn } from "../drawing/drawing.ts";
import { type Box, clamp, clipRuns, contains, grow, type Run, runLength, toRuns } from "../drawing/geometry.ts";
import { type Labels, spotsAlong } from "../drawing/labels.ts";
import { MARKER_RADII, type Pen, type Pens, strokeForLength } from "../drawing/pens.ts";
import { circlePath, directionPath, linesPath, path, symbolPaint, symbolPath } from "../drawing/shapes.ts";
import { forText, mix, type Theme } from "../drawing/theme.ts";
import type { Arrow3, Marker3, Path3, Point3, Scene, SceneMark, Sphere } from "../figure.ts";
import { sample } from "../series/summary.ts";
import { budgetFor, selectSamples, type WindingPath } from "../series/winding.ts";
import { type Camera, pathPoint } from "./camera.ts";
import { type Ball, isHidden, splitByHiding } from "./hiding.ts";

/** What a mark needs to draw itself in a scene. */
export interface Stage extends Camera {
  scene: Scene;
  box: Box;
  theme: Theme;
  pens: Pens;
  labels: Labels;
  balls: readonly Ball[];
  time: number | undefined;
  totalSamples: number;
}

const LEAST_BALL_PX = 4.5;
const LABEL_FRACTIONS = [0.3, 0.7, 0.15, 0.85, 0.45, 0.02, 0.6];
const HIDDEN_OPACITY = 0.22;
/** Fewer than in a still figure, as a scene is drawn again for every step of a turn. */
const SCENE_VERTICES = 30_000;

function describePoint(name: string | undefined, point: Point3, { scene }: Stage): string[] {
  const radius = withUnit(significant(Math.hypot(...point), 6), scene.unit);
  const components = withUnit(point.map((value) => significant(value)).join(", "), scene.unit);
  return [name ?? "", `Distance: ${radius}`, `x, y, z: ${components}`];
}

function drawDot(
  point: Point3,
  pen: Pen,
  radius: number,
  mark: { label?: string; name?: string },
  stage: Stage,
): Drawn {
  const at = stage.project(point);
  if (!contains(stage.box, at)) return { shapes: [] };
  stage.labels.avoidMarker(at, radius);
  const { label } = mark;
  const paint = symbolPaint(pen.symbol, pen.colour, stage.theme.surface);
  const describe = (): string[] => describePoint(label ?? mark.name, point, stage);
  return {
    shapes: [path(symbolPath(pen.symbol, at, radius), isHidden(at, stage.balls) ? { ...paint, opacity: 0.45 } : paint)],
    target: { runs: [[{ ...at, index: 0 }]], isCurve: false, describe },
    label: () => label && stage.labels.placeBeside(label, forText(pen.colour, stage.theme), at, radius),
  };
}

/** Where a timed path is at the slider's time, if that lies within its times. */
function riderAt(mark: Path3, time: number | undefined): Point3 | undefined {
  const { times } = mark;
  if (!times || time === undefined) return undefined;
  const [first, last] = [sample(times, 0), sample(times, times.length - 1)];
  const slack = 1e-6 * (last - first);
  if (!(time >= first - slack && time <= last + slack)) return undefined;
  const after = Math.min(Math.max(bisectRight(times, time), 1), times.length - 1);
  const before = Math.max(after - 1, 0);
  const fraction = clamp((time - sample(times, before)) / (sample(times, after) - sample(times, before)) || 0, 0, 1);
  const [from, to] = [pathPoint(mark, before), pathPoint(mark, after)];
  const blend = (axis: 0 | 1 | 2): number => from[axis] + (to[axis] - from[axis]) * fraction;
  return [blend(0), blend(1), blend(2)];
}

export function drawRider(mark: Path3, stage: Stage): Drawn {
  const rider = riderAt(mark, stage.time);
  return rider ? drawDot(rider, { ...stage.pens(mark), symbol: "circle" }, 5, mark, stage) : { shapes: [] };
}

function pathRuns(mark: Path3, stage: Stage): { shown: Run[]; hidden: Run[]; thinned: boolean } {
  const inView: WindingPath["inView"] = (low, high) => {
    const widths = high[0] - low[0] + (high[1] - low[1]) + (high[2] - low[2]);
    return contains(grow(stage.box, widths * stage.pixelsPerUnit), stage.project(low));
  };
  const { indices, thinned } = selectSamples(
    {
      coordinates: [mark.x, mark.y, mark.z],
      count: mark.x.length,
      pixelsPerUnit: range(3).map(() => stage.pixelsPerUnit),
      inView,
    },
    budgetFor(mark.x.length, stage.totalSamples, SCENE_VERTICES),
  );
  const parts = toRuns(indices, (i) => stage.project(pathPoint(mark, i))).map((run) => splitByHiding(run, stage.balls));
  const gather = (side: "shown" | "hidden"): Run[] =>
    clipRuns(
      parts.flatMap((part) => part[side]),
      stage.box,
    );
  return { shown: gather("shown"), hidden: gather("hidden"), thinned };
}

function drawPath(mark: Path3, stage: Stage): Drawn {
  if (mark.markerOnly) return { shapes: [] };
  const { shown, hidden, thinned } = pathRuns(mark, stage);
  const pen = stage.pens(mark);
  const paint = strokeForLength(pen, sum(shown, runLength), stage.box.height ** 2);
  const longest = greatest(shown, runLength) ?? [];
  stage.labels.avoidLines(shown);
  const { label, times } = mark;
  const slider = stage.scene.time;
  const describe = (index: number): string[] => [
    ...describePoint(label ?? mark.name, pathPoint(mark, index), stage),
    times && slider ? timeText(sample(times, index), slider) : "",
  ];
  const labelPath = (text: string): unknown =>
    stage.labels.place(text, forText(pen.colour, stage.theme), spotsAlong(text, longest, LABEL_FRACTIONS, 9));
  return {
    shapes: [
      path(linesPath(hidden), { ...paint, opacity: paint.opacity ? HIDDEN_OPACITY / 2 : HIDDEN_OPACITY }),
      path(linesPath(shown), paint),
      path(mark.arrow && runLength(longest) > 30 ? directionPath(longest, 0.55) : "", { fill: pen.colour }),
    ],
    target: { runs: [...shown, ...hidden], isCurve: true, describe },
    label: () => label && !(times && slider) && labelPath(label),
    thinned,
  };
}

export function ballOf({ centre, radius }: Sphere, camera: Camera): Ball {
  return { ...camera.project(centre), radius: radius * camera.pixelsPerUnit };
}

/** The near side of parallels and meridians 30° apart, which show how the body is turned. */
function graticule({ centre, radius }: Sphere, ball: Ball, stage: Stage): Run[] {
  const circle = (place: (angleDeg: number) => [longitudeDeg: number, latitudeDeg: number]): Run[] =>
    toRuns(range(121), (step) => {
      const [longitude, latitude] = place(3 * step).map((degrees) => degrees * radiansPerDegree) as [number, number];
      const level = radius * Math.cos(latitude);
      const [x, y, z] = [level * Math.cos(longitude), level * Math.sin(longitude), radius * Math.sin(latitude)];
      const seen = stage.project([centre[0] + x, centre[1] + y, centre[2] + z]);
      return seen.depth >= ball.depth ? seen : { x: Number.NaN, y: Number.NaN };
    });
  const parallels = range(-60, 61, 30).flatMap((latitude) => circle((angle) => [angle, latitude]));
  const meridians = range(0, 180, 30).flatMap((longitude) => circle((angle) => [longitude, angle]));
  return clipRuns([...parallels, ...meridians], stage.box);
}

function drawSphere(sphere: Sphere, stage: Stage): Drawn {
  const ball = ballOf(sphere, stage);
  const pen = stage.pens(sphere);
  const { theme } = stage;
  if (ball.radius <= LEAST_BALL_PX) {
    return drawDot(sphere.centre, { ...pen, symbol: "circle" }, LEAST_BALL_PX + 1, sphere, { ...stage, balls: [] });
  }
  if (!contains(grow(stage.box, ball.radius), ball)) return { shapes: [] };
  const large = ball.radius > 16;
  const { label } = sphere;
  if (!large) stage.labels.avoidMarker(ball, ball.radius);
  return {
    shapes: [
      path(circlePath(ball, ball.radius), {
        fill: mix(pen.colour, theme.surface, large ? 0.62 : 0.1),
        stroke: pen.colour,
        width: 1,
      }),
      path(large ? linesPath(graticule(sphere, ball, stage)) : "", { stroke: pen.colour, width: 0.6, opacity: 0.7 }),
    ],
    label: () => label && stage.labels.placeBeside(label, theme.ink, ball, ball.radius > 60 ? 0 : ball.radius),
  };
}

function drawMarker(marker: Marker3, stage: Stage): Drawn {
  return drawDot(marker.at, stage.pens(marker), MARKER_RADII[marker.size ?? "normal"], marker, stage);
}

function drawVector(arrow: Arrow3, stage: Stage): Drawn {
  const [from, to] = [stage.project(arrow.from), stage.project(arrow.to)];
  const pen = stage.pens(arrow);
  const { label } = arrow;
  return {
    shapes: drawArrow(from, to, pen, stage.box, stage.labels),
    label: () => label && labelArrow(label, forText(pen.colour, stage.theme), from, to, stage.labels),
  };
}

export function drawSceneMark(mark: SceneMark, stage: Stage): Drawn {
  switch (mark.type) {
    case "path":
      return drawPath(mark, stage);
    case "marker":
      return drawMarker(mark, stage);
    case "sphere":
      return drawSphere(mark, stage);
    case "arrow":
      return drawVector(mark, stage);
  }
}
