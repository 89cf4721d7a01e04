import { bisectRight, sum } from "d3-array";
import type { Frame } from "../axes/frame.ts";
import { fixed } from "../axes/numbers.ts";
import { pixelsPerUnit } from "../axes/scale.ts";
import type { Drawn } from "../drawing/drawing.ts";
import { clipRuns, contains, grow, type Point, type Run, runLength, toRuns } from "../drawing/geometry.ts";
import type { Labels } from "../drawing/labels.ts";
import { MARKER_RADII, type Pens, strokeForLength, strokeOf } from "../drawing/pens.ts";
import { linesPath, path, ringsPath, type Shape, symbolPaint, symbolPath } from "../drawing/shapes.ts";
import type { Theme } from "../drawing/theme.ts";
import type { GroundPath, MapMark, Place, SmallCircle, Swath, Track } from "../figure.ts";
import { unwrapped, wrapInto } from "../series/angles.ts";
import { sample } from "../series/summary.ts";
import { budgetFor, selectSamples, VERTEX_BUDGET, type WindingPath } from "../series/winding.ts";
import { type DayColours, dayNumber, splitByDay } from "./days.ts";
import { LONGITUDES, polygonsOf, smallCircle, strokesOf, swathPolygons } from "./globe.ts";

/** What a mark needs to draw itself on a map. */
export interface Atlas extends Frame {
  theme: Theme;
  pens: Pens;
  labels: Labels;
  days: DayColours | undefined;
  /** The slider's time, if there is one. */
  time: number | undefined;
  totalSamples: number;
}

export function fillPath(polygons: readonly (readonly Point[])[], frame: Frame): string {
  return ringsPath(polygons.map((ring) => ring.map(({ x, y }) => ({ x: frame.x.toPixel(x), y: frame.y.toPixel(y) }))));
}

/** Unwrapped paths as they lie on the map, in pixels. */
export function pixelStrokes(runs: readonly Run[], frame: Frame): Run[] {
  const project = (run: Run): Run =>
    run.map(({ x, y, index }) => ({ x: frame.x.toPixel(x), y: frame.y.toPixel(y), index }));
  return clipRuns(runs.flatMap(strokesOf).map(project), frame.box);
}

function pixelOf(longitudeDeg: number, latitudeDeg: number, frame: Frame): Point {
  return { x: frame.x.toPixel(wrapInto(longitudeDeg, LONGITUDES)), y: frame.y.toPixel(latitudeDeg) };
}

function placeText(longitudeDeg: number, latitudeDeg: number): string {
  const east = wrapInto(longitudeDeg, LONGITUDES);
  const latitude = `${fixed(Math.abs(latitudeDeg), 2)}°${latitudeDeg < 0 ? "S" : "N"}`;
  return `${latitude}, ${fixed(Math.abs(east), 2)}°${east < 0 ? "W" : "E"}`;
}

/** The path up to the slider's time, in unwrapped degrees, where it comes within `reachDeg` of the view. */
function groundRuns(
  ground: GroundPath,
  reachDeg: number,
  budget: number,
  atlas: Atlas,
): { runs: Run[]; thinned: boolean } {
  const longitudes = unwrapped(ground.longitudeDeg, 360);
  const [west, east] = atlas.x.domain;
  const [south, north] = atlas.y.domain;
  const inView: WindingPath["inView"] = (low, high) => {
    const inLongitude = reachDeg > 0 || wrapInto(low[0], [east - 360, east]) + (high[0] - low[0]) >= west;
    return inLongitude && high[1] + reachDeg >= south && low[1] - reachDeg <= north;
  };
  const scale = pixelsPerUnit(atlas.x);
  const count = ground.times && atlas.time !== undefined ? bisectRight(ground.times, atlas.time) : longitudes.length;
  const { indices, thinned } = selectSamples(
    { coordinates: [longitudes, ground.latitudeDeg], count, pixelsPerUnit: [scale, scale], inView },
    budgetFor(longitudes.length, atlas.totalSamples, budget),
  );
  return { runs: toRuns(indices, (i) => ({ x: sample(longitudes, i), y: sample(ground.latitudeDeg, i) })), thinned };
}

function coloured(runs: Run[], mark: Track | Swath, atlas: Atlas): { runs: Run[]; colour: string }[] {
  const { days } = atlas;
  if (!days || !mark.colourByDay || !mark.times) return [{ runs, colour: atlas.pens(mark).colour }];
  return splitByDay(runs, mark, days).map((ofDay, i) => ({ runs: ofDay, colour: days.colours[i] as string }));
}

function describeSample(mark: Track | Swath, index: number): string[] {
  const day = dayNumber(mark, index);
  const place = placeText(sample(mark.longitudeDeg, index), sample(mark.latitudeDeg, index));
  return [mark.name ?? "", place, Number.isNaN(day) ? "" : `Day ${day}`];
}

/** A dot where a timed track has got to. */
function drawHead(track: Track, atlas: Atlas): Shape[] {
  if (!track.times || atlas.time === undefined) return [];
  const index = bisectRight(track.times, atlas.time) - 1;
  const at = pixelOf(sample(track.longitudeDeg, index), sample(track.latitudeDeg, index), atlas);
  const paint = symbolPaint("circle", atlas.pens(track).colour, atlas.theme.surface);
  return contains(atlas.box, at) ? [path(symbolPath("circle", at, MARKER_RADII.normal), paint)] : [];
}

function drawTrack(track: Track, atlas: Atlas): Drawn {
  const { runs, thinned } = groundRuns(track, 0, VERTEX_BUDGET, atlas);
  const parts = coloured(runs, track, atlas).map(({ runs, colour }) => ({ colour, runs: pixelStrokes(runs, atlas) }));
  const strokes = parts.flatMap((part) => part.runs);
  const paint = strokeForLength(atlas.pens(track), sum(strokes, runLength), atlas.box.width * atlas.box.height);
  atlas.labels.avoidLines(strokes);
  const describe = (index: number): string[] => [...describeSample(track, index), track.describe?.(index) ?? ""];
  return {
    shapes: [
      ...parts.map(({ runs, colour }) => path(linesPath(runs), { ...paint, stroke: colour })),
      ...drawHead(track, atlas),
    ],
    target: { runs: strokes, isCurve: true, describe },
    thinned,
  };
}

function drawSwath(swath: Swath, atlas: Atlas): Drawn {
  const { runs, thinned } = groundRuns(swath, swath.halfWidthDeg, VERTEX_BUDGET / 2, atlas);
  // Earlier days lie on top, so that each place shows when it was first seen.
  const shapes = coloured(runs, swath, atlas)
    .reverse()
    .map(({ runs, colour }) => {
      const polygons = runs.flatMap((run) => swathPolygons(run, swath.halfWidthDeg));
      return path(fillPath(polygons, atlas), { fill: colour, opacity: swath.colourByDay ? 1 : 0.4 });
    });
  const describe = (index: number): string[] => describeSample(swath, index);
  return { shapes, target: { runs: pixelStrokes(runs, atlas), isCurve: true, describe }, thinned };
}

function drawPlace(place: Place, atlas: Atlas): Drawn {
  const { longitudeDeg, latitudeDeg, label } = place;
  const at = { ...pixelOf(longitudeDeg, latitudeDeg, atlas), index: 0 };
  if (!contains(grow(atlas.box, 1), at)) return { shapes: [] };
  const { colour, symbol } = atlas.pens(place);
  const radius = MARKER_RADII.normal + 0.7;
  atlas.labels.avoidMarker(at, radius);
  const describe = (): string[] => [label ?? place.name ?? "", placeText(longitudeDeg, latitudeDeg)];
  return {
    shapes: [path(symbolPath(symbol, at, radius), symbolPaint(symbol, colour, atlas.theme.surface))],
    target: { runs: [[at]], isCurve: false, describe },
    label: () => label && atlas.labels.placeBeside(label, atlas.theme.ink, at, radius),
  };
}

function drawSmallCircle(circle: SmallCircle, atlas: Atlas): Drawn {
  if (!Number.isFinite(circle.longitudeDeg + circle.latitudeDeg + circle.radiusDeg)) return { shapes: [] };
  const ring = smallCircle({ x: circle.longitudeDeg, y: circle.latitudeDeg }, circle.radiusDeg);
  const pen = atlas.pens(circle);
  const disc = path(fillPath(polygonsOf(ring), atlas), { fill: pen.colour, opacity: 0.12 });
  return { shapes: [disc, path(linesPath(pixelStrokes([ring], atlas)), strokeOf(pen))] };
}

export function drawMapMark(mark: MapMark, atlas: Atlas): Drawn {
  switch (mark.type) {
    case "track":
      return drawTrack(mark, atlas);
    case "swath":
      return drawSwath(mark, atlas);
    case "place":
      return drawPlace(mark, atlas);
    case "small-circle":
      return drawSmallCircle(mark, atlas);
  }
}
