import { greatest, least, range } from "d3-array";
import { radiansPerDegree } from "../../formats/angles.ts";
import { fixed } from "../axes/numbers.ts";
import type { Drawing, Drawn, Sheet } from "../drawing/drawing.ts";
import { bottom, clamp, distance, type Point, runLength, toRuns } from "../drawing/geometry.ts";
import { drawFootnote, drawLegend, smallText } from "../drawing/keys.ts";
import { Labels } from "../drawing/labels.ts";
import { choosePens, type Pen, strokeOf } from "../drawing/pens.ts";
import { circlePath, directionPath, linePath, linesPath, path, type Shape } from "../drawing/shapes.ts";
import { forText, mix, type Theme } from "../drawing/theme.ts";
import type { SkyPlot, SkyTrack } from "../figure.ts";
import { sample } from "../series/summary.ts";

/** The dome as it lies on the sheet. */
interface Dome {
  zenith: Point;
  radius: number;
  theme: Theme;
  labels: Labels;
}

const RIM_PX = 36;
const MOST_RADIUS = 200;
const MOST_SAMPLES = 40_000;
const COMPASS: Record<number, string> = { 0: "N", 90: "E", 180: "S", 270: "W" };

const radiusAt = (elevationDeg: number, { radius }: Dome): number => (radius * (90 - elevationDeg)) / 90;

function towards(azimuthDeg: number, pixels: number, { zenith }: Dome): Point {
  const azimuth = azimuthDeg * radiansPerDegree;
  return { x: zenith.x + pixels * Math.sin(azimuth), y: zenith.y - pixels * Math.cos(azimuth) };
}

function drawDome(maskDeg: number, dome: Dome): Shape[] {
  const { zenith, radius, theme } = dome;
  const azimuths = range(0, 360, 30);
  const spokes = azimuths.map((azimuth) => linePath([zenith, towards(azimuth, radius, dome)]));
  const rings = [30, 60].map((elevation) => circlePath(zenith, radiusAt(elevation, dome)));
  const bearings = azimuths.map((azimuth) => {
    const letter = COMPASS[azimuth];
    const { x, y } = towards(azimuth, radius + (letter ? 12 : 18), dome);
    return {
      ...smallText(letter ?? `${azimuth}°`, x, y, letter ? theme.ink : theme.muted, "middle"),
      bold: Boolean(letter),
    };
  });
  for (const elevation of [30, 60]) {
    dome.labels.place(`${elevation}°`, theme.muted, [towards(15, radiusAt(elevation, dome), dome)]);
  }
  return [
    path(circlePath(zenith, radius), { fill: mix(theme.surface, theme.muted, 0.14) }),
    path(circlePath(zenith, radiusAt(clamp(maskDeg, 0, 90), dome)), { fill: theme.surface }),
    path([...spokes, ...rings].join(""), { stroke: theme.faint, width: 0.6 }),
    path(circlePath(zenith, radius), { stroke: theme.muted, width: 1 }),
    ...bearings,
  ];
}

function drawPass(track: SkyTrack, pen: Pen, stride: number, dome: Dome): Drawn {
  const { azimuthDeg, elevationDeg, label } = track;
  const count = elevationDeg.length;
  const runs = toRuns([...range(0, count - 1, stride), count - 1], (i) => {
    const elevation = sample(elevationDeg, i);
    return towards(sample(azimuthDeg, i), elevation < -5 ? Number.NaN : radiusAt(elevation, dome), dome);
  });
  dome.labels.avoidLines(runs);
  const longest = greatest(runs, runLength) ?? [];
  const highest = least(longest, (vertex) => distance(vertex, dome.zenith));
  const describe = (i: number): string[] => [
    label ?? track.name ?? "",
    `Azimuth: ${fixed(sample(azimuthDeg, i), 1)}°`,
    `Elevation: ${fixed(sample(elevationDeg, i), 1)}°`,
    track.describe?.(i) ?? "",
  ];
  const colour = forText(pen.colour, dome.theme);
  return {
    shapes: [path(linesPath(runs), strokeOf(pen)), path(directionPath(longest, 0.8), { fill: pen.colour })],
    target: { runs, isCurve: true, describe, pick: track.onPick },
    label: () => label && highest && dome.labels.placeBeside(label, colour, highest, 0),
  };
}

export function layoutSky(sky: SkyPlot, { width, top, theme }: Sheet): Drawing {
  const pens = choosePens([sky.tracks], theme);
  const legend = drawLegend(sky.tracks, pens, { left: 4, top, width: width - 8 }, theme);
  const radius = Math.min(width / 2 - RIM_PX, MOST_RADIUS);
  const zenith = { x: width / 2, y: top + legend.height + radius + 24 };
  const box = { left: zenith.x - radius, top: zenith.y - radius, width: 2 * radius, height: 2 * radius };
  const dome: Dome = { zenith, radius, theme, labels: new Labels(box, () => theme.surface) };
  const maskDeg = sky.maskElevationDeg ?? 0;
  const background = drawDome(maskDeg, dome);
  for (const shape of background) if (shape.type === "text") dome.labels.avoidMarker(shape, 14);
  const stride = Math.ceil(sky.tracks.reduce((count, track) => count + track.elevationDeg.length, 1) / MOST_SAMPLES);
  const drawn = sky.tracks.map((track) => drawPass(track, pens(track), stride, dome));
  for (const item of drawn) item.label?.();
  const mask = maskDeg > 0 ? ` Shaded: below ${Number(maskDeg.toFixed(2))}°.` : "";
  const key = drawFootnote(
    `Azimuth around the rim, elevation inwards.${mask}`,
    { left: 4, top: bottom(box) + 26, width: width - 8 },
    theme,
  );
  return {
    width,
    height: bottom(box) + 26 + key.height,
    shapes: [
      ...legend.shapes,
      ...background,
      ...drawn.flatMap(({ shapes }) => shapes),
      ...dome.labels.shapes,
      ...key.shapes,
    ],
    regions: [{ box, targets: drawn.flatMap(({ target }) => target ?? []) }],
  };
}
