import type { ResultOf } from "../../list.ts";
import type { Destination, TablePanel, View, ViewContext } from "../../view.ts";
import { lifetimeOf, lightingOf, revisitOf } from "../follow-up.ts";
import { inventoryPanels, repeatOrbitOf } from "./chart.ts";
import { candidatesTable } from "./tool.ts";

type Context = ViewContext<"inventory">;
type Candidate = ResultOf<"inventory">["candidates"][number];

const destinations = { orbit: "Repeat orbit", revisit: "Revisit", lighting: "Lighting", lifetime: "Lifetime" };

function destinationOf(context: Context, candidate: Candidate, kind: keyof typeof destinations): Destination {
  if (kind === "orbit") return repeatOrbitOf(context, candidate);
  const design = { orbit: candidate.orbit, inputs: context.inputs };
  if (kind === "revisit") return revisitOf(design, candidate);
  return kind === "lighting" ? lightingOf(design) : lifetimeOf(design);
}

function candidatesPanel(context: Context): TablePanel {
  const destination = context.choose("destination", "Rows open in", destinations, "orbit");
  return {
    id: "candidates",
    table: candidatesTable(context.result),
    settings: [destination],
    openRow: (row) => destinationOf(context, context.result.candidates[row] as Candidate, destination.value),
  };
}

export const inventoryView: View<"inventory"> = (context) => {
  const { curves, candidates } = context.result;
  return {
    headline: [
      { label: "Repeat patterns", value: curves.length, note: "in the band" },
      { label: "Sun-synchronous", value: candidates.length, note: "among them" },
    ],
    panels: [
      ...(curves.length + candidates.length > 0 ? inventoryPanels(context) : []),
      candidates.length > 0 && candidatesPanel(context),
    ],
  };
};
