import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { InputError } from "../../formats/errors.ts";
import { isWithin } from "../../formats/paths.ts";
import { printing, usePage } from "../context.ts";

interface FoldProps {
  label: string;
  /** What it holds. An error there opens it. */
  paths: readonly string[];
  /** How many of those have a value, so that none is out of sight unannounced. */
  givenCount: number;
  startsOpen?: boolean;
  children: ComponentChildren;
}

export function Fold({ label, paths, givenCount, startsOpen = false, children }: FoldProps): JSX.Element {
  const error = usePage().calculator.error.value;
  const [opened, setOpened] = useState(startsOpen);
  const hasError = error instanceof InputError && paths.some((path) => isWithin(error.field, path));
  const open = opened || hasError || (printing.value && givenCount > 0);
  return (
    <details
      class={givenCount > 0 ? "fold" : "fold no-print"}
      open={open}
      onToggle={(event) => !printing.peek() && setOpened(event.currentTarget.open)}
    >
      <summary>
        {label}
        {givenCount > 0 && <span class="count">{givenCount} set</span>}
      </summary>
      {open && children}
    </details>
  );
}
