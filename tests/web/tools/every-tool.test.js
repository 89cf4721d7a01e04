// What holds for every tool, whichever it is.
import { afterAll, describe, expect, test } from "vitest";
import { tableText } from "../../../web/formats/table-text.ts";
import { figureToSvg } from "../../../web/plots/index.ts";
import { tools } from "../../../web/tools/list.ts";
import { builtLibrary } from "../../support/library.js";
import { reportOutline } from "../support/report-outline.js";
import { completeReport } from "../support/reports.js";

const osculate = await builtLibrary();

const firstRows = (table) => ({ ...table, rowCount: Math.min(table.rowCount, 20) });
const leftovers = /NaN|undefined|Infinity|\[object/;
const snapshotNotice = "Our own output, rounded: it detects change only. Renew: scripts/test web every-tool --update";

/** Only the checks run: the signal fires before any work is done. */
async function expectAccepted({ tool, inputs }) {
  const controller = new AbortController();
  const run = osculate.run(tool, inputs, { signal: controller.signal, onProgress: () => controller.abort() });
  const outcome = await run.catch((error) => error);
  expect(outcome.name, `${tool}: ${outcome.message}`).not.toBe("InputError");
}

describe.each(Object.entries(tools))("%s", (name, tool) => {
  const reports = new Map();
  function reportOf(inputs) {
    const run = () => osculate.run(name, JSON.parse(JSON.stringify(inputs)));
    if (!reports.has(inputs))
      reports.set(
        inputs,
        run().then((result) => completeReport(osculate, name, inputs, result)),
      );
    return reports.get(inputs);
  }
  afterAll(() => reports.clear());

  test.each(tool.examples)("example $title runs, draws, exports and leads on", async ({ inputs }) => {
    const report = await reportOf(inputs);
    const panels = report.panels.filter(Boolean);
    expect(report.headline.length).toBeGreaterThan(0);
    expect(new Set(panels.map(({ id }) => id)).size).toBe(panels.length);
    expect(JSON.stringify([report.notes ?? [], report.headline.map(({ note }) => note ?? "")])).not.toMatch(leftovers);
    for (const { figure, data, table = data, note = "" } of panels) {
      if (figure) expect(figureToSvg(figure).replace(/base64,[^"]*/g, "")).not.toMatch(leftovers);
      if (table) expect(tableText(firstRows(table), "csv")).not.toMatch(leftovers);
      expect(`${note} ${figure?.description ?? ""}`).not.toMatch(leftovers);
    }

    const actions = [report, ...panels].flatMap((part) => part.actions ?? []);
    const rows = panels.flatMap(({ table, openRow }) => (openRow && table.rowCount > 0 ? [openRow(0)] : []));
    for (const destination of [...actions.flatMap(({ open }) => open ?? []), ...rows])
      await expectAccepted(destination);
  });

  test("its view shows the facts and figures that it showed before", async () => {
    const outlineOf = async ({ title, inputs }) => [`# ${title}`, ...reportOutline(await reportOf(inputs))].join("\n");
    const outlines = await Promise.all(tool.examples.map(outlineOf));
    await expect(`${[snapshotNotice, ...outlines].join("\n\n")}\n`).toMatchFileSnapshot(`view-snapshots/${name}.txt`);
  });
});
