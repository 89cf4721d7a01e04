import type { Cell } from "../formats/display.ts";
import { isFields, isList, joinPath } from "../formats/paths.ts";
import type { Column, Table } from "../formats/table.ts";
import type { AnyTool, ToolResult } from "../tools/define.ts";

/** A tool's main table or, if it has none, its figures as one row. */
export function tableOf(tool: AnyTool, result: ToolResult): Table {
  if (tool.mainTable) return tool.mainTable(result);
  const { warnings, constants, ...answer } = result;
  return rowTable(figuresIn(answer, ""));
}

export function rowTable(cells: [key: string, value: Cell][]): Table {
  return { title: "", rowCount: 1, columns: cells.map(([key, value]) => ({ key, label: key, cell: () => value })) };
}

/** Single values and short lists of numbers, such as vectors. Series and lists of records are left to JSON. */
function figuresIn(value: unknown, path: string): [string, Cell][] {
  const isSeries = isList(value) && (!Array.isArray(value) || value.length > 3 || typeof value[0] !== "number");
  if (value === undefined || isSeries) return [];
  if (!isFields(value) && !isList(value)) return [[path, value as Cell]];
  return Object.entries(value).flatMap(([key, member]) => figuresIn(member, joinPath(path, key)));
}

/** The same rows, led by the scenario's number, under all the columns that any scenario has. */
export function widened(table: Table, scenario: number, keys: readonly string[]): Table {
  const blank = (key: string): Column => ({ key, label: key, cell: () => null });
  const columns = keys.map((key) => table.columns.find((column) => column.key === key) ?? blank(key));
  return { ...table, columns: [{ key: "scenario", label: "Scenario", cell: () => scenario }, ...columns] };
}
