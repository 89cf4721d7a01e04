import type { CoreResult } from "../../engine/core.ts";
import type { Scene, SceneMark } from "../../plots/figure.ts";
import { frameTitle } from "../shared/central-body.ts";
import { cameraFor, centralSphere, pathOf, referenceRing, sceneUnit } from "../shared/scene.ts";

/** The body, a ring in the reference plane, and the osculating conic. */
export function orbitScene(
  converted: CoreResult<"convert">,
  marks: readonly SceneMark[],
): Pick<Scene, "kind" | "unit" | "frame" | "marks" | "camera"> {
  const { centralBody, geometry, osculating } = converted;
  const unit = sceneUnit(centralBody);
  return {
    kind: "scene",
    unit: unit.unit,
    frame: frameTitle(converted),
    camera: cameraFor(osculating),
    marks: [
      centralSphere(converted, unit),
      referenceRing(converted),
      { ...pathOf(geometry.path, unit), arrow: true, colour: 0, name: "Orbit" },
      ...marks,
    ],
  };
}
