import * as out from "../../outputs.ts";
import { pathMembers } from "../outputs.ts";

const speed = { decimals: 3 };

export const circularMembers = out.members({
  totalDeltaVKmS: out.number("Total Δv", speed),
  departureDeltaVKmS: out.number("Departure Δv", speed),
  arrivalDeltaVKmS: out.number("Arrival Δv", speed),
  timeOfFlightDays: out.number("Time of flight", { decimals: 1 }),
  phaseAngleDeg: out.number("Phase angle", { decimals: 2, help: "How far the target must lead at departure." }),
  synodicPeriodDays: out.number("Synodic period", { decimals: 1, nan: "if the periods are equal" }),
});

export const separateBurnMembers = out.members({
  resizeDeltaVKmS: out.number("Size change", speed),
  planeChangeDeltaVKmS: out.number("Plane change", speed),
  apseRotationDeltaVKmS: out.number("Apse line rotation", speed),
  totalDeltaVKmS: out.number("Total Δv", speed),
});

export const hohmannResult = out.members({
  circular: out.group("Coplanar", circularMembers, "Between coplanar circular orbits."),
  combined: out.group(
    "With the plane change",
    { ...circularMembers, departurePlaneChangeDeg: out.number("Plane change at departure") },
    "The same, with the plane change split between the burns.",
  ),
  resizeLast: out.group("Plane, apse line, size", separateBurnMembers, "Separate burns between the true ellipses."),
  resizeFirst: out.group("Size, plane, apse line", separateBurnMembers),
  planeLast: out.group("Apse line, size, plane", separateBurnMembers),
  relativeInclinationDeg: out.number("Relative inclination", { decimals: 3, help: "Between the two orbit planes." }),
  fromSemiMajorAxisAu: out.number("Initial semi-major axis"),
  toSemiMajorAxisAu: out.number("Final semi-major axis"),
  orbit: out.nullable(
    out.orbit(
      "Transfer orbit",
      "The coplanar transfer ellipse: in the ecliptic, from the +x axis at the default epoch.",
    ),
  ),
  path: out.group("Path", pathMembers, "Along that ellipse, from departure to arrival."),
});
