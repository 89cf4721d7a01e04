import type { View } from "../../view.ts";
import { cycleFacts, departureOf, driftPanel, missFact, propagateAction } from "../integration-panels.ts";

export const trackClosureView: View<"trackClosure"> = ({ inputs, result }) => ({
  headline: [missFact(result), ...cycleFacts(result).slice(0, 3)],
  actions: [
    {
      label: "Refine until it closes",
      help: "Solves for the starting semi-major axis under these same forces.",
      open: {
        tool: "integratedRepeatOrbit",
        inputs: { orbits: result.orbits, days: result.days, ...departureOf(inputs) },
      },
    },
    propagateAction(inputs, result, result.repeatDays),
  ],
  panels: [driftPanel(result, inputs.forces)],
});
