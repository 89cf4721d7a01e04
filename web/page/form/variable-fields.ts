import { type Fields, valueAt } from "../../formats/paths.ts";
import type { Field } from "../../tools/field.ts";
import { asFields, type FieldAt, fieldsBelow, numericFields } from "../model/schema-paths.ts";
import { arrange } from "./alternatives.ts";

/** The numbers that the tool's own form would show for these inputs. The others cannot be given beside them. */
export function variableFields(root: Field, inputs: Fields): FieldAt[] {
  const fields = new Map([["", root], ...fieldsBelow(root, inputs).map(({ path, field }) => [path, field] as const)]);
  const isShown = (path: string): boolean => {
    if (path === "") return true;
    const keys = path.split(".");
    const [parentPath, key = ""] = [keys.slice(0, -1).join("."), keys.at(-1)];
    const parent = fields.get(parentPath);
    if (parent?.kind !== "group") return isShown(parentPath);
    const isSwitchedOff = parent.start !== undefined && valueAt(inputs, parentPath) === undefined;
    const siblings = asFields(valueAt(inputs, parentPath));
    const applies = parent.fields[key]?.when?.(siblings, inputs) ?? true;
    const isInactive = arrange(parent.alternatives ?? [], siblings, {}).inactive.has(key);
    return !isSwitchedOff && applies && !isInactive && isShown(parentPath);
  };
  return numericFields(root, inputs).filter(({ path }) => isShown(path));
}

/** The first measure that is given, or failing that the first count, or any number. */
export function firstToVary(root: Field, inputs: Fields): string {
  const all = variableFields(root, inputs);
  const given = all.filter(({ path }) => valueAt(inputs, path) !== undefined);
  const isMeasure = ({ field }: FieldAt): boolean => field.kind === "quantity" && !field.whole;
  return (given.find(isMeasure) ?? given[0] ?? all[0])?.path ?? "";
}
