import { utcDays } from "../../formats/iso-date.ts";
import { seriesTable, type Table } from "../../formats/table.ts";
import type { Path3, Point3, SceneMark, TimeSlider } from "../../plots/figure.ts";

// Pieces of a picture of the solar system.

export interface Path {
  timeDays: Float64Array;
  xKm: Float64Array;
  yKm: Float64Array;
  zKm: Float64Array;
}

type PathStyle = Omit<Path3, "type" | "x" | "y" | "z" | "times">;

export const eclipticFrame = "Ecliptic J2000";
export const fromAbove = { azimuthDeg: -90, elevationDeg: 55 };
export const sunMark: SceneMark = {
  type: "marker",
  at: [0, 0, 0],
  colour: "sun",
  symbol: "circle",
  size: "large",
  label: "Sun",
};

/** A path in units of `unitKm`. With `start`, the date of its time 0, a marker rides it as the slider moves. */
export function pathMark(path: Path, unitKm: number, style: PathStyle, start?: string): Path3 {
  const scaled = (series: Float64Array): Float64Array => series.map((km) => km / unitKm);
  const mark: Path3 = { type: "path", x: scaled(path.xKm), y: scaled(path.yKm), z: scaled(path.zKm), ...style };
  if (start === undefined) return mark;
  const startDay = utcDays(start);
  return { ...mark, times: path.timeDays.map((days) => startDay + days) };
}

/** A negative index counts from the end. */
export function pathPoint(path: Path, index: number, unitKm: number): Point3 {
  const scaled = (series: Float64Array): number => (series.at(index) ?? Number.NaN) / unitKm;
  return [scaled(path.xKm), scaled(path.yKm), scaled(path.zKm)];
}

/** The path's greatest distance from the centre. */
export function reachKm({ xKm, yKm, zKm }: Path): number {
  return xKm.reduce((most, x, k) => Math.max(most, Math.hypot(x, yKm[k] ?? 0, zKm[k] ?? 0)), 0);
}

/** A body's whole orbit. One that is far larger than the flight, `flightReachKm`, is left to run out of view. */
export function orbitMark(orbit: Path, unitKm: number, flightReachKm: number, style: PathStyle): Path3 {
  return pathMark(orbit, unitKm, { weight: "thin", dash: "solid", fit: reachKm(orbit) < 3 * flightReachKm, ...style });
}

export function dateSlider(first: string, last: string): TimeSlider {
  return { label: "Date", from: utcDays(first), to: utcDays(last), unit: "date" };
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
