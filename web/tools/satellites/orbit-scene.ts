import type { CoreResult } from "../../engine/core.ts";
import { radiansPerDegree } from "../../formats/angles.ts";
import type { Path3, Point3, Scene, SceneMark } from "../../plots/figure.ts";

// An osculating conic, drawn in its plane.

type Converted = CoreResult<"convert">;

/** Components along the radius, ahead of it and across the plane at a true anomaly, as a vector of the frame. */
export function inFrame(
  { osculating }: Converted,
  trueAnomalyDeg: number,
  [r = 0, s = 0, w = 0]: readonly number[],
): Point3 {
  const { sin, cos } = Math;
  const u = (osculating.argumentOfPerigeeDeg + trueAnomalyDeg) * radiansPerDegree;
  const [node, i] = [osculating.raanDeg * radiansPerDegree, osculating.inclinationDeg * radiansPerDegree];
  const alongNode = r * cos(u) - s * sin(u);
  const uphill = r * sin(u) + s * cos(u);
  const level = uphill * cos(i) - w * sin(i);
  return [
    alongNode * cos(node) - level * sin(node),
    alongNode * sin(node) + level * cos(node),
    uphill * sin(i) + w * cos(i),
  ];
}

export function pointAt(orbit: Converted, trueAnomalyDeg: number): Point3 {
  const radiusKm =
    orbit.equinoctial.semiLatusRectumKm /
    (1 + orbit.osculating.eccentricity * Math.cos(trueAnomalyDeg * radiansPerDegree));
  return inFrame(orbit, trueAnomalyDeg, [radiusKm, 0, 0]);
}

/** How far from the periapsis the drawing goes: all round an ellipse, and a little past the satellite otherwise. */
function reachDeg({ osculating: { eccentricity }, equinoctial, positionKm }: Converted): number {
  if (eccentricity < 1) return 180;
  const p = equinoctial.semiLatusRectumKm;
  const farthestKm = Math.max(1.3 * Math.hypot(...positionKm), (5 * p) / (1 + eccentricity));
  return Math.acos((p / farthestKm - 1) / eccentricity) / radiansPerDegree;
}

function pathThrough(points: Point3[]): Pick<Path3, "type" | "x" | "y" | "z"> {
  return { type: "path", x: points.map(([x]) => x), y: points.map(([, y]) => y), z: points.map(([, , z]) => z) };
}

export function orbitPath(orbit: Converted): Path3 {
  const reach = reachDeg(orbit);
  const points = Array.from({ length: 721 }, (_, index) => pointAt(orbit, reach * (index / 360 - 1)));
  return { ...pathThrough(points), arrow: true, colour: 0 };
}

/** The body, a ring in its equator and the orbit, seen from a little to one side of the orbit's own pole. */
export function orbitScene(
  orbit: Converted,
  marks: readonly SceneMark[],
): Pick<Scene, "kind" | "unit" | "marks" | "camera"> {
  const { radiusKm } = orbit.constants;
  const ring = Array.from({ length: 121 }, (_, index): Point3 => {
    const angle = 3 * index * radiansPerDegree;
    return [1.3 * radiusKm * Math.cos(angle), 1.3 * radiusKm * Math.sin(angle), 0];
  });
  const { raanDeg, inclinationDeg } = orbit.osculating;
  const tiltDeg = Math.min(inclinationDeg, 180 - inclinationDeg);
  return {
    kind: "scene",
    unit: "km",
    camera: { azimuthDeg: raanDeg + (inclinationDeg > 90 ? 55 : -55), elevationDeg: Math.max(20, 45 - tiltDeg / 2) },
    marks: [
      { type: "sphere", centre: [0, 0, 0], radius: radiusKm, colour: "planet" },
      { ...pathThrough(ring), name: "Equator", colour: "muted", dash: "dashed", weight: "thin" },
      { ...orbitPath(orbit), name: "Orbit" },
      ...marks,
    ],
  };
}
