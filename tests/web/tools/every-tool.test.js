// What holds for every tool, whichever it is.
import { describe, expect, test } from "vitest";
import { valueAt, withValueAt } from "../../../web/formats/paths.ts";
import { tableText } from "../../../web/formats/table-text.ts";
import { fieldsBelow } from "../../../web/page/model/schema-paths.ts";
import { figureToSvg } from "../../../web/plots/index.ts";
import { tools } from "../../../web/tools/list.ts";
import { builtLibrary } from "../../support/library.js";
import { expectSameNumbers } from "../../support/same-numbers.js";
import { settledReport } from "../support/reports.js";

const osculate = await builtLibrary();

const firstRows = (table) => ({ ...table, rowCount: Math.min(table.rowCount, 20) });
const leftovers = /NaN|undefined|Infinity|\[object/;

/** Only the checks run: the signal fires before any work is done. */
async function expectAccepted({ tool, inputs }) {
  const controller = new AbortController();
  const run = osculate.run(tool, inputs, { signal: controller.signal, onProgress: () => controller.abort() });
  const outcome = await run.catch((error) => error);
  expect(outcome.name, `${tool}: ${outcome.message}`).not.toBe("InputError");
}

describe.each(Object.entries(tools))("%s", (name, tool) => {
  test.each(tool.examples)("example $title runs, draws, exports and leads on", async ({ inputs }) => {
    const result = await osculate.run(name, JSON.parse(JSON.stringify(inputs)));
    expect(result.warnings).toBeInstanceOf(Array);
    expect(result.constants).toBeTypeOf("object");

    const report = await settledReport(osculate, name, inputs, result);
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

  test("each documented default is the one that the core uses", async () => {
    const { inputs } = tool.examples[0];
    const expected = await osculate.run(name, inputs);
    const absent = fieldsBelow(tool.inputs.field, inputs).filter(
      ({ path, field }) => field.default !== undefined && valueAt(inputs, path) === undefined,
    );
    // All that the example's options would use, spelt out at once.
    let spelt = absent.filter(({ path }) => {
      const parent = path.split(".").slice(0, -1).join(".");
      return path.includes("constants.") || valueAt(inputs, parent) !== undefined;
    });
    for (;;) {
      const full = spelt.reduce((all, { path, field }) => withValueAt(all, path, field.default), inputs);
      const outcome = await osculate.run(name, full).catch((error) => error);
      if (!(outcome instanceof Error)) return expectSameNumbers(outcome, expected);
      const usable = spelt.filter(({ path }) => !`${path}.`.startsWith(`${outcome.field}.`));
      // Two inputs that exclude each other may be refused on the one that the example gives.
      const rival = spelt.findLast(({ path }) => path.split(".")[0] === outcome.field?.split(".")[0]);
      if (usable.length === spelt.length && !rival) throw outcome;
      spelt = usable.length < spelt.length ? usable : spelt.filter((each) => each !== rival);
    }
  });
});
