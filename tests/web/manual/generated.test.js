import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { accuracyPage } from "../../../scripts/manual/accuracy.ts";
import { describedPages } from "../../../scripts/manual/pages.ts";

const cure = "Run scripts/docs";

test("the pages made from the descriptors are current", async () => {
  const pages = await describedPages();
  for (const [file, content] of Object.entries(pages)) expect(readFileSync(file, "utf8"), cure).toBe(content);
  for (const name of readdirSync("docs/reference"))
    expect(Object.keys(pages), cure).toContain(`docs/reference/${name}`);
});

test("the accuracy page is current, but for noise far within each tolerance", async () => {
  const rowsOf = (page) =>
    page
      .slice(page.indexOf("## The cases"))
      .split("\n")
      .map((line) => line.split(" | "));
  const [written, fresh] = [readFileSync("docs/accuracy.md", "utf8"), await accuracyPage()].map(rowsOf);
  const [ours, difference, allowed] = [4, 5, 6];
  const steady = (row) => row.filter((_, column) => column !== ours && column !== difference);
  expect(written.map(steady), cure).toEqual(fresh.map(steady));

  const figures = (row) => [row[difference], row[allowed]].map(Number.parseFloat);
  const moved = fresh.filter(
    (row, line) => Math.abs(figures(row)[0] - figures(written[line])[0]) > figures(row)[1] / 5,
  );
  expect(moved, cure).toEqual([]);
});
