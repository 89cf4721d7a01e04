import type { Frame } from "../axes/frame.ts";
import { bottom, type Point, right } from "../drawing/geometry.ts";
import { linesPath, path, ringsPath, type Shape, segmentPath } from "../drawing/shapes.ts";
import type { Hatch } from "../figure.ts";
import { type Corner, cellsCrossed, contourLines, outlinesBelow } from "./contours.ts";
import { blankLattice } from "./lattice.ts";
import type { Plot } from "./plot.ts";

const SPACING_PX = 9;
const NODE_SPACING_PX = 4;
/** How much of the paper's colour lies over ruled-out ground, which leaves the allowed ground the brightest. */
export const VEIL_OPACITY = 0.35;

export function isRuledOut(mark: Hatch, { x, y }: Frame, at: Point): boolean {
  return mark.excess(x.toValue(at.x), y.toValue(at.y)) > 0;
}

function outlines(mark: Hatch, frame: Frame): Corner[][] {
  const { lattice, xs, ys } = blankLattice(frame, NODE_SPACING_PX);
  ys.forEach((y, j) => {
    lattice.values.set(
      xs.map((x) => -mark.excess(x, y)),
      (j + 1) * lattice.columns + 1,
    );
  });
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
