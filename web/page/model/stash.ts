import { type Fields, isFields, isList, joinPath, valueAt, withValueAt } from "../../formats/paths.ts";
import type { Field } from "../../tools/field.ts";
import { asFields, shapeOf } from "./schema-paths.ts";

/** Values that the form has set aside, by path, so that switching something off and on again loses nothing. */
export class Stash {
  readonly #values = new Map<string, unknown>();

  put(path: string, value: unknown): void {
    if (value !== undefined) this.#values.set(path, value);
  }

  take(path: string): unknown {
    const value = this.#values.get(path);
    this.#values.delete(path);
    return value;
  }

  clear(): void {
    this.#values.clear();
  }

  #resized(path: string, items: ArrayLike<unknown>, length: number): unknown[] {
    for (let k = length; k < items.length; k++) this.put(joinPath(path, k), items[k]);
    return Array.from(
      { length },
      (_, k) => items[k] ?? this.take(joinPath(path, k)) ?? structuredClone(items[items.length - 1]),
    );
  }

  /** After an edit: stashes the inputs that no longer apply, and restores or initialises those that now apply. */
  reconcile(root: Field, before: Fields, after: Fields): Fields {
    let inputs = after;
    const visit = (group: Field, path: string, toolPath: string): void => {
      if (group.kind !== "group" || !isFields(valueAt(inputs, path))) return;
      for (const [key, field] of Object.entries(group.fields)) {
        const at = joinPath(path, key);
        const applies = (all: Fields): boolean =>
          field.when?.(asFields(valueAt(all, path)), asFields(valueAt(all, toolPath))) ?? true;
        const [was, is, value] = [applies(before), applies(inputs), valueAt(inputs, at)];
        if (was && !is) {
          this.put(at, value);
          inputs = asFields(withValueAt(inputs, at, undefined));
        } else if (is && !was && value === undefined) {
          const needed = !field.optional || field.kind !== "group";
          inputs = asFields(withValueAt(inputs, at, this.take(at) ?? (needed ? field.start : undefined)));
        }
        const [oldOwner, newOwner] = [before, inputs].map((all) => field.belongsTo?.(asFields(valueAt(all, toolPath))));
        if (oldOwner !== newOwner) {
          this.put(`${at} ${oldOwner}`, value);
          inputs = asFields(withValueAt(inputs, at, this.take(`${at} ${newOwner}`)));
        }
        if (field.kind === "list" && field.lengthFor && isList(value)) {
          const [had, needs] = [before, inputs].map((all) => field.lengthFor?.(asFields(valueAt(all, path))) ?? 0);
          if (had !== needs) inputs = asFields(withValueAt(inputs, at, this.#resized(at, value, needs ?? 0)));
        }
        const shape = shapeOf(field, valueAt(inputs, at), asFields(valueAt(inputs, path)));
        visit(shape, at, field.kind === "tool-inputs" ? at : toolPath);
      }
    };
    visit(root, "", "");
    return inputs;
  }
}
