import type { View } from "../../view.ts";
import { closureFact, cycleFacts, departureOf, driftPanel, propagateAction } from "../integration-panels.ts";

export const trackClosureView: View<"trackClosure"> = ({ inputs, result }) => ({
  headline: [closureFact(result), ...cycleFacts(result).slice(0, 3)],
  actions: [
    {
      label: "Refine until it closes",
      help: "Solves for the initial semi-major axis under these same forces.",
      open: {
        tool: "integratedRepeatOrbit",
        inputs: { orbits: result.orbits, days: result.days, ...departureOf(inputs) },
      },
    },
    propagateAction(inputs, result, result.repeatDays),
  ],
  panels: [driftPanel(result, inputs.forces)],
});
