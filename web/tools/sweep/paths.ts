import { InputError } from "../../formats/errors.ts";
import { nearest, quoted } from "../../formats/nearest.ts";
import { childOf, isFields, isList, joinPath } from "../../formats/paths.ts";

/** A longer list offers only its ends, and its length. */
const longestSpeltList = 8;

/** The paths of a result that end at a number, to pick outputs from. */
export function numericResultPaths(result: unknown): string[] {
  const { warnings, constants, iterations, ...answer } = isFields(result) ? result : {};
  return numericPaths(answer, "");
}

function numericPaths(value: unknown, path: string): string[] {
  if (typeof value === "number") return [path];
  const within = (key: string): string[] => numericPaths(childOf(value, key), joinPath(path, key));
  if (isFields(value)) return Object.keys(value).flatMap(within);
  if (!isList(value)) return [];
  const indices = value.length > longestSpeltList ? ["0", "-1"] : Array.from(value, (_, index) => String(index));
  const isRecords = Array.isArray(value) && value.every(isFields);
  return [...(isRecords ? ["length"] : []), ...indices].flatMap(within);
}

/** The number at `path`: `NaN` past a null or the end of a list, and otherwise an `InputError` on `outputs`. */
export function numberAt(result: unknown, path: string): number {
  let value = result;
  let reached = "";
  for (const key of path.split(".")) {
    const child = childOf(value, key);
    const isPastEnd = child === undefined && isList(value) && /^-?\d+$/.test(key);
    if (child === null || isPastEnd) return Number.NaN;
    if (child === undefined) {
      throw new InputError(
        "outputs",
        `The result has no ${quoted(joinPath(reached, key))}. ${hint(value, reached, key)}`,
      );
    }
    value = child;
    reached = joinPath(reached, key);
  }
  if (typeof value === "number") return value;
  const [example] = numericPaths(value, path);
  const cure = example ? `Go on to one, as in "${example}".` : "Dates and texts cannot be collected.";
  throw new InputError("outputs", `${quoted(path)} is not a number. ${cure}`);
}

function hint(parent: unknown, reached: string, key: string): string {
  if (isList(parent)) return `"${reached}" is a list: give an index, such as 0, or -1 for the last.`;
  if (!isFields(parent)) return `"${reached}" has no parts.`;
  return `Did you mean "${joinPath(reached, nearest(key, Object.keys(parent)) ?? "")}"?`;
}
