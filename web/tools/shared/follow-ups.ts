import type { InputsOf } from "../list.ts";
import type { Action } from "../view.ts";
import { isElementSet } from "./orbit.ts";

type Start = Pick<InputsOf<"passes">, "orbit" | "frame" | "constants">;

/** An element set keeps SGP4, and anything else gets J2. */
export function plainModel(orbit: Start["orbit"]): Pick<InputsOf<"passes">, "forces"> {
  return isElementSet(orbit) ? {} : { forces: { gravity: { degree: 2 } } };
}

export function dragOverAWeek({ orbit, frame, constants }: Start): Action {
  const forces = { gravity: { degree: 4, order: 4 } };
  const variant = { forces: { ...forces, drag: { areaM2: 1, massKg: 100 } } };
  return {
    label: "What drag changes in a week",
    help: "Starts with 1 m² for every 100 kg: put in the satellite's own area and mass.",
    open: { tool: "compare", inputs: { orbit, frame, constants, reference: { forces }, variant, durationDays: 7 } },
  };
}
