import type { CoreResult } from "../../../engine/core.ts";
import { recordsTable, type Table } from "../../../formats/table.ts";
import { defineTool } from "../../define.ts";
import { group } from "../../fields.ts";
import * as shared from "../inputs.ts";
import { geoDriftCaveats, geoDriftStep } from "../theory.ts";

export function equilibriaTable({ points }: CoreResult<"geoEquilibrium">): Table {
  return recordsTable("Equilibria", points, {
    longitudeDeg: { label: "East longitude", unit: "°", decimals: 3 },
    radiusKm: { label: "Synchronous radius", unit: "km", decimals: 3 },
    stable: { label: "Stable" },
    librationPeriodDays: { label: "Libration period", unit: "days", decimals: 1 },
  });
}

export const geoEquilibrium = defineTool({
  title: "Geostationary equilibria",
  summary:
    "The four longitudes at which a geostationary satellite does not drift, and the station-keeping Δv elsewhere.",
  group: "Special orbits",
  inputs: group("Inputs", { degree: shared.gravityDegree, constants: shared.designConstants }),
  examples: [
    {
      title: "Degree 8",
      note: "Abandoned satellites librate about the stable points, over the Indian Ocean and the eastern Pacific.",
      inputs: { degree: 8 },
    },
    {
      title: "Degree 2, the textbook's",
      note: "With only the ellipticity of the equator, the four points are exactly 90° apart.",
      inputs: { degree: 2 },
    },
  ],
  method: {
    steps: [
      geoDriftStep,
      {
        text: "An equilibrium is stable where the acceleration falls with longitude. Small librations about it have the period:",
        equations: [String.raw`T = \frac{2\pi}{\sqrt{-\,d\ddot\lambda/d\lambda}}`],
      },
    ],
    caveats: geoDriftCaveats,
    references: ["Vallado2013", "Lemoine1998"],
  },
  outputs: {
    points: "The main table: each equilibrium's `longitudeDeg`, `radiusKm`, `stable` and `librationPeriodDays`.",
    curve: "At each degree of `longitudeDeg`: the eastward `accelerationDegDay2` and the `annualDeltaVKmS`.",
  },
  run: ({ call }, inputs) => call("geoEquilibrium", inputs),
  mainTable: equilibriaTable,
});
