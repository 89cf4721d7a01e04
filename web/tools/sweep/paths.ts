import { InputError } from "../../formats/errors.ts";
import { nearest, quoted } from "../../formats/nearest.ts";
import { childOf, isList, joinPath, valueAt } from "../../formats/paths.ts";
import type { Heading } from "../../formats/table.ts";
import type { AnyTool } from "../define.ts";
import { headingAt, type Output, outputBelow } from "../output.ts";
import * as out from "../outputs.ts";

/** A longer list offers only its ends. */
const maxListedEntries = 8;

/**
 * The numbers of a tool's result that a sweep offers, the main ones first. A sample result narrows them to those that
 * it has, and gives the lengths of its lists.
 */
export function outputChoices(tool: AnyTool, sample?: unknown): (Heading & { path: string })[] {
  const { iterations, ...answer } = tool.result;
  const schema = out.group("", answer);
  return numericPaths(schema, sample, "").map((path) => ({ path, ...headingAt(schema, path) }));
}

function numericPaths(output: Output, sample: unknown, path: string): string[] {
  if (output.kind === "number") return [path];
  return keysOnOffer(output, sample).flatMap((key) => {
    const [inner, value] = [outputBelow(output, key), childOf(sample, key)];
    const isAbsent = sample !== undefined && (value === undefined || value === null);
    // An orbit only repeats numbers that stand beside it.
    return !inner || isAbsent || inner.kind === "orbit" ? [] : numericPaths(inner, value, joinPath(path, key));
  });
}

function keysOnOffer(output: Output, sample: unknown): string[] {
  if ("members" in output) return Object.keys(output.members);
  if (output.kind === "vector") return ["0", "1", "2"];
  const isShort = isList(sample) && sample.length <= maxListedEntries;
  const indices = isShort ? Array.from(sample, (_, index) => String(index)) : ["0", "-1"];
  return output.kind === "list" && output.item.kind === "group" ? ["length", ...indices] : indices;
}

/** An `InputError` on `outputs`, unless `path` leads to a number in this schema of a result. */
export function checkOutputPath(schema: Output, path: string): void {
  let output = schema;
  let reached = "";
  for (const key of path.split(".")) {
    const inner = outputBelow(output, key);
    // No schema can list these names, such as that of a body of the user's own.
    if (output.kind === "object" || (!inner && reached === "constants.bodies")) return;
    if (!inner) {
      const missing = quoted(joinPath(reached, key));
      throw new InputError("outputs", `The result has no ${missing}. ${hint(output, reached, key)}`);
    }
    output = inner;
    reached = joinPath(reached, key);
  }
  if (output.kind === "number") return;
  const [example] = numericPaths(output, undefined, path);
  const cure = example ? `Go on to one, as in "${example}".` : "Dates and texts cannot be collected.";
  throw new InputError("outputs", `${quoted(path)} is not a number. ${cure}`);
}

function hint(parent: Output, reached: string, key: string): string {
  if (outputBelow(parent, "0")) return `"${reached}" is a list: give an index, such as 0, or -1 for the last.`;
  if (!("members" in parent)) return `"${reached}" has no parts.`;
  return `Did you mean "${joinPath(reached, nearest(key, Object.keys(parent.members)) ?? "")}"?`;
}

/** The number at a checked path, or `NaN` if this result lacks it. */
export function numberAt(result: unknown, path: string): number {
  const value = valueAt(result, path);
  return typeof value === "number" ? value : Number.NaN;
}
