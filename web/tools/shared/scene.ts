import type { Path3, Point3, Scene, SceneMark } from "../../plots/figure.ts";
import type { CentralBodyName } from "./central-body.ts";
import { astronomicalUnit, type DrawingUnit, inUnit, kilometre } from "./drawing-units.ts";

// The parts of a scene of an orbit about any body.

export function sceneUnit(centralBody: CentralBodyName): DrawingUnit {
  return centralBody === "sun" ? astronomicalUnit : kilometre;
}

export function pathOf(path: Record<"xKm" | "yKm" | "zKm", Float64Array>, unit: DrawingUnit): Path3 {
  return { type: "path", x: inUnit(path.xKm, unit), y: inUnit(path.yKm, unit), z: inUnit(path.zKm, unit) };
}

export function point3([x = 0, y = 0, z = 0]: readonly number[], { size }: DrawingUnit = kilometre): Point3 {
  return [x / size, y / size, z / size];
}

export function centralSphere(
  { centralBody, constants }: { centralBody: CentralBodyName; constants: { radiusKm: number } },
  { size }: DrawingUnit,
): SceneMark {
  const colour = centralBody === "sun" ? "sun" : "planet";
  return { type: "sphere", centre: [0, 0, 0], radius: constants.radiusKm / size, colour };
}

/** A little to one side of the orbit's normal. */
export function cameraFor({
  raanDeg,
  inclinationDeg,
}: {
  raanDeg: number;
  inclinationDeg: number;
}): NonNullable<Scene["camera"]> {
  const acuteDeg = Math.min(inclinationDeg, 180 - inclinationDeg);
  return { azimuthDeg: raanDeg + (inclinationDeg > 90 ? 55 : -55), elevationDeg: Math.max(20, 45 - acuteDeg / 2) };
}
