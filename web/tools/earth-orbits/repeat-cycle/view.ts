import { recordsTable } from "../../../formats/table.ts";
import type { Action, FigurePanel, View, ViewContext } from "../../view.ts";
import { cycleText, periodFacts } from "../facts.ts";
import { nearRepeat } from "./tool.ts";

function returnsPanel({ inputs, result }: ViewContext<"repeatCycle">): FigurePanel {
  const { nearReturns } = result;
  const { toleranceDeg = 0.1 } = inputs;
  // A logarithmic axis has no place for an exact repeat.
  const minShownDeg = toleranceDeg / 1000;
  const x = nearReturns.map(({ orbits }) => orbits);
  const y = nearReturns.map(({ closureDeg }) => Math.max(closureDeg, minShownDeg));
  const steps = {
    x: x.flatMap((value) => [value, value]).slice(1),
    y: y.flatMap((value) => [value, value]).slice(0, -1),
  };
  return {
    id: "returns",
    figure: {
      kind: "chart",
      title: "Near repeats, labelled orbits/days",
      description: `Each node that falls nearer to the start than any before, until ${cycleText(result)}.`,
      x: { label: "Orbits", scale: "log", include: [0.8, Math.max(10, 1.5 * result.orbits)] },
      panels: [
        {
          y: { label: "Closure error", unit: "°", scale: "log" },
          marks: [
            { type: "rule", axis: "y", value: toleranceDeg, label: "Tolerance" },
            { type: "line", ...steps, colour: 0, weight: "thin" },
            { type: "points", x, y, colour: 0, labels: nearReturns.map(({ orbits, days }) => `${orbits}/${days}`) },
          ],
        },
      ],
    },
    data: recordsTable("Near repeats", nearReturns, nearRepeat),
    note: result.closureDeg < minShownDeg ? "The last closure error is smaller than the chart can show." : undefined,
  };
}

function exactOrbitActions({ inputs: { method, constants }, result }: ViewContext<"repeatCycle">): Action[] {
  const { orbit, orbits, days } = result;
  if (orbits > 10_000 || days < 1 || days > 1000) return [];
  const inputs = { orbit, orbits, days, method, constants };
  return [{ label: "Design the exact repeat", open: { tool: "repeatOrbit", inputs } }];
}

export const repeatCycleView: View<"repeatCycle"> = (context) => {
  const { result } = context;
  return {
    headline: [
      { label: "Orbits", value: result.orbits },
      { label: "Nodal days", value: result.days },
      { label: "Repeat cycle", value: result.repeatDays, unit: "days", decimals: 6 },
      { label: "Closure error", value: result.closureDeg, unit: "°", decimals: 6 },
    ],
    actions: exactOrbitActions(context),
    panels: [returnsPanel(context), { id: "periods", title: "Mean periods and rates", facts: periodFacts(result) }],
  };
};
