import type { CoreResult } from "../../engine/core.ts";
import { seriesTable, type Table } from "../../formats/table.ts";
import type { Method } from "../define.ts";
import type { Alternatives } from "../field.ts";
import { constants, optional, presented, quantity } from "../fields.ts";
import { earthConstantMembers } from "../shared/constants.ts";
import { forcesField } from "../shared/forces.ts";
import * as shared from "./inputs.ts";

// What the descriptors of the tools that integrate share.

export const defaultDesignForces = { gravity: { degree: 8, order: 8 } };

export const designForces = presented(forcesField, {
  label: "Choose the forces",
  start: defaultDesignForces,
  defaultText: "gravity to degree and order 8",
  help: "Without a choice of your own: gravity to degree and order 8.",
});

export const integratedConstants = constants({
  ...shared.designConstantMembers,
  flattening: optional(quantity("Flattening", { min: 0, max: 0.1 }), 1 / 298.257223563),
  solarPressureNM2: earthConstantMembers.solarPressureNM2,
  moonMuKm3S2: earthConstantMembers.moonMuKm3S2,
  sunMuKm3S2: earthConstantMembers.sunMuKm3S2,
});

export const osculatingHelp = "Osculating, at the ascending node.";

export const osculatingSize = {
  semiMajorAxisKm: presented(shared.orbitSize.semiMajorAxisKm, { help: osculatingHelp }),
  altitudeKm: shared.orbitSize.altitudeKm,
};

/** Where and when a run leaves the node, and what acts on it. */
export const departureMembers = {
  eccentricity: presented(shared.eccentricity, { help: osculatingHelp }),
  inclinationDeg: quantity("Inclination", {
    unit: "°",
    min: 0.1,
    max: 179.9,
    help: osculatingHelp,
    advice: "An equatorial orbit has no node to follow.",
  }),
  argumentOfPerigeeDeg: shared.argumentOfPerigeeDeg,
  raanDeg: shared.angle("RAAN Ω", "From the equinox of the epoch."),
  nodeLongitudeDeg: optional(shared.nodeLongitudeDeg),
  epoch: shared.epoch,
  forces: designForces,
};

export const raanOrLongitude: Alternatives = {
  label: "Node",
  options: [
    { label: "RAAN", start: { raanDeg: 0 } },
    { label: "Longitude", start: { nodeLongitudeDeg: 0 } },
  ],
};

export const nodeIntegrationStep: Method["steps"][number] = {
  text:
    "The orbit is integrated from its ascending node by Cowell's method, with the integrator and the forces of the " +
    "propagator, about an Earth that rotates about a fixed pole. At each later ascending node, the east " +
    "longitude is recorded.",
  equations: [
    String.raw`\ddot{\mathbf r} = -\frac{\mu}{r^3}\,\mathbf r + \mathbf a_\text{forces}`,
    String.raw`\lambda_k = \Omega_k - \theta_0 - \omega_E t_k`,
  ],
};

export const integrationCaveats = [
  "Elements are osculating at the starting node, on the equator and equinox of the epoch. In a low orbit the " +
    "osculating semi-major axis there is up to 10 km above the mean one.",
  "The pole is fixed. Precession and nutation would change the semi-major axis of a design by about a metre.",
];

export const integrationReferences = ["Eagle2013", "Lemoine1998"] as const;

export const cycleOutputs = {
  semiMajorAxisKm: "Osculating at the start, as is `raanDeg`.",
  orbits: "The orbits flown.",
  days: "The turns of the Earth under the plane meanwhile.",
  repeatDays: "The time to the last node, in days of 86,400 s.",
  nodalPeriodMin: "The average from one node to the next.",
  closureDeg: "How far in longitude the last node is from the first, unsigned; `closureKm` along the equator.",
  nodes:
    "The main table: `timeS` and `longitudeDeg` of the start and every crossing, and its `driftKm` east of a track " +
    "of even steps that closes exactly.",
};

export function nodesTable({ nodes }: CoreResult<"trackClosure">): Table {
  return seriesTable("Ascending nodes", nodes, {
    timeS: { label: "Time", unit: "s", decimals: 3 },
    longitudeDeg: { label: "Longitude", unit: "°", decimals: 6 },
    driftKm: { label: "East of an exact repeat", unit: "km", decimals: 4 },
  });
}
