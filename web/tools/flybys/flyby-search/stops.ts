import { recordsTable, type Table } from "../../../formats/table.ts";
import type { Trajectory } from "./search.ts";

/** A row for each body. `titles` stand in for the names that the result has. */
export function stopsTable(trajectory: Trajectory, titles?: readonly string[]): Table {
  const { dates, legs, flybys, departureDeltaVKmS, arrivalDeltaVKmS } = trajectory;
  const rows = dates.map((date, stop) => {
    const [arriving, leaving, flyby] = [legs[stop - 1], legs[stop], flybys[stop - 1]];
    return {
      body: titles?.[stop] ?? leaving?.from ?? arriving?.to,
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
    timeOfFlightDays: { label: "Leg", unit: "days", decimals: 1 },
    incomingVInfKmS: { label: "v∞ in", unit: "km/s", decimals: 3 },
    outgoingVInfKmS: { label: "v∞ out", unit: "km/s", decimals: 3 },
    turnAngleDeg: { label: "Turn", unit: "°", decimals: 1 },
    periapsisAltitudeKm: { label: "Altitude", unit: "km", decimals: 0 },
    deltaVKmS: { label: "Burn", unit: "km/s", decimals: 4 },
  });
}
