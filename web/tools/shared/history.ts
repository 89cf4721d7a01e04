import type { CoreResult } from "../../engine/core.ts";
import { type Column, type Heading, seriesColumn, seriesTable, type Table } from "../../formats/table.ts";
import { type ForceName, forceNames } from "./forces.ts";

export type History = CoreResult<"propagate">["history"];
export type TrajectoryPoint = CoreResult<"propagate">["final"];
export type FlownBurn = CoreResult<"propagate">["burns"][number];

export const elementHeadings = {
  semiMajorAxisKm: { label: "Semi-major axis", unit: "km", decimals: 3 },
  eccentricity: { label: "Eccentricity", decimals: 7 },
  inclinationDeg: { label: "Inclination", unit: "°", decimals: 4 },
  raanDeg: { label: "Ascending node Ω", unit: "°", decimals: 4 },
  argumentOfPerigeeDeg: { label: "Perigee argument ω", unit: "°", decimals: 4 },
} as const satisfies Record<string, Heading>;

export type ElementName = keyof typeof elementHeadings;
export const elementNames = Object.keys(elementHeadings) as ElementName[];

/** For differences of elements, which may be of any size. */
export const differenceHeadings = Object.fromEntries(
  elementNames.map((element) => [element, { ...elementHeadings[element], decimals: undefined, digits: 5 }]),
) as Record<ElementName, Heading>;

export const timeHeading = { label: "Time", unit: "s", decimals: 3 } as const;

export const positionHeadings = {
  xKm: { label: "x", unit: "km", decimals: 3 },
  yKm: { label: "y", unit: "km", decimals: 3 },
  zKm: { label: "z", unit: "km", decimals: 3 },
} as const;

export const anomalyHeadings = {
  trueAnomalyDeg: { label: "True anomaly", unit: "°", decimals: 4 },
  meanAnomalyDeg: { label: "Mean anomaly", unit: "°", decimals: 4 },
} as const;

export const placeHeadings = {
  altitudeKm: { label: "Altitude", unit: "km", decimals: 3 },
  latitudeDeg: { label: "Latitude", unit: "°", decimals: 4 },
  longitudeDeg: { label: "Longitude", unit: "°", decimals: 4 },
} as const;

export const separationHeadings = {
  radialKm: { label: "Radial", unit: "km" },
  alongTrackKm: { label: "Along track", unit: "km" },
  crossTrackKm: { label: "Cross track", unit: "km" },
  distanceKm: { label: "Distance", unit: "km" },
} as const;

export function separationTable(history: CoreResult<"compare">["history"]): Table {
  return seriesTable("Separation", history, { timeS: timeHeading, ...separationHeadings });
}

/** The forces that a run had, each with its size at every sample. */
export function forceSizes({ accelerationMS2 }: History): [ForceName, Float64Array][] {
  return (Object.keys(forceNames) as ForceName[]).flatMap((force) => {
    const sizes = accelerationMS2[force];
    return sizes ? [[force, sizes]] : [];
  });
}

export function forceColumns(history: History): Column[] {
  return forceSizes(history).map(([force, sizes]) =>
    seriesColumn(`accelerationMS2.${force}`, { label: forceNames[force], unit: "m/s²", digits: 4 }, sizes),
  );
}

export function historyTable(history: History, title = "History"): Table {
  const table = seriesTable(title, history, {
    timeS: timeHeading,
    ...positionHeadings,
    vxKmS: { label: "vx", unit: "km/s", decimals: 6 },
    vyKmS: { label: "vy", unit: "km/s", decimals: 6 },
    vzKmS: { label: "vz", unit: "km/s", decimals: 6 },
    ...elementHeadings,
    ...anomalyHeadings,
    ...placeHeadings,
  });
  return { ...table, columns: [...table.columns, ...forceColumns(history)] };
}
