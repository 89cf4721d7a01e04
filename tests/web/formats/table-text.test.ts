import { csvParseRows, tsvParseRows } from "d3-dsv";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { recordsTable, type Table } from "../../../web/formats/table.ts";
import { tableChunks, tableText } from "../../../web/formats/table-text.ts";
import { mutationsOf, seeded } from "../support/mutations.ts";

const [toCsv, toCells, toLatex, toMarkdown] = (["csv", "cells", "latex", "markdown"] as const).map(
  (format) => (table: Table) => tableText(table, format),
);

const tableOf = (rows: { name: string; deltaVKmS: number }[]) =>
  recordsTable("Burns & costs", rows, { name: { label: "Name" }, deltaVKmS: { label: "Δv", unit: "km/s", digits: 3 } });
const named = (name: string) => tableOf([{ name, deltaVKmS: 1 }]);

const burns = tableOf([
  { name: "Göktürk, 1", deltaVKmS: 0.1 + 0.2 },
  { name: "B", deltaVKmS: -1.08123e-7 },
  { name: "C", deltaVKmS: Number.NaN },
]);

const names = mutationsOf([
  '=HYPERLINK("a","b")',
  " +1;@SUM(A1)\n-2\t=3",
  '"=1"',
  "<img src=x onerror=alert(1)> [a](https://example.org) | `b` **c**",
  "[1cm] \\input{a} ^^5c $x_1$ 50% & #2 ~ \\\\\n\n\\end{tabular}",
]);

test("CSV and cells have every digit", () => {
  expect(toCsv(burns)).toBe('name,deltaVKmS\n"Göktürk, 1",0.30000000000000004\nB,-1.08123e-7\nC,\n');
  expect(toCells(burns)).toBe("Name\tΔv (km/s)\nGöktürk, 1\t0.30000000000000004\nB\t-1.08123e-7\nC\t\n");
});

test("Markdown and LaTeX have the digits of the screen", () => {
  expect(toMarkdown(burns)).toBe(
    "| Name | Δv (km/s) |\n| --- | ---: |\n| Göktürk, 1 | 0.300 |\n| B | -1.08e-7 |\n| C | — |\n",
  );
  expect(toLatex(burns)).toBe(String.raw`\begin{table}[htbp]
\centering
\caption{Burns \& costs}
\begin{tabular}{lr}
\hline
Name & $\Delta$v \\
 & (km/s) \\
\hline
G\"{o}kt\"{u}rk, 1 & $0.300$ \\
B & $-1.08 \times 10^{-7}$ \\
C & --- \\
\hline
\end{tabular}
\end{table}
`);
});

test("a LaTeX table too long for a page runs over several", () => {
  expect(toLatex(tableOf(Array(41).fill({ name: "A", deltaVKmS: 1 })))).toMatch(/begin{longtable}.*end{longtable}/s);
});

test("a LaTeX table is kept within the page by breaking its headings, and then by smaller type", () => {
  const column = { key: "a", label: "Mean semi-major axis", unit: "km", decimals: 3, cell: () => 7078.136 };
  const withColumns = (count: number) => toLatex({ title: "", rowCount: 1, columns: Array(count).fill(column) });
  expect(withColumns(1)).toContain("\\hline\nMean \\\\\nsemi-major \\\\\naxis \\\\\n(km) \\\\\n\\hline");
  expect(withColumns(5)).not.toMatch(/size|tiny/);
  expect(withColumns(6)).toContain("\\footnotesize");
});

test("a date before the year 1 is no formula", () => {
  expect(toCsv(named("-002999-01-01T00:00:00Z"))).toContain("\n-002999-01-01T00:00:00Z,");
});

test("no name starts a formula or breaks its row in a spreadsheet", async () => {
  await fc.assert(
    fc.property(names, (name) => {
      for (const rows of [csvParseRows(toCsv(named(name))), tsvParseRows(toCells(named(name)))]) {
        expect(rows.map((row) => row.length)).toEqual([2, 2]);
        for (const piece of rows[1][0].split(/[;\t\r\n]/)) expect(piece).not.toMatch(/^[ "]*[=+\-@]/);
        expect(rows[1][0].replace(/['\s]/g, "")).toBe(name.replace(/['\s]/g, ""));
      }
    }),
    seeded,
  );
});

test("no name is markup in Markdown", async () => {
  await fc.assert(
    fc.property(names, (name) => {
      const [, , row, ...rest] = toMarkdown(named(name)).split("\n");
      expect(rest).toEqual([""]);
      expect(row.replace(/\\./g, "")).toMatch(/^\| [^<[\]`*_|]* \| 1 \|$/);
    }),
    seeded,
  );
});

test("no name is a command in LaTeX", async () => {
  await fc.assert(
    fc.property(names, (name) => {
      const lines = toLatex(named(name))
        .split("\n")
        .filter((line) => !/^\\\w+\\setlength{\\tabcolsep}{\dpt}$/.test(line));
      const escapes =
        /\\text(backslash|asciicircum|asciitilde){}|\\[#$%&_{}]|\\.{[a-z]?}|{[[\]*]}|\$([<>|\-']|\\(?!input|end)[a-z]+|[_^](\d|\\circ))\$/gi;
      expect(lines).toHaveLength(toLatex(named("A")).split("\n").length);
      expect(lines[8].replace(escapes, "")).toMatch(/^[^\\{}$&#^_%~[*\u007f-\uffff]* & \$1\$ \\\\$/);
    }),
    seeded,
  );
});

test("two million rows come in small chunks", () => {
  const table: Table = { title: "", rowCount: 2e6, columns: [{ key: "row", label: "Row", cell: (row) => row }] };
  let lines = 0;
  let last = "";
  for (last of tableChunks(table, "csv")) {
    expect(last.length).toBeLessThan(1e6);
    lines += last.split("\n").length - 1;
  }
  expect(lines).toBe(2e6 + 1);
  expect(last.endsWith("\n1999999\n")).toBe(true);
});
