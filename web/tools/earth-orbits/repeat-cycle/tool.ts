import { defineTool } from "../../define.ts";
import { choice, group, optional, quantity } from "../../fields.ts";
import * as shared from "../inputs.ts";
import { eagleMeanConstants } from "../textbooks.ts";
import { meanElementCaveats, periodOutputs, secularRatesStep } from "../theory.ts";

const { wagner: _, ...methodTitles } = shared.methodTitles;

export const repeatCycle = defineTool({
  title: "Time to repeat",
  summary: "How long the ground track of a given mean orbit takes to repeat.",
  group: "Repeat orbits",
  inputs: group(
    "Inputs",
    {
      ...shared.orbitSize,
      eccentricity: shared.eccentricity,
      inclinationDeg: shared.inclinationDeg,
      toleranceDeg: shared.toleranceDeg,
      method: optional(choice("Method", methodTitles, { help: shared.methodHelp }), "j2-j4"),
      maxOrbits: optional(quantity("Maximum orbits", { whole: true, min: 1, max: 1e7, advanced: true }), 100_000),
      constants: shared.designConstants,
    },
    { alternatives: [shared.altitudeOrAxis] },
  ),
  examples: [
    {
      title: "Eagle's repeat1",
      note: "The script finds 2,075 orbits in 170.653126 days, as here.",
      inputs: { semiMajorAxisKm: 8000, inclinationDeg: 28.5, method: "kozai", constants: eagleMeanConstants },
    },
    {
      title: "Landsat's mean orbit",
      note: "The 16-day cycle is found again, after near repeats on days 2 and 7.",
      inputs: { semiMajorAxisKm: 7077.733, eccentricity: 0.00104, inclinationDeg: 98.2108 },
    },
    {
      title: "Space station, to 1°",
      note: "Drag and reboosts change its height by kilometres a month, so its near repeats do not last.",
      inputs: { altitudeKm: 418, inclinationDeg: 51.64, toleranceDeg: 1 },
    },
  ],
  method: {
    steps: [
      secularRatesStep,
      {
        text:
          "Each ascending node falls one fundamental interval west of the one before. The cycle is the smallest number of steps N " +
          "that comes within the tolerance of a multiple of 360°.",
        equations: [
          String.raw`\Delta\lambda = 360^\circ \,\frac{\omega_E - \dot\Omega}{\dot M + \dot\omega}`,
          String.raw`\left| N \Delta\lambda - 360^\circ \times \text{days} \right| \le \text{tolerance}`,
        ],
      },
    ],
    caveats: [
      "Any orbit repeats in the end. A long cycle depends on the last metres of the semi-major axis, so it says " +
        "little about a real satellite.",
      ...meanElementCaveats,
    ],
    references: ["Brouwer1959", "Kozai1959", "Eagle2013"],
  },
  outputs: {
    orbits: "The orbits in the cycle.",
    days: "The nodal days in the cycle.",
    repeatDays: "Its length, in days of 86,400 s.",
    closureDeg: "How far in longitude the last node is from the first, unsigned.",
    ...periodOutputs,
    nearReturns: "Each node that comes nearer to the start than any before: `orbits`, `days` and `closureDeg`.",
  },
  run: ({ call }, inputs) => call("repeatCycle", inputs),
});
