import type { Action, ViewContext } from "../../view.ts";
import { missionActions, propagateAction, revisitOf } from "../follow-up.ts";
import { defaultDesignForces } from "../integration.ts";

/** Each tool that can take this orbit. */
export function repeatOrbitActions({ inputs, result }: ViewContext<"repeatOrbit">): Action[] {
  const { orbit, orbits, days, osculating, osculatingOrbit } = result;
  const design = { orbit, inputs };
  const { constants } = inputs;
  const hasNode = [result, osculating].every(({ inclinationDeg }) => inclinationDeg >= 0.1 && inclinationDeg <= 179.9);
  const canIntegrate = osculatingOrbit !== null && osculating.semiMajorAxisKm <= 4e5;
  // Brouwer's short-period terms belong to the secular theory. The average that converts any other mean orbit gives a
  // semi-major axis up to 25 m lower, which would be most of the closure error.
  const start = osculatingOrbit ?? orbit;
  const closure: Action = {
    label: "Check that the track closes",
    help: "Integrates the osculating orbit through one cycle, under forces that you can choose.",
    open: { tool: "trackClosure", inputs: { orbit: start, orbits, days, forces: defaultDesignForces, constants } },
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
