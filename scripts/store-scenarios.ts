// Stores a scenario, and the outputs that it gives, for each tool that has none in tests/scenarios. It changes no file.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { isFields, joinPath } from "../web/formats/paths.ts";
import { toolNamed, toolNames } from "../web/tools/list.ts";

const folder = "tests/scenarios/v1";
/** These depend on the way to the answer, which a later release may improve. */
const incidental = /iterations|evaluations|closure|residual|methods\.|windows\./i;

/** A line for each output: its path and its kind, and its value if it is a figure near the top of the result. */
function outputLines(value: unknown, path: string): string[] {
  if (value instanceof Float64Array) return [`${path} series`];
  if (isFields(value)) return Object.entries(value).flatMap(([key, child]) => outputLines(child, joinPath(path, key)));
  if (Array.isArray(value) && value.length > 0) return outputLines(value[0], joinPath(path, 0));
  const isFigure = typeof value === "number" && Number.isFinite(value) && path.split(".").length <= 2;
  if (isFigure && !incidental.test(path)) return [`${path} number ${Number(value.toPrecision(9))}`];
  return [`${path} ${value === null ? "null" : typeof value}`];
}

const { load }: typeof import("../web/library/index.ts") = await import(pathToFileURL("dist/osculate.js").href);
const osculate = await load();
mkdirSync(`${folder}/outputs`, { recursive: true });
for (const tool of toolNames.filter((name) => !existsSync(`${folder}/${name}.json`))) {
  const { inputs } = toolNamed(tool).examples[0];
  const result = await osculate.run(tool, inputs as never);
  writeFileSync(`${folder}/${tool}.json`, `${JSON.stringify({ version: 1, tool, inputs }, null, 2)}\n`);
  writeFileSync(`${folder}/outputs/${tool}.txt`, `${outputLines(result, "").join("\n")}\n`);
  console.log(`Stored ${tool}`);
}
await osculate.close();
