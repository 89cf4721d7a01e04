import { openPool } from "../engine/embedded.ts";
import { InputError } from "../formats/errors.ts";
import { quoted } from "../formats/nearest.ts";
import { type InputsOf, type ResultOf, type ToolName, toolNamed } from "../tools/list.ts";
import { type RunOptions, runTool } from "./run.ts";

export interface LoadOptions {
  /** The default follows the machine; 0 runs on the calling thread. */
  workers?: number | undefined;
}

export interface Osculate {
  run<Name extends ToolName>(
    tool: Name,
    inputs: InputsOf<Name>,
    options?: RunOptions<ResultOf<Name>>,
  ): Promise<ResultOf<Name>>;
  /** Ends the workers. Runs under way are rejected with an `AbortError`. */
  close(): Promise<void>;
}

const maxWorkers = 256;

/** `distAddress` is that of any file at the root of `dist/`, if the bundle was loaded from there. */
export async function openOsculate({ workers }: LoadOptions, distAddress?: string): Promise<Osculate> {
  if (workers !== undefined && !(Number.isInteger(workers) && workers >= 0 && workers <= maxWorkers)) {
    throw new InputError("workers", `Workers must be a whole number from 0 to ${maxWorkers}, not ${quoted(workers)}.`);
  }
  const pool = await openPool(workers, distAddress);
  return {
    run: async <Name extends ToolName>(tool: Name, inputs: unknown, options: RunOptions<ResultOf<Name>> = {}) =>
      (await runTool(pool, toolNamed(tool), inputs ?? {}, options as RunOptions)) as ResultOf<Name>,
    close: async () => pool.close(),
  };
}
