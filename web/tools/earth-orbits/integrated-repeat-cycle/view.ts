import type { View } from "../../view.ts";
import { closureFact, cycleFacts, driftPanel, propagateActions, refineActions } from "../integration-panels.ts";

export const integratedRepeatCycleView: View<"integratedRepeatCycle"> = ({ inputs, result }) => ({
  headline: [...cycleFacts(result).slice(1), closureFact(result)],
  actions: [...refineActions({ inputs, result }), ...propagateActions({ inputs, result }, result.repeatDays)],
  panels: [driftPanel({ inputs, result })],
});
