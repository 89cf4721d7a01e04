import { AbortError, InputError, NoSolutionError } from "../formats/errors.ts";
import type { CoreFailure } from "./instance.ts";
import { type Call, callingThreadRunner, type Runner, workerRunner } from "./runners.ts";
import type { StartThread } from "./threads.ts";

interface QueuedCall {
  call: Call;
  resolve(value: unknown): void;
  reject(reason: unknown): void;
}

function errorOf({ name, message, field }: CoreFailure): Error {
  if (name === "InputError") return new InputError(field, message);
  return name === "NoSolutionError" ? new NoSolutionError(message) : new Error(message);
}

/** Runs calls into the core, in order of arrival, on workers that it starts when they are needed. It knows no tool. */
export class Pool {
  readonly #module: Promise<WebAssembly.Module>;
  readonly #workers: number;
  readonly #queue = new Set<QueuedCall>();
  readonly #runners = new Set<Runner>();
  readonly #idle: Runner[] = [];
  #active = 0;
  #closed = false;
  /** The kinds of thread that have not yet failed to start. */
  #kinds: readonly StartThread[];

  private constructor(module: Promise<WebAssembly.Module>, workers: number, kinds: readonly StartThread[]) {
    this.#module = module;
    this.#workers = workers;
    this.#kinds = workers > 0 ? kinds : [];
  }

  /** `kinds` are tried in order. The first runner is started at once, while the core still compiles. */
  static async open(
    module: Promise<WebAssembly.Module>,
    workers: number,
    kinds: readonly StartThread[],
  ): Promise<Pool> {
    const pool = new Pool(module, workers, kinds);
    pool.#idle.push(await pool.#takeRunner());
    return pool;
  }

  /** How many calls run at once. */
  get size(): number {
    return this.#kinds.length > 0 ? this.#workers : 1;
  }

  /** Rejects as soon as the signal fires, whether the call is waiting or under way. */
  call(call: Call): Promise<unknown> {
    if (this.#closed) return Promise.reject(new Error("This calculator has been closed. Call load() for a new one."));
    if (call.signal.aborted) return Promise.reject(new AbortError());
    let cancel = (): void => {};
    return new Promise((resolve, reject) => {
      const queued = { call, resolve, reject };
      cancel = () => {
        this.#queue.delete(queued);
        reject(new AbortError());
      };
      call.signal.addEventListener("abort", cancel);
      this.#queue.add(queued);
      if (this.#active < this.size) void this.#drain();
    }).finally(() => call.signal.removeEventListener("abort", cancel));
  }

  close(): void {
    this.#closed = true;
    for (const queued of this.#queue) queued.reject(new AbortError("The calculator was closed."));
    this.#queue.clear();
    for (const runner of this.#runners) runner.end();
  }

  /** One of up to `size` loops that take calls until none waits. */
  async #drain(): Promise<void> {
    this.#active++;
    while (this.#queue.size > 0) {
      // The runner comes first: while a new one starts, the call may go to another that falls free.
      await this.#takeRunner().then(
        (runner) => this.#serve(runner),
        (thrown: unknown) => this.#dequeue()?.reject(thrown),
      );
    }
    this.#active--;
  }

  #dequeue(): QueuedCall | undefined {
    const [first] = this.#queue;
    if (first) this.#queue.delete(first);
    return first;
  }

  async #serve(runner: Runner): Promise<void> {
    const queued = this.#dequeue();
    if (queued) await this.#answer(queued, runner);
    if (this.#closed || !runner.isUsable()) this.#retire(runner);
    else this.#idle.push(runner);
  }

  async #answer({ call, resolve, reject }: QueuedCall, runner: Runner): Promise<void> {
    try {
      const outcome = await runner.execute(call);
      if ("error" in outcome) throw errorOf(outcome.error);
      resolve(outcome.value);
    } catch (thrown) {
      reject(this.#closed ? new AbortError("The calculator was closed.") : thrown);
    }
  }

  async #takeRunner(): Promise<Runner> {
    for (let runner = this.#idle.pop(); runner; runner = this.#idle.pop()) {
      if (runner.isUsable()) return runner;
      this.#retire(runner);
    }
    const runner = await this.#startRunner();
    this.#runners.add(runner);
    return runner;
  }

  async #startRunner(): Promise<Runner> {
    for (const kind of this.#kinds) {
      const runner = await workerRunner(kind, this.#module).catch(() => undefined);
      if (runner) return runner;
      this.#kinds = this.#kinds.filter((other) => other !== kind);
    }
    return callingThreadRunner(await this.#module);
  }

  #retire(runner: Runner): void {
    runner.end();
    this.#runners.delete(runner);
  }
}
