import { showNumber } from "../../../formats/display.ts";
import type { View } from "../../view.ts";
import { closureFact, cycleFacts, driftPanel, propagateAction, shootingTable } from "../integration-panels.ts";

export const integratedRepeatOrbitView: View<"integratedRepeatOrbit"> = ({ inputs, result, need }) => {
  const firstGuessKm = result.iterations[0]?.semiMajorAxisKm ?? result.semiMajorAxisKm;
  const unrefined = need("trackClosure", { ...inputs, semiMajorAxisKm: firstGuessKm }).result;
  const changeM = 1000 * (result.semiMajorAxisKm - firstGuessKm);
  const iterations = shootingTable(result.iterations);
  return {
    headline: [closureFact(result), ...cycleFacts(result)],
    notes: [
      `To close the track, the orbit starts ${showNumber(Math.abs(changeM), { decimals: 1 })} m ` +
        `${changeM < 0 ? "below" : "above"} the osculating elements of the mean design.`,
    ],
    actions: [propagateAction(inputs, result, result.repeatDays)],
    panels: [driftPanel(result, inputs.forces, unrefined), { id: "iterations", table: iterations }],
    iterations,
  };
};
