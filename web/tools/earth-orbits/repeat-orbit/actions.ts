import type { Action, ViewContext } from "../../view.ts";
import { missionActions, revisitOf, shortened, startingEpoch } from "../follow-up.ts";
import { defaultDesignForces } from "../integration.ts";

function hasNode(inclinationDeg: number): boolean {
  return inclinationDeg >= 0.1 && inclinationDeg <= 179.9;
}

function closureAction({ inputs, result }: ViewContext<"repeatOrbit">): Action {
  const { trueAnomalyDeg: _, ...osculating } = result.osculating;
  return {
    label: "Check that the track closes",
    help: "Integrates the osculating elements through one cycle, under forces that you can choose.",
    open: {
      tool: "trackClosure",
      inputs: {
        orbits: result.orbits,
        days: result.days,
        ...shortened(osculating),
        nodeLongitudeDeg: inputs.nodeLongitudeDeg ?? 0,
        epoch: startingEpoch,
        forces: defaultDesignForces,
        constants: inputs.constants,
      },
    },
  };
}

/** Each tool that can take this orbit. */
export function repeatOrbitActions(context: ViewContext<"repeatOrbit">): Action[] {
  const { inputs, result } = context;
  const { orbits, days, osculating } = result;
  const canIntegrate =
    hasNode(osculating.inclinationDeg) && osculating.eccentricity < 1 && osculating.semiMajorAxisKm <= 4e5;
  const hasCoverage = hasNode(result.inclinationDeg) && result.eccentricity <= 0.01 && orbits >= 2 * days;
  const revisit = { label: "Revisit", help: "How often a swath covers each latitude.", open: revisitOf(inputs) };
  const { sunSynchronous, method, constants } = inputs;
  return [
    ...(canIntegrate ? [closureAction(context)] : []),
    ...(hasCoverage ? [revisit] : []),
    ...missionActions({ ...result, sunSynchronous, method, constants }, result.constants.radiusKm),
  ];
}
