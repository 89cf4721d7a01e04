import type { CoreResult } from "../../../engine/core.ts";
import { seriesTable, type Table } from "../../../formats/table.ts";
import { defineTool } from "../../define.ts";
import { group, optional, quantity } from "../../fields.ts";
import * as shared from "../inputs.ts";
import { meanElementCaveats, periodOutputs, repeatConditionStep, secularRatesStep } from "../theory.ts";
import { repeatOrbitExamples } from "./examples.ts";

export function groundTrackTable({ groundTrack }: CoreResult<"repeatOrbit">): Table {
  return seriesTable("Ground track", groundTrack, {
    timeS: { label: "Time from the node", unit: "s", decimals: 1 },
    longitudeDeg: { label: "Longitude", unit: "°", decimals: 4 },
    latitudeDeg: { label: "Geocentric latitude", unit: "°", decimals: 4 },
  });
}

export const repeatOrbit = defineTool({
  title: "Repeat ground track orbit",
  summary: "The orbit whose ground track repeats after a given number of orbits and days.",
  group: "Repeat orbits",
  inputs: group(
    "Inputs",
    {
      orbits: shared.orbits,
      days: shared.days,
      inclinationDeg: optional(shared.inclinationDeg),
      sunSynchronous: shared.sunSynchronous,
      eccentricity: shared.eccentricity,
      argumentOfPerigeeDeg: shared.argumentOfPerigeeDeg,
      frozen: shared.frozen,
      method: shared.secularMethod,
      nodeLongitudeDeg: optional(shared.nodeLongitudeDeg, 0),
      pointsPerOrbit: optional(
        quantity("Points per orbit", { whole: true, min: 1, max: 3600, advanced: true, help: "On the ground track." }),
        60,
      ),
      constants: shared.designConstants,
    },
    { alternatives: [shared.inclinationOrSunSynchronous, shared.eccentricityOrFrozen("argumentOfPerigeeDeg")] },
  ),
  examples: repeatOrbitExamples,
  method: {
    steps: [
      secularRatesStep,
      repeatConditionStep,
      {
        text:
          "A sun-synchronous orbit also precesses its node by 360° a year, which sets the inclination. A frozen one takes " +
          "the eccentricity at which J3 cancels the apsidal precession. With either, the inclination, the " +
          "eccentricity and the semi-major axis are solved in turn until they converge.",
        equations: [
          String.raw`\dot\Omega = \frac{2\pi}{\text{year}}, \qquad e \sin\omega \approx -\frac{J_3 R}{2 J_2 a} \sin i`,
        ],
      },
      {
        text:
          "The track follows the mean ellipse from the ascending node, with u the argument of latitude. Brouwer's " +
          "short-period terms in J2 then give the osculating elements at that node.",
        equations: [
          String.raw`\sin\varphi = \sin i \sin u`,
          String.raw`\lambda = \lambda_0 + \operatorname{atan2}(\cos i \sin u, \cos u) + (\dot\Omega - \omega_E)\,t`,
        ],
      },
    ],
    caveats: [
      "Against an integration of J2 and J4, the semi-major axis of a low orbit is good to about 10 m by the default method, to " +
        "700 m by those of first order, to 20 km with J2 on the node only, and to 120 km in two-body motion.",
      ...meanElementCaveats,
    ],
    references: ["Brouwer1959", "Kozai1959", "Wertz2001", "Nawaz2018", "Eagle2013"],
  },
  limits: ["1,000,000 points on the ground track"],
  outputs: {
    orbits: "The orbits in a cycle, with any factor shared with `days` divided out.",
    days: "The nodal days in that cycle.",
    semiMajorAxisKm: "Mean, as are `eccentricity`, `inclinationDeg` and `argumentOfPerigeeDeg`.",
    altitudeKm: "The mean semi-major axis less the equatorial radius.",
    ...periodOutputs,
    repeatDays: "The length of a cycle, in days of 86,400 s.",
    trackSpacingKm: "Between neighbouring ascending tracks on the equator; also `trackSpacingDeg`.",
    subCycles: "The near repeats: `days`, `orbits`, and `offsetSpacings` east of the first track.",
    groundTrack: "The main table: `timeS`, `longitudeDeg` and geocentric `latitudeDeg` over one cycle.",
    osculating: "The osculating elements at the first ascending node, for a propagator.",
    byMethod: "Every method's answer, with its `differenceKm` from the chosen one.",
    iterations: "The elements tried in each round, and the residual of the repeat equation.",
  },
  run: ({ call }, inputs) => call("repeatOrbit", inputs),
  mainTable: groundTrackTable,
});
