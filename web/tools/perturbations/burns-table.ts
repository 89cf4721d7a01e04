import { recordsTable, type Table } from "../../formats/table.ts";
import { type FlownBurn, placeHeadings, timeHeading } from "../shared/history.ts";

export function burnsTable(title: string, burns: readonly FlownBurn[], radiusKm: number): Table {
  const rows = burns.map(({ before, after }, index) => ({
    ...after,
    burn: index + 1,
    deltaVKmS: Math.hypot(...after.velocityKmS.map((part, axis) => part - (before.velocityKmS[axis] ?? 0))),
    perigeeAltitudeKm: after.semiMajorAxisKm * (1 - after.eccentricity) - radiusKm,
    apogeeAltitudeKm: after.eccentricity < 1 ? after.semiMajorAxisKm * (1 + after.eccentricity) - radiusKm : Number.NaN,
  }));
  return recordsTable(title, rows, {
    burn: { label: "Burn" },
    timeS: timeHeading,
    date: { label: "Date", unit: "UTC", date: "second" },
    deltaVKmS: { label: "Δv", unit: "km/s", decimals: 6 },
    altitudeKm: placeHeadings.altitudeKm,
    perigeeAltitudeKm: { label: "Perigee altitude after", unit: "km", decimals: 1 },
    apogeeAltitudeKm: { label: "Apogee altitude after", unit: "km", decimals: 1 },
    inclinationDeg: { label: "Inclination after", unit: "°", decimals: 3 },
  });
}
