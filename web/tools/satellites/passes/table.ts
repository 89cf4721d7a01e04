import type { CoreResult } from "../../../engine/core.ts";
import type { Cell } from "../../../formats/display.ts";
import { valueAt } from "../../../formats/paths.ts";
import type { Heading, Table } from "../../../formats/table.ts";

export type Pass = CoreResult<"passes">["passes"][number];

const moments = { rise: "Rise", culmination: "Highest", set: "Set" };

/** Every number of a pass, under its path. */
const allHeadings: [string, Heading][] = [
  ...Object.entries(moments).flatMap(([moment, name]): [string, Heading][] => [
    [`${moment}.date`, { label: name, unit: "UTC", date: "second" }],
    [`${moment}.timeS`, { label: `${name} time`, unit: "s", decimals: 3 }],
    [`${moment}.azimuthDeg`, { label: `${name} azimuth`, unit: "°", decimals: 1 }],
    [`${moment}.elevationDeg`, { label: `${name} elevation`, unit: "°", decimals: 1 }],
    [`${moment}.rangeKm`, { label: `${name} range`, unit: "km", decimals: 0 }],
  ]),
  ["durationS", { label: "Duration", unit: "s", decimals: 0 }],
  ["partial", { label: "Partial" }],
];

export function passesTable(passes: readonly Pass[]): Table {
  return {
    title: "Passes",
    rowCount: passes.length,
    columns: allHeadings.map(([key, heading]) => ({
      key,
      ...heading,
      cell: (row) => valueAt(passes[row], key) as Cell,
    })),
  };
}

/** What an operator reads off, narrow enough for a page. */
export function passSchedule(passes: readonly Pass[]): Table {
  const table = passesTable(passes);
  const kept = [
    "rise.date",
    "rise.azimuthDeg",
    "culmination.elevationDeg",
    "culmination.rangeKm",
    "set.date",
    "set.azimuthDeg",
    "durationS",
  ];
  if (passes[0]?.partial || passes.at(-1)?.partial) kept.push("partial");
  const columns = table.columns.filter(({ key }) => kept.includes(key));
  const renamed = columns.map((column) =>
    column.key === "culmination.rangeKm" ? { ...column, label: "Range there" } : column,
  );
  return { ...table, columns: [{ key: "number", label: "Pass", cell: (row) => row + 1 }, ...renamed] };
}
