import { isoPattern } from "../../../web/formats/iso-date.ts";
import { isFields, joinPath } from "../../../web/formats/paths.ts";
import { resultSchemaOf } from "../../../web/tools/result-schema.ts";

/** Each value of a result with its description, as `{ path, output, value, mayBeNaN }`; one or the other may be missing. */
export function* describedValues(output, value, path = "", parentMayBeNaN = false) {
  const mayBeNaN = parentMayBeNaN || output?.nan !== undefined;
  yield { path, output, value, mayBeNaN };
  if (output?.kind === "list" && Array.isArray(value)) {
    for (const [k, item] of value.entries()) yield* describedValues(output.item, item, joinPath(path, k), mayBeNaN);
  } else if (output?.members && isFields(value)) {
    for (const name of new Set([...Object.keys(output.members), ...Object.keys(value)])) {
      // A body of the user's own has constants under its own name, like those of any other.
      const member = output.members[name] ?? (/constants\.bodies$/.test(path) ? output.members.earth : undefined);
      yield* describedValues(member, value[name], joinPath(path, name), mayBeNaN);
    }
  }
}

const hasKind = {
  number: (value) => typeof value === "number",
  series: (value) => value instanceof Float64Array,
  vector: (value) => Array.isArray(value) && value.length === 3,
  flag: (value) => typeof value === "boolean",
  text: (value) => typeof value === "string" && !isoPattern.test(value) && !/\b(nan|inf)\b/i.test(value),
  date: (value) => typeof value === "string" && isoPattern.test(value),
  choice: (value, { choices }) => Object.hasOwn(choices, value),
  object: isFields,
  group: isFields,
  orbit: isFields,
  list: Array.isArray,
};

function faultOf({ output, value, mayBeNaN }) {
  if (!output) return value === undefined ? undefined : "is not described";
  if (value === undefined) return output.omissible ? undefined : "is missing";
  if (value === null) return output.nullable ? undefined : "is null";
  if (!hasKind[output.kind](value, output)) return `is no ${output.kind}: ${String(value).slice(0, 200)}`;
  const numbers = { number: [value], series: value, vector: value }[output.kind] ?? [];
  const odd = numbers.findIndex((number) => !Number.isFinite(number) && !(mayBeNaN && Number.isNaN(number)));
  return odd < 0 ? undefined : `is ${numbers[odd]}`;
}

/** Where a result departs from its tool's schema, with `N` for the index into a list. */
export function schemaFaults(tool, result) {
  const faults = new Set();
  for (const described of describedValues(resultSchemaOf(tool), result)) {
    const fault = faultOf(described);
    if (fault) faults.add(`${described.path.replace(/\.\d+/g, ".N")} ${fault}`);
  }
  return [...faults];
}
