import { eachSegment, NO_SAMPLE, type Run, type Vertex } from "../drawing/geometry.ts";
import type { Seen } from "./camera.ts";

/** A sphere as it is seen, in pixels. */
export interface Ball extends Seen {
  radius: number;
}

export type SeenVertex = Seen & Vertex;

export function isHidden(point: Seen, balls: readonly Ball[]): boolean {
  return balls.some((ball) => {
    const bulgeSquared = ball.radius ** 2 - (point.x - ball.x) ** 2 - (point.y - ball.y) ** 2;
    return bulgeSquared > 0 && point.depth < ball.depth + Math.sqrt(bulgeSquared) - 0.05;
  });
}

function midway(a: Seen, b: Seen): SeenVertex {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, depth: (a.depth + b.depth) / 2, index: NO_SAMPLE };
}

/** Where a segment goes behind a sphere or comes out, by bisection. */
function edgeBetween(from: SeenVertex, to: SeenVertex, balls: readonly Ball[]): SeenVertex {
  const startsHidden = isHidden(from, balls);
  let [near, far] = [from, to];
  for (let halving = 0; halving < 8; halving++) {
    const middle = midway(near, far);
    if (isHidden(middle, balls) === startsHidden) near = middle;
    else far = middle;
  }
  return midway(near, far);
}

/** Parts a polyline into what the spheres leave in sight and what they hide. */
export function splitByHiding(run: readonly SeenVertex[], balls: readonly Ball[]): { shown: Run[]; hidden: Run[] } {
  const parts = { shown: [] as Run[], hidden: [] as Run[] };
  if (!run[0]) return parts;
  let hidden = isHidden(run[0], balls);
  let part: Run = [run[0]];
  parts[hidden ? "hidden" : "shown"].push(part);
  eachSegment(run, (from, to) => {
    if (isHidden(to, balls) !== hidden) {
      const edge = edgeBetween(from, to, balls);
      part.push(edge);
      hidden = !hidden;
      part = [edge];
      parts[hidden ? "hidden" : "shown"].push(part);
    }
    part.push(to);
  });
  return parts;
}
