import { expect, test } from "vitest";
import { isFields } from "../../../../web/formats/paths.ts";
import { fieldsBelow, numericFields } from "../../../../web/page/model/schema-paths.ts";
import type { Field } from "../../../../web/tools/field.ts";
import { toolNamed } from "../../../../web/tools/list.ts";

const group = (label: string, fields: Record<string, Field>): Field => ({ kind: "group", label, fields });
const schema = group("Inputs", {
  body: {
    kind: "either",
    label: "Body",
    variants: [
      { label: "By name", field: { kind: "text", label: "Name" }, matches: (value) => value === "mars", start: "mars" },
      { label: "By elements", field: group("", { e: { kind: "quantity", label: "e" } }), matches: isFields, start: {} },
    ],
  },
  burns: {
    kind: "list",
    label: "Burns",
    maxLength: 2,
    item: group("Burn", { deltaV: { kind: "vector", label: "Δv", components: ["R", "S", "W"], default: [0, 1, 0] } }),
  },
});
const pathsFor = (inputs: unknown): string[] => fieldsBelow(schema, inputs).map(({ path }) => path);

test("the value picks a variant, and the first stands in for a value that fits none", () => {
  expect(pathsFor({ body: {} })).toEqual(["body", "body.e", "burns"]);
  expect(pathsFor({ body: 7 })).toEqual(["body", "burns"]);
});

test("a list has a field for each entry, unless it is too long to be valid", () => {
  expect(pathsFor({ burns: [{}, {}] }).slice(2)).toEqual(["burns.0", "burns.0.deltaV", "burns.1", "burns.1.deltaV"]);
  expect(pathsFor({ burns: [{}, {}, {}] })).toEqual(["body", "burns"]);
});

test("a vector gives a number for each component, with its own label and default", () => {
  expect(numericFields(schema, { burns: [{}] })).toMatchObject([
    { path: "burns.0.deltaV.0", labels: ["Burns", "Burn 1", "Δv, R"], field: { kind: "quantity", default: 0 } },
    { path: "burns.0.deltaV.1", labels: ["Burns", "Burn 1", "Δv, S"], field: { kind: "quantity", default: 1 } },
    { path: "burns.0.deltaV.2", labels: ["Burns", "Burn 1", "Δv, W"], field: { kind: "quantity", default: 0 } },
  ]);
});

test("a sweep has the fields of the tool that it runs, and none for an unknown tool", () => {
  const innerPaths = (tool: string): string[] =>
    fieldsBelow(toolNamed("sweep").inputs.field, { tool })
      .map(({ path }) => path)
      .filter((path) => path.startsWith("inputs."));
  expect(innerPaths("repeatOrbit")).toContain("inputs.orbits");
  expect(innerPaths("constructor")).toEqual([]);
});
