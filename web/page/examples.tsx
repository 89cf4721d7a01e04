import type { JSX } from "preact";
import { isFields, isList } from "../formats/paths.ts";
import { usePage } from "./context.ts";

/** Equal as JSON, whatever the order of keys. */
function isSame(a: unknown, b: unknown): boolean {
  if (isList(a) && isList(b)) return a.length === b.length && Array.from(a).every((item, k) => isSame(item, b[k]));
  if (isFields(a) && isFields(b)) return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
  return a === b;
}

export function Examples(): JSX.Element {
  const { calculator } = usePage();
  const { tool, inputs } = calculator.scenario.value;
  const { examples } = calculator.tool;
  const current = examples.find((example) => isSame(example.inputs, inputs));
  return (
    <div class="examples">
      <fieldset class="chips no-print">
        <legend>Examples</legend>
        {examples.map((example) => (
          <button
            key={example.title}
            type="button"
            aria-pressed={example === current}
            onClick={() => calculator.open(tool, example.inputs)}
          >
            {example.title}
          </button>
        ))}
      </fieldset>
      {/* It keeps its room when empty, so that the form does not jump at the first keystroke. */}
      <p class="example-note">{current?.note}</p>
    </div>
  );
}
