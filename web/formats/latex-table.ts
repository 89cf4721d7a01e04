import { type Cell, showCell } from "./display.ts";
import { latexNumber, latexText } from "./latex-text.ts";
import { type Column, isNumeric, type Table, type TableLayout } from "./table.ts";

const rowsPerPage = 40;
/** The text width of the `article` class at 10 pt, the narrowest in common use. */
const textWidthPt = 345;
/** Ever smaller settings, with the width of a digit and the gap between columns in each. */
const settings = [
  { commands: "", digitPt: 5, gapPt: 12 },
  { commands: "\\footnotesize\\setlength{\\tabcolsep}{4pt}\n", digitPt: 4.25, gapPt: 8 },
  { commands: "\\scriptsize\\setlength{\\tabcolsep}{2pt}\n", digitPt: 4, gapPt: 4 },
];
const smallestSetting = "\\tiny\\setlength{\\tabcolsep}{2pt}\n";

function wrapped(label: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of label.split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** A heading is broken to the width of its cells, which keeps the column narrow. Widths are in characters. */
function measured(column: Column, rowCount: number): { lines: string[]; unit: string; width: number } {
  const cells = Array.from({ length: Math.min(rowCount, rowsPerPage) }, (_, row) => showCell(column.cell(row), column));
  const widest = (texts: string[]): number => Math.max(0, ...texts.map(({ length }) => length));
  const unit = column.unit ? `(${column.unit})` : "";
  const lines = wrapped(column.label, Math.max(10, widest(cells)));
  return { lines, unit, width: widest([...cells, ...lines, unit]) };
}

export function latexLayout(table: Table): TableLayout {
  const row = (cells: string[]): string => `${cells.join(" & ")} \\\\\n`;
  const cell = (value: Cell, column: Column): string =>
    (typeof value === "number" ? latexNumber : latexText)(showCell(value, column));
  const alignment = table.columns.map((column) => (isNumeric(column, table) ? "r" : "l")).join("");
  const caption = `\\caption{${latexText(table.title)}}`;

  const columns = table.columns.map((column) => measured(column, table.rowCount));
  const depth = Math.max(1, ...columns.map(({ lines }) => lines.length));
  const labels = Array.from({ length: depth }, (_, k) => columns.map(({ lines }) => lines.at(k - depth) ?? ""));
  const units = columns.map(({ unit }) => unit);
  const headingRows = [...labels, ...(units.some(Boolean) ? [units] : [])].map((texts) => row(texts.map(latexText)));
  const headings = `\\hline\n${headingRows.join("")}\\hline\n`;

  const characters = columns.reduce((sum, { width }) => sum + width, 0);
  const size =
    settings.find(({ digitPt, gapPt }) => characters * digitPt + columns.length * gapPt <= textWidthPt)?.commands ??
    smallestSetting;

  if (table.rowCount > rowsPerPage) {
    const head = `% Needs \\usepackage{longtable}\n\\begingroup\n${size}\\begin{longtable}{${alignment}}\n${caption} \\\\\n${headings}\\endhead\n`;
    return { head, cell, row, foot: "\\hline\n\\end{longtable}\n\\endgroup\n" };
  }
  const head = `\\begin{table}[htbp]\n\\centering\n${caption}\n${size}\\begin{tabular}{${alignment}}\n${headings}`;
  return { head, cell, row, foot: "\\hline\n\\end{tabular}\n\\end{table}\n" };
}
