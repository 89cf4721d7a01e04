import { type Signal, signal } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { InputError } from "../../formats/errors.ts";
import { childOf, type Fields, isWithin, joinPath } from "../../formats/paths.ts";
import type { Field, FieldOf } from "../../tools/field.ts";
import { usePage } from "../context.ts";

/** One input's place in the form. */
export interface Slot<Kind extends Field["kind"] = Field["kind"]> {
  field: FieldOf<Kind>;
  path: string;
  value: unknown;
  /** The inputs beside it, and all those of its tool, as `when` takes them. */
  siblings: Fields;
  toolInputs: Fields;
  /** Sets it; undefined removes it. */
  set(value: unknown, typing?: boolean): void;
  /** Leaving it empty is an error, though its schema would allow that. */
  required?: boolean;
}

export function childSlot(parent: Slot, key: string, field: Field, set: Slot["set"], siblings: Fields = {}): Slot {
  const path = joinPath(parent.path, key);
  return { field, path, value: childOf(parent.value, key), siblings, toolInputs: parent.toolInputs, set };
}

/** The field that has the focus, whose help the form shows. */
export const FocusContext = createContext<Signal<Field | undefined>>(signal(undefined));

export function useFocusReport(field: Field): () => void {
  const focused = useContext(FocusContext);
  return () => {
    focused.value = field;
  };
}

/** The message of an error on exactly this path, and whether there is one at or below it. */
export function useFieldError(path: string): { message: string | undefined; within: boolean } {
  const error = usePage().calculator.error.value;
  if (!(error instanceof InputError)) return { message: undefined, within: false };
  return { message: error.field === path ? error.message : undefined, within: isWithin(error.field, path) };
}
