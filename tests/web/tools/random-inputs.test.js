// Whatever a schema lets through gives numbers, a documented NaN or a named error: never a crash.
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isoFromUtcDays } from "../../../web/formats/iso-date.ts";
import { valueAt, withValueAt } from "../../../web/formats/paths.ts";
import { fieldsBelow } from "../../../web/page/model/schema-paths.ts";
import { inRange } from "../../../web/tools/field.ts";
import { tools } from "../../../web/tools/list.ts";
import { builtLibrary } from "../../support/library.js";
import { mayBeMissing } from "./may-be-missing.js";

const osculate = await builtLibrary();
const seed = Number(process.env.OSCULATE_SEED ?? 1);
const numRuns = Number(process.env.OSCULATE_RANDOM_RUNS ?? 40);
/** Legitimate work can last hours. It is cancelled after this, which must itself work. */
const patienceMs = 150;

function numbers(field, present) {
  const low = field.min ?? field.above ?? -1e300;
  const high = field.max ?? field.below ?? 1e300;
  const centre = [present, field.default, field.start, 1].find((value) => typeof value === "number");
  const share = fc.integer({ min: 0, max: 1e6 }).map((k) => k / 1e6);
  return fc
    .oneof(
      fc.constantFrom(low, high, 0, 90, 1e-300, low + 1e-9, high - 1e-9, centre),
      share.map((x) => low + x * (high - low)),
      share.map((x) => centre * 10 ** (6 * x - 3)),
      share.map((x) => centre * (0.5 + x)),
    )
    .map((value) => (field.whole ? Math.round(value) : value))
    .filter((value) => inRange(value, field));
}

function values(field, present) {
  const days = (reach) => fc.integer({ min: -reach, max: reach }).map((day) => isoFromUtcDays(9000 + day));
  const kinds = {
    quantity: () => numbers(field, present),
    vector: () => fc.tuple(...[0, 1, 2].map((k) => numbers(field, present?.[k]))),
    flag: () => fc.boolean(),
    choice: () => fc.constantFrom(...Object.keys(field.choices)),
    date: () => fc.oneof(days(3000), days(400_000), fc.constantFrom("1900-01-01", "2100-12-31", "-002999-01-01")),
  };
  const given = kinds[field.kind]?.() ?? fc.constant(field.start ?? present);
  return field.optional ? fc.option(given, { nil: undefined, freq: 6 }) : given;
}

/** An example with a few inputs drawn afresh, since inputs drawn all at once would seldom get past the first check. */
function randomInputs(tool) {
  return fc.constantFrom(...tool.examples).chain(({ inputs }) => {
    const parentOf = (path) => valueAt(inputs, path.split(".").slice(0, -1).join("."));
    const changes = fieldsBelow(tool.inputs.field, inputs)
      .filter(({ path }) => parentOf(path) !== undefined || /^constants\.\w+$/.test(path))
      .map(({ path, field }) => fc.tuple(fc.constant(path), values(field, valueAt(inputs, path))));
    return fc
      .array(fc.oneof(...changes), { minLength: 1, maxLength: 3 })
      .map((picked) => picked.reduce((all, [path, value]) => withValueAt(all, path, value), inputs));
  });
}

/** The paths, without indices, of numbers that are not finite. */
function notFinite(value, path = "") {
  if (typeof value === "number") return Number.isFinite(value) ? [] : [`${path} ${value}`];
  if (ArrayBuffer.isView(value)) {
    const odd = [value.find((x) => Number.isNaN(x)), value.find((x) => Math.abs(x) === Infinity)];
    return odd.flatMap((x) => (x === undefined ? [] : notFinite(x, path)));
  }
  if (typeof value === "string") return /\b(nan|inf)\b/i.test(value) ? [`${path} ${value}`] : [];
  if (typeof value !== "object" || value === null) return [];
  const below = (key) => (Array.isArray(value) ? path : `${path}${path && "."}${key}`);
  return [...new Set(Object.entries(value).flatMap(([key, child]) => notFinite(child, below(key))))];
}

describe.each(Object.entries(tools))("%s", (name, tool) => {
  test("random inputs give finite numbers, a documented NaN or a named error", async () => {
    const holds = async (inputs) => {
      const outcome = await osculate
        .run(name, inputs, { signal: AbortSignal.timeout(patienceMs) })
        .catch((error) => error);
      if (outcome instanceof Error) {
        expect(outcome.name, outcome.message).toMatch(/^(InputError|NoSolutionError|AbortError)$/);
        expect(outcome.message).not.toMatch(/\b(nan|inf|undefined)\b/);
        if (outcome.name === "InputError") expect(outcome.field).not.toBe("");
        return;
      }
      const documented = new RegExp(`^(${mayBeMissing[name]?.join("|") ?? ""}) NaN$`);
      expect(notFinite(outcome).filter((found) => !documented.test(found))).toEqual([]);
    };
    await fc.assert(fc.asyncProperty(randomInputs(tool), holds), { seed, numRuns, endOnFailure: true });
  });
});
