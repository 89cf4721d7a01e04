import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { AbortError, asError, InputError } from "../../formats/errors.ts";
import { type Fields, isWithin, valueAt, withValueAt } from "../../formats/paths.ts";
import type { Embed, Scenario } from "../../formats/scenario.ts";
import type { AnyTool, ToolResult } from "../../tools/define.ts";
import { knownToolName, type ToolName, toolNamed } from "../../tools/list.ts";
import { Presenter } from "./presenter.ts";
import { Run } from "./run.ts";
import { asFields } from "./schema-paths.ts";
import { Stash } from "./stash.ts";

export interface OpenScenario extends Scenario {
  tool: ToolName;
}

/** A short message about something that the user just did. */
export interface Notice {
  text: string;
  problem?: boolean;
  /** A scenario could not be opened, so what is shown is not what was asked for. */
  loadFailed?: boolean;
}

/** Typing starts a run only after this pause. */
const debounceMs = 70;

export const openingTool: ToolName = "repeatOrbit";

export function firstExample(tool: ToolName): OpenScenario {
  return { version: 1, tool, inputs: asFields(toolNamed(tool).examples[0].inputs) };
}

/** The state of one calculator: its scenario, the run that follows it, and what is shown. It touches no DOM. */
export class Calculator {
  readonly scenario = signal<OpenScenario>(firstExample(openingTool));
  /** Grows whenever the inputs are replaced as a whole, so that the form drops half-typed text. */
  readonly revision = signal(0);
  /** The message for each field whose text cannot be parsed, by path. The inputs keep their last good values meanwhile. */
  readonly parseErrors = signal<ReadonlyMap<string, string>>(new Map());
  /** The run under way, or "waiting" for typing to pause. */
  readonly currentRun = signal<Run | "waiting" | undefined>(undefined);
  readonly notice = signal<Notice | undefined>(undefined);
  readonly presenter = new Presenter(({ tool, inputs }) => this.open(tool, inputs));
  readonly stash = new Stash();
  readonly #failure = signal<Error | undefined>(undefined);
  readonly #lastInputs = new Map<ToolName, Fields>();
  #debounceTimer: ReturnType<typeof setTimeout> | undefined;
  #typing = false;
  #active = false;

  /** Told of each change by the user. `continues` is true while they go on typing in one field. */
  onChange: ((continues: boolean) => void) | undefined;

  readonly error: ReadonlySignal<Error | undefined> = computed(() => {
    const [first] = this.parseErrors.value;
    return first ? new InputError(...first) : this.#failure.value;
  });

  /** The final result of the present inputs, if there is one. */
  readonly result: ReadonlySignal<ToolResult | undefined> = computed(() => {
    const shown = this.presenter.shown.value;
    return shown && !shown.partial && !this.currentRun.value && !this.error.value ? shown.result : undefined;
  });

  get tool(): AnyTool {
    return toolNamed(this.scenario.value.tool);
  }

  get embed(): Embed | undefined {
    return this.scenario.value.embed;
  }

  /** Whether an exercise keeps this input, or any part of it, from being changed. */
  isFixed(path: string): boolean {
    return this.#fixedPaths().some((fixed) => isWithin(path, fixed) || isWithin(fixed, path));
  }

  isHidden(path: string): boolean {
    return this.embed?.hidden?.some((hidden) => isWithin(path, hidden)) ?? false;
  }

  /** An exercise shows one tool only. */
  canOpen(tool: ToolName): boolean {
    return !this.embed || tool === this.scenario.value.tool;
  }

  /** A calculator computes only while it is on a page. */
  setActive(active: boolean): void {
    this.#active = active;
    if (active && !this.result.peek()) this.run();
    if (!active) this.cancel();
  }

  /** Opens what `read` returns. If that fails, says why and leaves the present work alone. */
  load(read: () => Scenario): boolean {
    try {
      const scenario = read();
      this.#replace({ ...scenario, tool: knownToolName(scenario.tool) });
      return true;
    } catch (thrown) {
      this.notice.value = { text: asError(thrown).message, problem: true, loadFailed: true };
      return false;
    }
  }

  /** Opens a tool: with these inputs, or else with those that it last had. */
  open(tool: ToolName, inputs: unknown = this.#lastInputs.get(tool) ?? firstExample(tool).inputs): void {
    if (!this.canOpen(tool)) return;
    // Through JSON, so that the inputs are exactly what a link would restore.
    const plain = JSON.parse(
      JSON.stringify(inputs, (_, value) => (value instanceof Float64Array ? [...value] : value)),
    );
    this.#replace({ ...this.scenario.value, tool, inputs: this.#withFixed(plain) });
    this.onChange?.(false);
  }

  /** Takes the inputs as the form has changed them. */
  edit(edited: Fields, typing = false): void {
    const { inputs: before, ...rest } = this.scenario.value;
    const inputs = this.#withFixed(this.stash.reconcile(this.tool.inputs.field, before, edited));
    const continues = typing && this.#typing;
    this.#typing = typing;
    batch(() => {
      this.scenario.value = { ...rest, inputs };
      this.notice.value = undefined;
      this.run(typing ? debounceMs : 0);
    });
    this.onChange?.(continues);
  }

  /** The next keystroke starts a new step for Back. */
  endTyping(): void {
    this.#typing = false;
  }

  setParseError(path: string, problem: string | undefined): void {
    if (this.parseErrors.peek().get(path) === problem) return;
    const parseErrors = new Map(this.parseErrors.peek());
    if (problem === undefined) parseErrors.delete(path);
    else parseErrors.set(path, problem);
    this.parseErrors.value = parseErrors;
  }

  run(delayMs = 0): void {
    batch(() => {
      this.cancel();
      this.#failure.value = undefined;
      this.currentRun.value = "waiting";
    });
    if (this.#active) this.#debounceTimer = setTimeout(() => this.#start(), delayMs);
  }

  cancel(): void {
    clearTimeout(this.#debounceTimer);
    const currentRun = this.currentRun.peek();
    batch(() => {
      this.presenter.cancel();
      if (currentRun instanceof Run) currentRun.cancel();
      if (currentRun) this.#failure.value = new AbortError();
      this.currentRun.value = undefined;
    });
  }

  #start(): void {
    const { tool, inputs } = this.scenario.peek();
    const currentRun: Run = new Run(tool, inputs, {
      onPartial: (result) => this.presenter.show({ tool, inputs, result, partial: true }),
      onEnd: () =>
        batch(() => {
          if (currentRun.result) this.presenter.show({ tool, inputs, result: currentRun.result, partial: false });
          this.#failure.value = currentRun.error;
          this.currentRun.value = undefined;
        }),
    });
    this.currentRun.value = currentRun;
  }

  #replace(scenario: OpenScenario): void {
    const { tool, inputs } = this.scenario.peek();
    this.#lastInputs.set(tool, inputs);
    this.stash.clear();
    this.endTyping();
    batch(() => {
      if (scenario.tool !== tool) this.presenter.show(undefined);
      this.scenario.value = scenario;
      this.revision.value++;
      this.parseErrors.value = new Map();
      this.notice.value = undefined;
      this.run();
    });
  }

  #fixedPaths(): string[] {
    return [...(this.embed?.locked ?? []), ...(this.embed?.hidden ?? [])];
  }

  #withFixed(inputs: Fields): Fields {
    const present = this.scenario.peek().inputs;
    const differing = this.#fixedPaths().filter((path) => valueAt(inputs, path) !== valueAt(present, path));
    return asFields(differing.reduce<unknown>((all, path) => withValueAt(all, path, valueAt(present, path)), inputs));
  }
}
