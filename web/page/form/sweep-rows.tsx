import type { JSX } from "preact";
import { useContext, useEffect, useMemo, useRef } from "preact/hooks";
import { headingText } from "../../formats/table.ts";
import { calculators } from "../../tools/calculators.ts";
import type { AnyTool } from "../../tools/define.ts";
import { outputChoices } from "../../tools/sweep/paths.ts";
import { spanOf, sweepOf } from "../../tools/sweep/suggest.ts";
import { usePage } from "../context.ts";
import { Run } from "../model/run.ts";
import { asFields, innerToolField } from "../model/schema-paths.ts";
import { ChoiceRow } from "./choices.tsx";
import { Row } from "./row.tsx";
import { SampleResultContext } from "./sample-result.tsx";
import type { Slot } from "./slot.ts";
import { firstToVary, variableFields } from "./variable-fields.ts";

// The rows of a sweep that speak of the tool it runs. They offer lists, so that nobody types a path.

/** Another tool has other inputs and outputs, so choosing one starts a sweep of its first example. */
export function SweptToolRow({ slot }: { slot: Slot<"choice"> }): JSX.Element {
  const { calculator } = usePage();
  const sample = useRef<Run>();
  useEffect(() => () => sample.current?.cancel(), []);
  const set = (name: unknown): void => {
    const tool = name as keyof typeof calculators;
    const inputs = asFields(calculators[tool].examples[0].inputs);
    const vary = firstToVary(calculators[tool].inputs.field, inputs);
    const onEnd = (): void => calculator.open("sweep", sweepOf(tool, inputs, vary, sample.current?.result));
    sample.current?.cancel();
    sample.current = new Run(tool, inputs, { onEnd });
  };
  return <ChoiceRow slot={{ ...slot, set }} />;
}

function PathList({ slot, options }: { slot: Slot<"text">; options: [path: string, label: string][] }): JSX.Element {
  const current = String(slot.value ?? "");
  return (
    <Row slot={slot} layout="below">
      {(attributes) => (
        <select {...attributes} value={current} onChange={(event) => slot.set(event.currentTarget.value)}>
          {!options.some(([path]) => path === current) && <option value={current}>{current || "Choose…"}</option>}
          {options.map(([path, label]) => (
            <option key={path} value={path}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Row>
  );
}

/** Another input has another unit, so choosing one also sets a range about its value. */
export function VariedInputRow({ slot }: { slot: Slot<"text"> }): JSX.Element {
  const { calculator } = usePage();
  const sweep = calculator.scenario.value.inputs;
  const inner = innerToolField(sweep);
  const inputs = asFields(sweep.inputs);
  const result = useContext(SampleResultContext);
  const options = (inner ? variableFields(inner, inputs) : []).map(({ path, labels }): [string, string] => [
    path,
    labels.join(": "),
  ]);
  const set = (vary: unknown): void =>
    calculator.edit({ ...sweep, vary, ...(inner && spanOf(inner, inputs, String(vary), result)) });
  return <PathList slot={{ ...slot, set }} options={options} />;
}

export function OutputRow({ slot }: { slot: Slot<"text"> }): JSX.Element {
  const result = useContext(SampleResultContext);
  const { tool } = usePage().calculator.scenario.value.inputs;
  const options = useMemo(() => {
    const swept = Object.entries<AnyTool>(calculators).find(([name]) => name === tool)?.[1];
    return (swept ? outputChoices(swept, result) : []).map((each): [string, string] => [each.path, headingText(each)]);
  }, [tool, result]);
  return <PathList slot={slot} options={options} />;
}
