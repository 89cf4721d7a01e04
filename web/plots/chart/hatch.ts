import type { Frame } from "../axes/frame.ts";
import { bottom, type Point, right } from "../drawing/geometry.ts";
import { linesPath, path, ringsPath, type Shape, segmentPath } from "../drawing/shapes.ts";
import type { Hatch } from "../figure.ts";
import { type Corner, cellsCrossed, contourLines, outlinesBelow } from "./contours.ts";
import type { Plot } from "./plot.ts";

const SPACING_PX = 9;
const NODE_SPACING_PX = 4;
/** How much of the paper's colour lies over ruled-out ground, which leaves the allowed ground the brightest. */
export const VEIL_OPACITY = 0.35;

export function isRuledOut(mark: Hatch, { x, y }: Frame, at: Point): boolean {
  return mark.excess(x.toValue(at.x), y.toValue(at.y)) > 0;
}

function outlines(mark: Hatch, { box, x, y }: Frame): Corner[][] {
  const across = Math.ceil(box.width / NODE_SPACING_PX);
  const down = Math.ceil(box.height / NODE_SPACING_PX);
  const step = { x: box.width / across, y: box.height / down };
  const columns = across + 3;
  const values = new Float64Array(columns * (down + 3)).fill(Number.NaN);
  for (let j = 0; j <= down; j++) {
    const up = y.toValue(box.top + j * step.y);
    for (let i = 0; i <= across; i++)
      values[(j + 1) * columns + i + 1] = -mark.excess(x.toValue(box.left + i * step.x), up);
  }
  const lattice = { values, columns, origin: { x: box.left - step.x, y: box.top - step.y }, step };
  return outlinesBelow(lattice, 0, cellsCrossed(lattice, [0])[0] ?? []);
}

/** Walks each diagonal, drawing wherever the place is ruled out. */
function strokes(mark: Hatch, frame: Frame): string {
  const { box } = frame;
  const segments: string[] = [];
  for (let sum = box.left + box.top; sum < right(box) + bottom(box); sum += SPACING_PX) {
    const last = Math.min(right(box), sum - box.top);
    let start: number | undefined;
    for (let at = Math.max(box.left, sum - bottom(box)); at < last + 1.5; at += 1.5) {
      if (at < last && isRuledOut(mark, frame, { x: at, y: sum - at })) start ??= at;
      else if (start !== undefined) {
        segments.push(segmentPath(start, sum - start, at, sum - at));
        start = undefined;
      }
    }
  }
  return segments.join("");
}

export function drawHatch(mark: Hatch, plot: Plot): Shape[] {
  const [rings, hatching] = plot.stages.step(() => [outlines(mark, plot), strokes(mark, plot)] as const);
  return [
    path(ringsPath(rings), { fill: plot.theme.surface, opacity: VEIL_OPACITY }),
    path(hatching, { stroke: plot.pens(mark).colour, width: 0.7, opacity: 0.7 }),
    path(linesPath(rings.flatMap(contourLines)), { stroke: plot.theme.ink, width: 1.3 }),
  ];
}
