import { defineTool } from "../../define.ts";
import { endBurnStep, lambertStep, patchedConicCaveats } from "../arcs.ts";
import { withBodies } from "../bodies.ts";
import { porkchopExamples } from "./examples.ts";
import { porkchopInputs } from "./inputs.ts";
import { runPorkchop } from "./run.ts";
import { cellsTable } from "./table.ts";

export const porkchop = defineTool({
  title: "Porkchop plot",
  summary: "The cost of a flight between two bodies for every pair of dates, and the best launch windows.",
  group: "Transfers",
  inputs: porkchopInputs,
  examples: porkchopExamples,
  method: {
    steps: [
      { text: "Each cell is a prograde arc about the Sun, between the bodies' positions on its two dates." },
      lambertStep,
      endBurnStep,
      {
        text:
          "From each of the 40 lowest cells that lie below all their neighbours, a simplex search descends in " +
          "continuous time. Minima whose dates agree within two days are one launch window.",
      },
      {
        text:
          "Under constraints the same is done among the cells that meet them, behind a barrier that fades until the " +
          "optimum can rest on a limit. Here f is the objective and each g is the room left to one limit.",
        equations: [String.raw`\min \; f - \varepsilon \sum_k \ln g_k, \quad \varepsilon \to 0`],
      },
    ],
    caveats: [
      ...patchedConicCaveats,
      "A window narrower than a cell can be missed. Zoom in, or ask for more values.",
      "The ridge near 180° is the price of a single arc. A small burn on the way would avoid it.",
    ],
    references: ["Izzo2015", "Nelder1965", "Curtis2014", "Bretagnon1988"],
  },
  limits: ["4,000,000 cells", "10,000 values on an axis", "40,000,000 arcs: cells × (2 × maxRevolutions + 1)"],
  outputs: {
    departureDates: "One for each of the `rows`. The `columns` are `arrivalDates` or `flightTimesDays`.",
    totalDeltaVKmS:
      "A grid, as are `c3Km2S2`, `arrivalVInfKmS`, `timeOfFlightDays` and `declinationDeg`. NaN where there is no arc.",
    best: "The lowest cell, with its `row` and `column`, whatever the constraints.",
    windows: "Up to 20 local minima in continuous time, best first.",
    refined: "The first of the windows.",
    constrainedBest: "The lowest cell that meets the constraints; null if there are none, or if no cell does.",
    constrainedRefined: "The optimum under the constraints, in continuous time.",
  },
  run: (context, { from, to, ...rest }) =>
    withBodies(context, { from, to }, (bodies) => runPorkchop(context, { ...rest, ...bodies })),
  mainTable: cellsTable,
});
