import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { scenarioFromLink } from "../../../web/formats/scenario.ts";
import { builtLibrary } from "../../support/library.js";
import { fencedBlock, manualPages } from "../../support/manual.js";

const osculate = await builtLibrary();

const proseOf = (page) =>
  readFileSync(page, "utf8")
    .replace(fencedBlock, "")
    .replace(/^\$\$$.*?^\$\$$/gms, "");

function linksIn(page) {
  const found = proseOf(page)
    .replace(/`[^`\n]*`/g, "")
    .matchAll(/\]\(([^)\s]+)\)|<(https?:[^>]+)>|(?:src|href)="([^"]+)"/g);
  return [...found].map(([, ...targets]) => targets.find(Boolean));
}

/** As GitHub makes them. */
function anchorsIn(page) {
  const headings = proseOf(page).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .replace(/\]\(.*?\)/g, "")
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

const fileOf = (page, link) => (link.startsWith("#") ? page : join(dirname(page), link.split("#")[0]));

// The tests use no network, so an address outside the project is checked for its form alone.
test.each(manualPages)("every link in %s leads somewhere", async (page) => {
  for (const link of linksIn(page)) {
    const scenario = scenarioFromLink(link);
    const anchor = link.split("#")[1];
    if (scenario) await osculate.run(scenario.tool, scenario.inputs);
    else if (/^[a-z]+:/.test(link)) expect(new URL(link).protocol, link).toMatch(/^https?:$/);
    else if (anchor) expect(anchorsIn(fileOf(page, link)), link).toContain(anchor);
    else expect(existsSync(fileOf(page, link)), link).toBe(true);
  }
});

test("every page can be reached from the README", () => {
  const reached = new Set(["README.md"]);
  for (const page of reached) {
    for (const link of linksIn(page)) if (manualPages.includes(fileOf(page, link))) reached.add(fileOf(page, link));
  }
  expect([...reached].sort()).toEqual(manualPages);
});

test.each(manualPages)("every path of the repository that %s names exists", (page) => {
  const paths = proseOf(page).match(/(?<=`)(scripts|core|wasm|web|tests|docs|cmake)\/[\w./-]*(?=[` ])/g) ?? [];
  // The architecture page calls a tool that is yet to be written x.
  expect(paths.filter((path) => !existsSync(path) && !/\/x\b/.test(path))).toEqual([]);
});
