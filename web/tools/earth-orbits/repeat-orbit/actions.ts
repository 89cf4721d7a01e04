import type { Action, ViewContext } from "../../view.ts";
import { missionActions, propagateAction, revisitOf } from "../follow-up.ts";
import { defaultDesignForces } from "../integration.ts";

/** Each tool that can take this orbit. */
export function repeatOrbitActions({ inputs, result }: ViewContext<"repeatOrbit">): Action[] {
  const { orbit, orbits, days, osculating } = result;
  const design = { orbit, inputs };
  const { constants } = inputs;
  const hasNode = [result, osculating].every(({ inclinationDeg }) => inclinationDeg >= 0.1 && inclinationDeg <= 179.9);
  const canIntegrate = osculating.eccentricity < 1 && osculating.semiMajorAxisKm <= 4e5;
  const closure: Action = {
    label: "Check that the track closes",
    help: "Integrates the orbit through one cycle, under forces that you can choose.",
    open: { tool: "trackClosure", inputs: { orbit, orbits, days, forces: defaultDesignForces, constants } },
  };
  const revisit = {
    label: "Revisit",
    help: "How often a swath covers each latitude.",
    open: revisitOf(design, result),
  };
  return [
    ...(hasNode && canIntegrate ? [closure] : []),
    ...(hasNode && result.eccentricity <= 0.01 && orbits >= 2 * days ? [revisit] : []),
    ...missionActions(design, result),
    ...(canIntegrate ? [propagateAction(design, result.repeatDays)] : []),
  ];
}
