import { type Cell, showCell } from "./display.ts";
import { parseIsoDate } from "./iso-date.ts";
import { latexLayout } from "./latex-table.ts";
import { headingText, isNumeric, type Table, type TableLayout } from "./table.ts";

/** CSV and tab-separated cells have every digit; LaTeX and Markdown have those shown on screen. */
export type TableFormat = "csv" | "cells" | "latex" | "markdown";

const cellsPerChunk = 20_000;

export function tableText(table: Table, format: TableFormat): string {
  return [...tableChunks(table, format)].join("");
}

/** The text in pieces, each a few milliseconds of work. Millions of rows do not fit in one string: stream these. */
export function* tableChunks(table: Table, format: TableFormat): Generator<string> {
  const layout = layouts[format](table);
  const rowsPerChunk = Math.ceil(cellsPerChunk / Math.max(1, table.columns.length));
  yield layout.head;
  for (let first = 0; first < table.rowCount; first += rowsPerChunk) {
    const lines: string[] = [];
    for (let row = first; row < Math.min(first + rowsPerChunk, table.rowCount); row++) {
      lines.push(layout.row(table.columns.map((column) => layout.cell(column.cell(row), column))));
    }
    yield lines.join("");
  }
  if (layout.foot) yield layout.foot;
}

const layouts: Record<TableFormat, (table: Table) => TableLayout> = {
  csv: ({ columns }) => {
    const row = (cells: string[]): string => `${cells.join(",")}\n`;
    return { head: row(columns.map(({ key }) => csvCell(key))), cell: csvCell, row };
  },
  cells: ({ columns }) => {
    const row = (cells: string[]): string => `${cells.join("\t")}\n`;
    return { head: row(columns.map((column) => tabbedCell(headingText(column)))), cell: tabbedCell, row };
  },
  markdown: (table) => {
    const row = (cells: string[]): string => `| ${cells.join(" | ")} |\n`;
    const headings = row(table.columns.map((column) => markdownText(headingText(column))));
    const rule = row(table.columns.map((column) => (isNumeric(column, table) ? "---:" : "---")));
    return { head: headings + rule, cell: (value, column) => markdownText(showCell(value, column)), row };
  },
  latex: latexLayout,
};

function exactText(value: Exclude<Cell, string>): string {
  return value === null || Number.isNaN(value) ? "" : String(value);
}

/** An apostrophe stops a spreadsheet from running a formula, also where it splits lines at semicolons. */
function inertText(text: string): string {
  if (text.startsWith("-") && parseIsoDate(text)) return text;
  return text.replace(/(^|[;\t\r\n])(?=[ "]*[=+\-@])/g, "$1'");
}

function inQuotes(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

function csvCell(value: Cell): string {
  if (typeof value !== "string") return exactText(value);
  const text = inertText(value);
  return /[",;\t\r\n]/.test(text) ? inQuotes(text) : text;
}

function tabbedCell(value: Cell): string {
  if (typeof value !== "string") return exactText(value);
  const text = inertText(value.replace(/\s+/g, " "));
  return text.includes('"') ? inQuotes(text) : text;
}

/** One line of Markdown that shows `text` as it is. */
function markdownText(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(/[\\`*_[\]|~$]|:(?=\/\/)/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;");
}
