import type { CoreResult } from "../../../engine/core.ts";
import { recordsTable, type Table } from "../../../formats/table.ts";
import { defineTool } from "../../define.ts";
import { choice, group, optional, quantity } from "../../fields.ts";
import * as shared from "../inputs.ts";
import { delftConstants } from "../textbooks.ts";
import { meanElementCaveats, repeatConditionStep, secularRatesStep } from "../theory.ts";

const dayCount = { whole: true, min: 1, max: 1000 };
const orbitCount = { whole: true, min: 1, max: 10_000, advanced: true };
const altitude = { unit: "km", min: 0, max: 100_000 };
const inclination = { unit: "°", min: 0, max: 180 };

export function candidatesTable({ candidates }: CoreResult<"inventory">): Table {
  return recordsTable("Sun-synchronous repeat orbits", candidates, {
    orbits: { label: "Orbits" },
    days: { label: "Days" },
    semiMajorAxisKm: { label: "Mean semi-major axis", unit: "km", decimals: 3 },
    altitudeKm: { label: "Altitude", unit: "km", decimals: 3 },
    inclinationDeg: { label: "Inclination", unit: "°", decimals: 4 },
    nodalPeriodMin: { label: "Nodal period", unit: "min", decimals: 3 },
    trackSpacingKm: { label: "Track spacing", unit: "km", decimals: 1 },
  });
}

export const inventory = defineTool({
  title: "Repeat orbit inventory",
  summary: "Every repeat orbit in a band of altitude, and those among them that are sun-synchronous.",
  group: "Inventory",
  inputs: group("Inputs", {
    minAltitudeKm: optional(quantity("Minimum altitude", altitude), 200),
    maxAltitudeKm: optional(quantity("Maximum altitude", altitude), 1200),
    minDays: optional(quantity("Minimum days", dayCount), 1),
    maxDays: optional(quantity("Maximum days", { ...dayCount, help: "The longest cycle to list, in nodal days." }), 3),
    minInclinationDeg: optional(quantity("Minimum inclination", inclination), 0),
    maxInclinationDeg: optional(quantity("Maximum inclination", inclination), 180),
    method: shared.secularMethod,
    compareMethod: optional(
      choice("Compare with", shared.methodTitles, {
        defaultText: "none",
        help: "Overlays a second method, and plots its difference from the first.",
      }),
    ),
    inclinationStepDeg: optional(quantity("Inclination step", { unit: "°", min: 0.01, max: 1e6, advanced: true }), 1),
    minOrbits: optional(quantity("Minimum orbits", orbitCount), 1),
    maxOrbits: optional(quantity("Maximum orbits", orbitCount), 10_000),
    eccentricity: shared.eccentricity,
    constants: shared.designConstants,
  }),
  examples: [
    {
      title: "Up to three days",
      note: "Click a curve, or a point on the sun-synchronous line, to open that orbit.",
      inputs: { minAltitudeKm: 200, maxAltitudeKm: 1200, maxDays: 3 },
    },
    {
      title: "Sun-synchronous, 600 to 800 km",
      note: "Landsat's 233/16, Sentinel-1's 175/12 and Sentinel-2's 143/10 are all here.",
      inputs: {
        minAltitudeKm: 600,
        maxAltitudeKm: 800,
        maxDays: 16,
        minInclinationDeg: 96,
        maxInclinationDeg: 100,
        inclinationStepDeg: 0.1,
      },
    },
    {
      title: "39 to 48 orbits, two approaches",
      note:
        "Nawaz's exercise. The report also lists orbits outside 200 to 1,200 km, because its filter rejects nothing, " +
        "and drops the sign of the difference, which is negative from 60° to 120°.",
      inputs: {
        minDays: 3,
        maxDays: 3,
        minOrbits: 39,
        maxOrbits: 48,
        method: "nodal-only",
        compareMethod: "secular-j2",
        constants: delftConstants,
      },
    },
    {
      title: "Up to a month",
      note: "Hundreds of patterns. The shortest cycles are drawn boldest; zoom in for the others.",
      inputs: { minAltitudeKm: 500, maxAltitudeKm: 900, maxDays: 30 },
    },
  ],
  method: {
    steps: [
      secularRatesStep,
      repeatConditionStep,
      {
        text:
          "That is done at each inclination for every pair of orbits and days that can reach the band. Of pairs with " +
          "the same ratio, which are one orbit, only the shortest is kept. The candidates are solved apart from the " +
          "curves, with the inclination free, so they do not depend on the step.",
      },
    ],
    caveats: meanElementCaveats,
    references: ["Brouwer1959", "Wertz2001", "Nawaz2018"],
  },
  limits: ["100,000 curves", "2,000,000 points: curves times inclinations"],
  outputs: {
    inclinationDeg: "The inclinations at which every curve is given.",
    curves:
      "For each pattern: `orbits`, `days`, `coprime`, and the series `semiMajorAxisKm` and `altitudeKm`, NaN outside " +
      "the band. With `compareMethod`, also `compareSemiMajorAxisKm` and `differenceKm`, compared minus main.",
    candidates: "The main table: the repeat orbits that are also sun-synchronous, by rising altitude.",
    sunSynchronousLine: "The series `altitudeKm` and `inclinationDeg` of all sun-synchronous orbits in the band.",
  },
  run: ({ call }, inputs) => call("inventory", inputs),
  mainTable: candidatesTable,
});
