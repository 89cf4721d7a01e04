import { tools } from "../../../web/tools/list.ts";

/** Every example of every tool, run, as `{ name, title, inputs, result }`. */
export function exampleResults(osculate) {
  const examples = Object.entries(tools).flatMap(([name, tool]) => tool.examples.map((each) => ({ name, ...each })));
  return Promise.all(examples.map(async (each) => ({ ...each, result: await osculate.run(each.name, each.inputs) })));
}
