import type { CoreResult } from "../../engine/core.ts";
import { radiansPerDegree } from "../../formats/angles.ts";
import type { Scene, SceneMark } from "../../plots/figure.ts";
import { frameTitle, hasEquator } from "../shared/central-body.ts";
import { cameraFor, centralSphere, pathOf, sceneUnit } from "../shared/scene.ts";

/** The body, a ring in the reference plane, and the osculating conic. */
export function orbitScene(
  converted: CoreResult<"convert">,
  marks: readonly SceneMark[],
): Pick<Scene, "kind" | "unit" | "frame" | "marks" | "camera"> {
  const { centralBody, constants, geometry, osculating } = converted;
  const unit = sceneUnit(centralBody);
  // About the Sun the ring is 1 au in radius, since one that hugged the body would be a dot.
  const radius = centralBody === "sun" ? 1 : 1.3 * constants.radiusKm;
  const angles = Array.from({ length: 121 }, (_, index) => 3 * index * radiansPerDegree);
  const ring: SceneMark = {
    type: "path",
    x: angles.map((angle) => radius * Math.cos(angle)),
    y: angles.map((angle) => radius * Math.sin(angle)),
    z: angles.map(() => 0),
    name: hasEquator(centralBody) ? "Equator" : `Ecliptic${centralBody === "sun" ? ", at 1 au" : ""}`,
    colour: "muted",
    dash: "dashed",
    weight: "thin",
  };
  return {
    kind: "scene",
    unit: unit.unit,
    frame: frameTitle(converted),
    camera: cameraFor(osculating),
    marks: [
      centralSphere(converted, unit),
      ring,
      { ...pathOf(geometry.path, unit), arrow: true, colour: 0, name: "Orbit" },
      ...marks,
    ],
  };
}
