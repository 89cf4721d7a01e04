import { batch, signal } from "@preact/signals";
import { AbortError, asError } from "../../formats/errors.ts";
import type { Fields } from "../../formats/paths.ts";
import { views } from "../../tools/all-views.ts";
import type { ToolResult } from "../../tools/define.ts";
import type { ToolName } from "../../tools/list.ts";
import type { Destination, Needed, Report, Setting, ViewContext } from "../../tools/view.ts";
import { Attempt } from "./attempt.ts";

export interface Answer {
  tool: ToolName;
  inputs: Fields;
  result: ToolResult;
  partial: boolean;
}

export interface Presentation extends Answer {
  report: Report;
}

/** Calls a tool's view, and again whenever a setting changes or a further run that it asked for ends. */
export class Presenter {
  readonly shown = signal<Presentation | undefined>(undefined);
  /** The view's further runs that are under way. */
  readonly pending = signal<Attempt[]>([]);
  readonly #open: (destination: Destination) => void;
  readonly #settings = new Map<string, string | boolean>();
  readonly #remembered = new Map<string, unknown>();
  #needs = new Map<string, Attempt>();
  #answer: Answer | undefined;

  constructor(open: (destination: Destination) => void) {
    this.#open = open;
  }

  show(answer: Answer | undefined): void {
    if (answer?.inputs !== this.#answer?.inputs) this.#remembered.clear();
    this.#answer = answer;
    this.#refresh();
  }

  change(setting: Setting, value: string | boolean): void {
    this.#settings.set(`${this.#answer?.tool}.${setting.key}`, value);
    this.#refresh();
  }

  /** Ends the further runs; the view sees them as failed. */
  cancel(): void {
    if (this.pending.peek().length === 0) return;
    for (const attempt of this.pending.peek()) {
      attempt.drop();
      attempt.error = new AbortError();
    }
    this.#refresh();
  }

  #refresh(): void {
    const earlier = this.#needs;
    this.#needs = new Map();
    const shown = this.#answer && { ...this.#answer, report: this.#report(this.#answer, earlier) };
    for (const [key, attempt] of earlier) if (!this.#needs.has(key)) attempt.drop();
    batch(() => {
      this.shown.value = shown;
      this.pending.value = [...this.#needs.values()].filter(({ running }) => running);
    });
  }

  #report(answer: Answer, earlier: Map<string, Attempt>): Report {
    const need = (tool: ToolName, inputs: unknown): Needed<ToolResult> => {
      if (answer.partial) return {};
      const key = JSON.stringify([tool, inputs]);
      const known = this.#needs.get(key) ?? earlier.get(key);
      // A cancelled run stays cancelled only for the answer that it was asked for.
      const reusable = known && !(known.error instanceof AbortError && answer.result !== this.shown.peek()?.result);
      const attempt = reusable ? known : new Attempt(tool, inputs, { onEnd: () => this.#refresh() });
      this.#needs.set(key, attempt);
      return { result: attempt.result, error: attempt.error };
    };
    const setting = (key: string, label: string, choices: Setting["choices"], initial: string | boolean): Setting => {
      const chosen = this.#settings.get(`${answer.tool}.${key}`);
      const stillOffered = chosen !== undefined && (!choices || Object.hasOwn(choices, String(chosen)));
      return { key, label, choices, value: stillOffered ? chosen : initial };
    };
    const context = {
      ...answer,
      need,
      choose: setting,
      toggle: (key: string, label: string, initial: boolean) => setting(key, label, undefined, initial),
      remember: (key: string) => [this.#remembered.get(key), (value: unknown) => this.#remember(key, value)],
      open: this.#open,
    };
    try {
      // Each view is typed for its own tool, which the answer names.
      const view = views[answer.tool] as (context: ViewContext<ToolName>) => Report;
      return view(context as unknown as ViewContext<ToolName>);
    } catch (thrown) {
      console.error(thrown);
      return { headline: [], panels: [], notes: [`The result could not be drawn: ${asError(thrown).message}`] };
    }
  }

  #remember(key: string, value: unknown): void {
    this.#remembered.set(key, value);
    this.#refresh();
  }
}
