import { withThousands } from "../../formats/display.ts";
import { asError, InputError } from "../../formats/errors.ts";
import { joinPath, withValueAt } from "../../formats/paths.ts";
import { type Recognised, recognise, type TextKind } from "../../formats/recognise.ts";
import { parseScenario, type Scenario, scenarioFromLink } from "../../formats/scenario.ts";
import { checkTextSize } from "../../formats/text-size.ts";
import type { Field } from "../../tools/field.ts";
import { type ToolName, toolNamed } from "../../tools/list.ts";
import { type Calculator, firstExample } from "./calculator.ts";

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

function targetsFor(kind: TextKind, field: Field, path: string): Target[] {
  if (field.kind === "either") return field.variants.flatMap((variant) => targetsFor(kind, variant.field, path));
  if (field.kind !== "group") return [];
  return Object.entries(field.fields).flatMap(([key, member]) =>
    member.kind === "text" && member.holds === kind
      ? [{ path, key, replaces: field.historyReplaces }]
      : targetsFor(kind, member, joinPath(path, key)),
  );
}

/** A satellite is the orbit, which comes first; a small body is the destination, which comes last. */
function targetIn(calculator: Calculator, tool: ToolName, { kind, isHistory }: Recognised): Target | undefined {
  const targets = targetsFor(kind, toolNamed(tool).inputs.field, "").filter(({ path }) => !calculator.isFixed(path));
  return targets.find(({ replaces }) => isHistory && replaces) ?? targets.at(kind === "small-body" ? -1 : 0);
}

function importElements(calculator: Calculator, text: string, found: Recognised): void {
  const { kind, entries } = found;
  const present = calculator.scenario.value;
  const { tool, inputs } = targetIn(calculator, present.tool, found) ? present : firstExample(defaultTools[kind]);
  const target = targetIn(calculator, tool, found);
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
