import createModule from "../../build/wasm/core.js";

export interface CoreFailure {
  name: string;
  message: string;
  field: string;
}

/** What a step of a call into the core comes to. Anything but progress ends the call. */
export type Outcome = { value: unknown } | { error: CoreFailure } | { progress: number };

/** Memory is never handed back, so an instance that has grown past this is replaced after its call. */
const maxIdleBytes = 192 * 2 ** 20;

/** One instance of the core. A method throws only on a trap, after which the instance must be dropped. */
export interface CoreInstance {
  start(name: string, request: unknown): Outcome;
  /** Carries a job on for about this long. */
  resume(budgetMs: number): Outcome;
  exceedsMemoryLimit(): boolean;
}

export async function instantiate(module: WebAssembly.Module): Promise<CoreInstance> {
  let memory: WebAssembly.Memory | undefined;
  const core = await new Promise<unknown>((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): void => {
      WebAssembly.instantiate(module, imports)
        .then((instance) => {
          memory = Object.values(instance.exports).find((each) => each instanceof WebAssembly.Memory);
          receive(instance);
        })
        .catch(reject);
    };
    createModule({ instantiateWasm }).then(resolve, reject);
  });
  const functions = core as Record<string, (request?: unknown) => Outcome>;

  const invoke = (name: string, ...request: unknown[]): Outcome => {
    const coreFunction = functions[name];
    if (!coreFunction) throw new Error(`The core has no function ${name}.`);
    return coreFunction(...request);
  };

  return {
    start: invoke,
    resume(budgetMs) {
      const deadlineMs = performance.now() + budgetMs;
      let outcome = invoke("resume");
      while ("progress" in outcome && performance.now() < deadlineMs) outcome = invoke("resume");
      return outcome;
    },
    exceedsMemoryLimit: () => (memory?.buffer.byteLength ?? 0) > maxIdleBytes,
  };
}
