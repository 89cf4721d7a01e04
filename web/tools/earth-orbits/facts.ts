import { recordsTable, type Table } from "../../formats/table.ts";
import type { ResultOf } from "../list.ts";
import type { Fact } from "../view.ts";
import type { periodOutputs } from "./theory.ts";

// What the views of orbit design share.

export function periodFacts(result: Pick<ResultOf<"repeatOrbit">, keyof typeof periodOutputs>): Fact[] {
  return [
    { label: "Nodal period", value: result.nodalPeriodMin, unit: "min", decimals: 5 },
    { label: "Keplerian period", value: result.keplerianPeriodMin, unit: "min", decimals: 5 },
    { label: "Nodal day", value: result.nodalDayMin, unit: "min", decimals: 4 },
    { label: "Fundamental interval", value: result.fundamentalIntervalDeg, unit: "°", decimals: 5 },
    { label: "Nodal precession rate", value: result.raanRateDegDay, unit: "°/day", decimals: 5 },
    { label: "Apsidal precession rate", value: result.argumentOfPerigeeRateDegDay, unit: "°/day", decimals: 5 },
  ];
}

/** "1 day", "16 days". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "233 orbits in 16 days". */
export function cycleText({ orbits, days }: { orbits: number; days: number }): string {
  return `${counted(orbits, "orbit")} in ${counted(days, "day")}`;
}

export function designIterationsTable(iterations: ResultOf<"repeatOrbit">["iterations"]): Table {
  const rows = iterations.map((iteration, index) => ({ round: index + 1, ...iteration }));
  return recordsTable("Iterations", rows, {
    round: { label: "Iteration" },
    semiMajorAxisKm: { label: "Semi-major axis", unit: "km", decimals: 8 },
    eccentricity: { label: "Eccentricity", decimals: 10 },
    inclinationDeg: { label: "Inclination", unit: "°", decimals: 9 },
    residualDegDay: { label: "Residual", unit: "°/day", digits: 3 },
  });
}

/** "75.0° E", "105.2° W". */
export function longitudeText(longitudeDeg: number): string {
  const wrappedDeg = longitudeDeg - 360 * Math.round(longitudeDeg / 360);
  return `${Math.abs(wrappedDeg).toFixed(1)}° ${wrappedDeg < 0 ? "W" : "E"}`;
}

export function metresPerSecond(speedsKmS: Float64Array): Float64Array {
  return speedsKmS.map((speedKmS) => 1000 * speedKmS);
}
