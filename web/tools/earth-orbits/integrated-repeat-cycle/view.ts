import type { Action, View } from "../../view.ts";
import { closureFact, cycleFacts, departureOf, driftPanel, propagateAction } from "../integration-panels.ts";

export const integratedRepeatCycleView: View<"integratedRepeatCycle"> = ({ inputs, result }) => {
  const { orbits, days } = result;
  const refine: Action = {
    label: "Refine until it closes",
    open: { tool: "integratedRepeatOrbit", inputs: { orbits, days, ...departureOf(inputs) } },
  };
  return {
    headline: [...cycleFacts(result).slice(1), closureFact(result)],
    actions: [...(days >= 1 && days <= 1000 ? [refine] : []), propagateAction(inputs, result, result.repeatDays)],
    panels: [driftPanel(result, inputs.forces)],
  };
};
