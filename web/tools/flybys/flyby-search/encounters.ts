import { recordsTable, type Table } from "../../../formats/table.ts";
import type { Trajectory } from "./search.ts";

/** A row for each body. `titles` stand in for the names that the result has. */
export function encountersTable(trajectory: Trajectory, titles?: readonly string[]): Table {
  const { dates, legs, flybys, departureDeltaVKmS, arrivalDeltaVKmS } = trajectory;
  const rows = dates.map((date, encounter) => {
    const [arriving, leaving, flyby] = [legs[encounter - 1], legs[encounter], flybys[encounter - 1]];
    return {
      body: titles?.[encounter] ?? leaving?.from ?? arriving?.to,
      date,
      timeOfFlightDays: arriving?.timeOfFlightDays,
      incomingVInfKmS: arriving?.arrivalVInfKmS,
      outgoingVInfKmS: leaving?.departureVInfKmS,
      turnAngleDeg: flyby?.turnAngleDeg,
      periapsisAltitudeKm: flyby?.periapsisAltitudeKm,
      deltaVKmS: flyby?.deltaVKmS ?? (leaving ? departureDeltaVKmS : arrivalDeltaVKmS),
    };
  });
  return recordsTable("Encounters and burns", rows, {
    body: { label: "Body" },
    date: { label: "Date", unit: "UTC", date: "day" },
    timeOfFlightDays: { label: "Time of flight", unit: "days", decimals: 1 },
    incomingVInfKmS: { label: "v∞ in", unit: "km/s", decimals: 3 },
    outgoingVInfKmS: { label: "v∞ out", unit: "km/s", decimals: 3 },
    turnAngleDeg: { label: "Turn angle", unit: "°", decimals: 1 },
    periapsisAltitudeKm: { label: "Periapsis altitude", unit: "km", decimals: 0 },
    deltaVKmS: { label: "Δv", unit: "km/s", decimals: 4 },
  });
}
