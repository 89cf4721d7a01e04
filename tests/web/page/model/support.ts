import { afterEach, beforeEach, vi } from "vitest";
import type { RunOptions } from "../../../../web/library/run.ts";
import type { ToolName } from "../../../../web/tools/list.ts";
import type { Report, ViewContext } from "../../../../web/tools/view.ts";

// Stands in for web/page/site.ts and web/tools/all-views.ts, so that a test controls every run and every view.

export interface StartedRun {
  tool: string;
  inputs: unknown;
  options: RunOptions;
  /** Ends the run, even one that was cancelled, and waits until the models have reacted. */
  finish(result: object): Promise<void>;
  fail(error: unknown): Promise<void>;
}

export const startedRuns: StartedRun[] = [];
export const emptyReport: Report = { headline: [], panels: [] };
export const view = vi.fn<(context: ViewContext<ToolName>) => Report>();

/** Lets this much time pass on the fake clock, and every promise that is ready run. */
export async function elapse(ms = 0): Promise<void> {
  await vi.advanceTimersByTimeAsync(ms);
}

function run(tool: string, inputs: unknown, options: RunOptions): Promise<object> {
  return new Promise((resolve, reject) => {
    const thenElapse =
      <Value>(settle: (value: Value) => void) =>
      (value: Value) => {
        settle(value);
        return elapse();
      };
    startedRuns.push({ tool, inputs, options, finish: thenElapse(resolve), fail: thenElapse(reject) });
  });
}

export const library = async () => ({ run });
export const views = new Proxy({}, { get: () => view });

beforeEach(() => {
  vi.useFakeTimers();
  startedRuns.length = 0;
  view.mockReset().mockReturnValue(emptyReport);
});
afterEach(() => vi.useRealTimers());
