import type { CoreResult } from "../../../engine/core.ts";
import { type Cell, midSentence } from "../../../formats/display.ts";
import { valueAt } from "../../../formats/paths.ts";
import type { Heading, Table } from "../../../formats/table.ts";
import { passMembers } from "./result.ts";

export type Pass = CoreResult<"passes">["passes"][number];

const moments = ["rise", "culmination", "set"] as const;

/** Every number of a pass, under its path. */
const allHeadings: [string, Heading][] = [
  ...moments.flatMap((moment): [string, Heading][] => {
    const { label, members } = passMembers[moment];
    const labelled = (heading: Heading, decimals: number): Heading => ({
      ...heading,
      label: `${label} ${midSentence(heading.label)}`,
      decimals,
    });
    return [
      [`${moment}.date`, { ...members.date, label }],
      [`${moment}.timeS`, labelled(members.timeS, 3)],
      [`${moment}.azimuthDeg`, labelled(members.azimuthDeg, 1)],
      [`${moment}.elevationDeg`, labelled(members.elevationDeg, 1)],
      [`${moment}.rangeKm`, labelled(members.rangeKm, 0)],
    ];
  }),
  ["durationS", passMembers.durationS],
  ["partial", passMembers.partial],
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
export function passSchedule(passes: readonly Pass[], name: string | undefined): Table {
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
  const labels: Record<string, string> = {
    "culmination.elevationDeg": "Maximum elevation",
    "culmination.rangeKm": "Range there",
  };
  const renamed = columns.map((column) => ({ ...column, label: labels[column.key] ?? column.label }));
  return {
    ...table,
    title: name ? `Passes of ${name}` : table.title,
    columns: [{ key: "number", label: "Pass", cell: (row) => row + 1 }, ...renamed],
  };
}
