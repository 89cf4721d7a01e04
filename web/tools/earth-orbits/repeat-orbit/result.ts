import * as out from "../../outputs.ts";
import { methodTitles } from "../inputs.ts";
import { designedOrbit, designIterations, meanElements, periods, repeatDays, repeatPattern } from "../results.ts";

export const groundTrack = out.group(
  "Ground track",
  {
    timeS: out.series("Time from the node", { decimals: 1 }),
    longitudeDeg: out.series("Longitude", { decimals: 4 }),
    latitudeDeg: out.series("Geocentric latitude", { decimals: 4 }),
  },
  "The main table: one repeat cycle.",
);

export const nodeElements = out.members({
  semiMajorAxisKm: out.number("Semi-major axis", { decimals: 4 }),
  eccentricity: out.number("Eccentricity", { decimals: 7 }),
  inclinationDeg: out.number("Inclination", { decimals: 5 }),
  argumentOfPerigeeDeg: out.number("Argument of perigee", { decimals: 3 }),
  trueAnomalyDeg: out.number("True anomaly", { decimals: 3 }),
});

export const subCycle = out.members({
  days: out.number("Days"),
  orbits: out.number("Orbits"),
  offsetSpacings: out.number("Tracks east"),
  offsetKm: out.number("East of the first track", { decimals: 1 }),
});

export const repeatOrbitResult = {
  ...meanElements,
  orbits: out.number("Orbits", "In one repeat cycle, with any factor shared with `days` divided out."),
  days: repeatPattern.days,
  repeatDays,
  trackSpacingKm: out.number("Track spacing", "Between neighbouring ascending tracks on the equator."),
  trackSpacingDeg: out.number("Track spacing in longitude"),
  ...periods,
  orbit: designedOrbit,
  osculatingOrbit: out.nullable(
    out.orbit(
      "Osculating orbit",
      "`osculating` as a state, whose integrated track closes best. Null if it is not an ellipse.",
    ),
  ),
  groundTrack,
  osculating: out.group("Osculating elements", nodeElements, "At the first ascending node, to first order in J2."),
  subCycles: out.records("Sub-cycles", subCycle, "The days on which the track comes nearer to its start than before."),
  dailyCrossings: out.records("Daily crossings", subCycle, "Each day's ascending node nearest to the first."),
  byMethod: out.records(
    "Every method",
    {
      method: out.choice("Method", methodTitles),
      ...out.pick(meanElements, "semiMajorAxisKm", "altitudeKm", "inclinationDeg"),
      differenceKm: out.number("Difference from the chosen method"),
    },
    { nan: "where a method has no such orbit" },
  ),
  iterations: designIterations,
};
