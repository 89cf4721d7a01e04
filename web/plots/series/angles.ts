import { between, eachSegment, type Polyline, type Vertex } from "../drawing/geometry.ts";
import type { Interval, Numbers } from "../figure.ts";

const unwrappedSeries = new WeakMap<Numbers, { period: number; values: Numbers }>();

export const isUnwrapped = (angles: Numbers): boolean => unwrappedSeries.has(angles);

/** The same angles with whole turns added so that each step goes the short way round. */
export function unwrapped(angles: Numbers, period: number): Numbers {
  const known = unwrappedSeries.get(angles);
  if (known?.period === period) return known.values;
  let copy: Float64Array | undefined;
  let previous = Number.NaN;
  let turns = 0;
  for (let i = 0; i < angles.length; i++) {
    const angle = angles[i] as number;
    if (!Number.isFinite(angle)) continue;
    if (Math.abs(angle - previous) > period / 2) {
      turns -= Math.round((angle - previous) / period);
      copy ??= new Float64Array(angles);
    }
    if (copy) copy[i] = angle + turns * period;
    previous = angle;
  }
  const values = copy ?? angles;
  unwrappedSeries.set(angles, { period, values });
  return values;
}

export function wrapInto(angle: number, [low, high]: Interval): number {
  return angle - Math.floor((angle - low) / (high - low)) * (high - low);
}

/** Folds an unwrapped polyline into an interval: at each crossing it runs to one edge and resumes at the other. */
export function cutAtEdges(polyline: Polyline, axis: "x" | "y", [low, high]: Interval): Polyline[] {
  const period = high - low;
  const turnOf = (vertex: Vertex): number => Math.floor((vertex[axis] - low) / period);
  const moved = (vertex: Vertex, to: number): Vertex =>
    axis === "x" ? { x: to, y: vertex.y, index: vertex.index } : { x: vertex.x, y: to, index: vertex.index };
  const folded = (vertex: Vertex): Vertex => moved(vertex, vertex[axis] - turnOf(vertex) * period);
  if (!polyline[0]) return [];
  let part = [folded(polyline[0])];
  const parts = [part];
  eachSegment(polyline, (from, to) => {
    const turns = turnOf(to) - turnOf(from);
    const rising = turns > 0;
    // Several turns in one step lie within a pixel column, where one stroke from edge to edge shows them all.
    for (let crossed = 0; crossed < Math.min(Math.abs(turns), 2); crossed++) {
      const edge = low + (turnOf(from) + (rising ? crossed + 1 : -crossed)) * period;
      const crossing = between(from, to, (edge - from[axis]) / (to[axis] - from[axis]));
      part.push(moved(crossing, rising ? high : low));
      part = [moved(crossing, rising ? low : high)];
      parts.push(part);
    }
    part.push(folded(to));
  });
  return parts;
}
