import type { CoreResult } from "../../../engine/core.ts";
import { seriesTable, type Table } from "../../../formats/table.ts";
import { defineTool } from "../../define.ts";
import * as shared from "../../earth-orbits/inputs.ts";
import { secularRatesStep } from "../../earth-orbits/theory.ts";
import { choice, group, optional, quantity } from "../../fields.ts";

export function lightingTable({ history }: CoreResult<"lighting">): Table {
  return seriesTable("Lighting", history, {
    timeDays: { label: "Time", unit: "days", decimals: 2 },
    betaDeg: { label: "Beta angle", unit: "°", decimals: 3 },
    eclipseFraction: { label: "Eclipse fraction", decimals: 4 },
    eclipseDurationMin: { label: "Eclipse", unit: "min", decimals: 2 },
    localTimeOfAscendingNodeHours: { label: "Local time of the ascending node", unit: "h", decimals: 4 },
  });
}

export const lighting = defineTool({
  title: "Beta angle and eclipses",
  summary: "The Sun's angle to an orbit's plane, the length of its eclipses and its local time, through the seasons.",
  group: "Mission analysis",
  inputs: group(
    "Inputs",
    {
      ...shared.orbitSize,
      inclinationDeg: optional(shared.inclinationDeg),
      sunSynchronous: shared.sunSynchronous,
      localTimeOfAscendingNodeHours: shared.localTimeOfAscendingNodeHours,
      raanDeg: shared.angle("RAAN Ω", "At the epoch, from the equinox of date."),
      eccentricity: shared.eccentricity,
      argumentOfPerigeeDeg: shared.argumentOfPerigeeDeg,
      epoch: shared.epoch,
      durationDays: optional(quantity("Duration", { unit: "days", above: 0, max: 3660 }), 365),
      stepDays: optional(quantity("Step", { unit: "days", above: 0, max: 1e6, advanced: true }), 1),
      method: optional(choice("Method", shared.sunMethodTitles, { help: shared.methodHelp, advanced: true }), "j2-j4"),
      constants: shared.designConstants,
    },
    {
      alternatives: [
        shared.altitudeOrAxis,
        shared.inclinationOrSunSynchronous,
        {
          label: "Node",
          options: [
            { label: "RAAN", start: { raanDeg: 0 } },
            { label: "Local time", start: { localTimeOfAscendingNodeHours: 22.5 } },
          ],
        },
      ],
    },
  ),
  examples: [
    {
      title: "Sentinel-1, dawn-dusk",
      note: "It is eclipsed only around the June solstice. ESA gives 19 minutes as the longest eclipse.",
      inputs: { altitudeKm: 693, sunSynchronous: true, localTimeOfAscendingNodeHours: 18, epoch: "2026-01-01" },
    },
    {
      title: "Space station's beta angle",
      note: "The node regresses once relative to the Sun every 60 days. Near the solstices the station has days of unbroken sunlight.",
      inputs: { altitudeKm: 420, inclinationDeg: 51.64, raanDeg: 100, epoch: "2026-01-01", stepDays: 0.25 },
    },
    {
      title: "Rideshare, a little off",
      note: "A tenth of a degree too much inclination moves the local time by hours over ten years.",
      inputs: {
        altitudeKm: 525,
        inclinationDeg: 97.62,
        localTimeOfAscendingNodeHours: 22.5,
        epoch: "2027-03-15",
        durationDays: 3650,
        stepDays: 2,
      },
    },
    {
      title: "Geostationary",
      note: "Two eclipse seasons of about 45 days, around the equinoxes.",
      inputs: { semiMajorAxisKm: 42166, inclinationDeg: 0.05, raanDeg: 0, epoch: "2027-01-01" },
    },
  ],
  method: {
    steps: [
      secularRatesStep,
      {
        text: "The beta angle is the Sun's elevation above the plane, with S the unit vector to the Sun, of date.",
        equations: [String.raw`\sin\beta = \mathbf S \cdot (\sin i \sin\Omega,\ -\sin i \cos\Omega,\ \cos i)`],
      },
      {
        text:
          "The shadow is a cylinder of the Earth's radius. Its two edges are solved for on the night side of the " +
          "ellipse, at an angle θ from midnight, and Kepler's equation gives the time between them. On a circle " +
          "that fraction of the period has a closed form.",
        equations: [
          String.raw`r^2 (1 - \cos^2\beta \cos^2\theta) = R^2`,
          String.raw`f = \frac1\pi \arccos \frac{\sqrt{1 - R^2/a^2}}{\cos\beta}`,
        ],
      },
    ],
    caveats: [
      "Elements are mean. Drag is left out, and so are the third-body perturbations of the Sun and the Moon, which tilt a real " +
        "sun-synchronous orbit by a few hundredths of a degree a year and so move its local time.",
      "The Earth is a sphere without an atmosphere, and there is no penumbra. An eclipse's length is good to some seconds, " +
        "but less well at the ends of a season.",
      "The extremes are those of the samples, and a season shorter than the step may be missed.",
    ],
    references: ["Brouwer1959", "Wertz2001", "Vallado2013"],
  },
  limits: ["100,000 steps"],
  outputs: {
    inclinationDeg: "As given, or the sun-synchronous one.",
    minimumBetaDeg: "Among the samples, as are `maximumBetaDeg`, `maximumEclipseFraction` and the next.",
    maximumEclipseDurationMin: "The longest eclipse.",
    eclipseFreeSeasons: "Each stretch without eclipses: `startDate`, `endDate` and `durationDays`.",
    history:
      "The main table: `timeDays`, `betaDeg`, `eclipseFraction`, `eclipseDurationMin` and " +
      "`localTimeOfAscendingNodeHours`.",
  },
  run: ({ call }, inputs) => call("lighting", inputs),
  mainTable: lightingTable,
});
