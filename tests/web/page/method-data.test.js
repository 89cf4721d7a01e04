import { expect, test } from "vitest";
import { constantFacts, iterationsTable } from "../../../web/page/report/method-data.ts";
import { toolNamed, toolNames } from "../../../web/tools/list.ts";
import { builtLibrary } from "../../support/library.js";

const osculate = await builtLibrary();
const outputOf = async (tool, inputs) => ({ tool, inputs, result: await osculate.run(tool, inputs) });
const numbersIn = (value) => (typeof value === "object" ? Object.values(value ?? {}).flatMap(numbersIn) : [value]);

test.each(toolNames)("every constant that %s used is shown, under a label of its own", async (tool) => {
  const output = await outputOf(tool, toolNamed(tool).examples[0].inputs);
  const facts = constantFacts(output);
  const used = numbersIn(output.result.constants).filter(Number.isFinite);
  expect(facts.map(({ value }) => Number(value)).sort()).toEqual(
    used.map((value) => Number(value.toPrecision(15))).sort(),
  );
  expect(new Set(facts.map(({ label }) => label)).size).toBe(facts.length);
});

test("the iterations are numbered, and headed from the result's schema", async () => {
  const output = await outputOf("repeatOrbit", { orbits: 43, days: 3, inclinationDeg: 28 });
  const { columns, rowCount } = iterationsTable(output);
  expect(columns.slice(0, 2).map(({ label, unit, cell }) => [label, unit, cell(rowCount - 1)])).toEqual([
    ["Iteration", undefined, output.result.iterations.length],
    ["Semi-major axis", "km", output.result.iterations.at(-1).semiMajorAxisKm],
  ]);
});

test("a body given by its elements has its constants shown under its name", async () => {
  const angles = { inclinationDeg: 1, raanDeg: 0, argumentOfPeriapsisDeg: 0, meanAnomalyDeg: 0 };
  const to = {
    name: "Vesta",
    semiMajorAxisAu: 2.36,
    eccentricity: 0.09,
    ...angles,
    epoch: "2020-01-01",
    muKm3S2: 17.3,
  };
  const facts = constantFacts(await outputOf("hohmann", { from: "earth", to }));
  expect(facts).toContainEqual({ label: expect.stringMatching(/Vesta: /), unit: "km³/s²", value: "17.3" });
});
