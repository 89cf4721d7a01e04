import * as v from "valibot";
import { InputError } from "../formats/errors.ts";
import type { AnyInput, CheckedOf } from "./fields.ts";

/** The checked value, or an `InputError` on the first fault. */
export function checked<Schema extends AnyInput>(schema: Schema, given: unknown): CheckedOf<Schema> {
  const { success, output, issues } = v.safeParse(schema, given);
  if (success) return output;
  // A misspelt name also leaves the right one missing; the misspelling is the better news.
  const issue = issues.find(({ expected }) => expected === "never") ?? issues[0];
  throw new InputError(v.getDotPath(issue) ?? "inputs", issue.message);
}
