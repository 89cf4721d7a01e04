import type { View } from "../../view.ts";
import { inventoryPanels, repeatOrbitOf } from "./chart.ts";
import { candidatesTable } from "./tool.ts";

export const inventoryView: View<"inventory"> = (context) => {
  const { result } = context;
  const { curves, candidates } = result;
  return {
    headline: [
      { label: "Repeat patterns", value: curves.length, note: "in the band" },
      { label: "Sun-synchronous", value: candidates.length, note: "among them" },
    ],
    panels: [
      ...(curves.length + candidates.length > 0 ? inventoryPanels(context) : []),
      candidates.length > 0 && {
        id: "candidates",
        table: candidatesTable(result),
        openRow: (row) => repeatOrbitOf(context, candidates[row] ?? { orbits: 0, days: 0 }),
      },
    ],
  };
};
