import { seriesTable, type Table } from "../../formats/table.ts";

export interface Path {
  timeDays: Float64Array;
  xKm: Float64Array;
  yKm: Float64Array;
  zKm: Float64Array;
}

export function pathTable(title: string, path: Path & Partial<Record<`v${"x" | "y" | "z"}KmS`, Float64Array>>): Table {
  return seriesTable(title, path, {
    timeDays: { label: "Time", unit: "days", decimals: 3 },
    xKm: { label: "x", unit: "km", decimals: 0 },
    yKm: { label: "y", unit: "km", decimals: 0 },
    zKm: { label: "z", unit: "km", decimals: 0 },
    vxKmS: { label: "vx", unit: "km/s", decimals: 5 },
    vyKmS: { label: "vy", unit: "km/s", decimals: 5 },
    vzKmS: { label: "vz", unit: "km/s", decimals: 5 },
  });
}
