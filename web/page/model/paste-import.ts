import { withThousands } from "../../formats/display.ts";
import { asError, InputError } from "../../formats/errors.ts";
import { childOf, joinPath, withValueAt } from "../../formats/paths.ts";
import { type Recognised, recognise, type TextKind } from "../../formats/recognise.ts";
import { parseScenario, type Scenario, scenarioFromLink } from "../../formats/scenario.ts";
import { checkTextSize } from "../../formats/text-size.ts";
import type { Field, FieldOf } from "../../tools/field.ts";
import { type ToolName, toolNamed } from "../../tools/list.ts";
import { type Calculator, firstExample, type OpenScenario } from "./calculator.ts";

// Imports text that is pasted or dropped anywhere, or opened as a file.

/** Where a text goes when the open tool has no place for it. */
const defaultTools: Record<TextKind, ToolName> = {
  tle: "passes",
  omm: "passes",
  "small-body": "ephemeris",
  "horizons-earth": "propagate",
};

const descriptions: Record<TextKind, string> = {
  tle: "two-line elements",
  omm: "an OMM",
  "small-body": "the elements of a small body",
  "horizons-earth": "a Horizons table",
};

interface Target {
  /** The group that holds the text, and its key there. */
  path: string;
  key: string;
  /** For a target that takes a history of observations: the inputs that it replaces. */
  replaces: readonly string[] | undefined;
}

/** Such as an `orbit` while the flat elements are given instead: filling it in would give the tool both. */
function isUnchosenAlternative({ alternatives = [] }: FieldOf<"group">, key: string, group: unknown): boolean {
  return (
    childOf(group, key) === undefined && alternatives.some(({ options }) => options.some(({ start }) => key in start))
  );
}

function targetsFor(kind: TextKind, field: Field, value: unknown, path: string): Target[] {
  if (field.kind === "either") return field.variants.flatMap((variant) => targetsFor(kind, variant.field, value, path));
  if (field.kind !== "group") return [];
  return Object.entries(field.fields).flatMap(([key, member]) => {
    if (member.kind === "text") return member.holds === kind ? [{ path, key, replaces: field.historyReplaces }] : [];
    return isUnchosenAlternative(field, key, value)
      ? []
      : targetsFor(kind, member, childOf(value, key), joinPath(path, key));
  });
}

/** A satellite is the orbit, which comes first; a small body is the destination, which comes last. */
function targetIn(
  calculator: Calculator,
  { tool, inputs }: OpenScenario,
  { kind, isHistory }: Recognised,
): Target | undefined {
  const targets = targetsFor(kind, toolNamed(tool).inputs.field, inputs, "").filter(
    ({ path }) => !calculator.isFixed(path),
  );
  return targets.find(({ replaces }) => isHistory && replaces) ?? targets.at(kind === "small-body" ? -1 : 0);
}

function importElements(calculator: Calculator, text: string, found: Recognised): void {
  const { kind, entries } = found;
  const present = calculator.scenario.value;
  const scenario = targetIn(calculator, present, found) ? present : firstExample(defaultTools[kind]);
  const { tool, inputs } = scenario;
  const target = targetIn(calculator, scenario, found);
  if (!target || !calculator.canOpen(tool))
    throw new InputError("text", `This exercise does not take ${descriptions[kind]}.`);
  const cleared = (target.replaces ?? []).filter((path) => !calculator.isFixed(path));
  const kept = Object.fromEntries(Object.entries(inputs).filter(([key]) => !cleared.includes(key)));
  calculator.open(tool, withValueAt(kept, target.path, { [target.key]: text }));

  const sentences = [`Read as ${descriptions[kind]}.`];
  if (entries.length > 1) sentences.push(`It holds ${withThousands(entries.length)} objects: choose one.`);
  if (cleared.length > 0) sentences.push("The run now follows these observations.");
  calculator.notice.value = { text: sentences.join(" ") };
}

function scenarioIn(text: string): Scenario | null {
  const trimmed = text.trim();
  if (trimmed.startsWith("{") && /"(tool|inputs)"\s*:/.test(trimmed)) return parseScenario(trimmed);
  return trimmed.includes("#scenario=") ? scenarioFromLink(trimmed) : null;
}

function openScenario(calculator: Calculator, scenario: Scenario): void {
  if (calculator.embed) {
    const { tool } = calculator.scenario.value;
    if (scenario.tool !== tool) throw new InputError("tool", "That scenario is for another tool than this exercise's.");
    calculator.open(tool, scenario.inputs);
  } else if (calculator.load(() => scenario)) {
    calculator.onChange?.(false);
  }
}

/** Opens a scenario, or imports elements into their field. False if the text is neither; an error is shown as a notice. */
export function importText(calculator: Calculator, text: string): boolean {
  try {
    checkTextSize(text, "text");
    const scenario = scenarioIn(text);
    const found = scenario ? null : recognise(text);
    if (scenario) openScenario(calculator, scenario);
    if (found) importElements(calculator, text, found);
    return Boolean(scenario ?? found);
  } catch (thrown) {
    calculator.notice.value = { text: asError(thrown).message, problem: true };
    return true;
  }
}
