import { expect, test, vi } from "vitest";
import { Run } from "../../../../web/page/model/run.ts";
import { elapse, startedRuns } from "./support.ts";

vi.mock("../../../../web/page/site.ts", () => import("./support.ts"));

async function start() {
  const onEnd = vi.fn();
  const run = new Run("hohmann", { to: "mars" }, { onEnd });
  await elapse();
  return { run, onEnd, started: startedRuns[0] };
}

test("a run keeps its result, and says once that it has ended", async () => {
  const { run, onEnd, started } = await start();
  expect(started).toMatchObject({ tool: "hohmann", inputs: { to: "mars" } });
  expect(run.running).toBe(true);
  await started.finish({ days: 259 });
  expect(run).toMatchObject({ running: false, result: { days: 259 }, error: undefined });
  expect(onEnd).toHaveBeenCalledOnce();
});

test("whatever is thrown becomes its error", async () => {
  const { run, onEnd, started } = await start();
  await started.fail("out of memory");
  expect(run).toMatchObject({ running: false, result: undefined, error: new Error("out of memory") });
  expect(onEnd).toHaveBeenCalledOnce();
});

test("a cancelled run aborts the work, and stays silent if the work ends anyway", async () => {
  const { run, onEnd, started } = await start();
  run.cancel();
  expect([run.running, started.options.signal.aborted]).toEqual([false, true]);
  await started.finish({});
  expect(onEnd).not.toHaveBeenCalled();
});

test("progress ignores steps too small to see, and never goes back", async () => {
  const { run, started } = await start();
  const shown = [0.001, 0.25, 0.251, 0.1, 0.5].map((fraction) => {
    started.options.onProgress(fraction);
    return run.progress.value;
  });
  expect(shown).toEqual([0, 0.25, 0.25, 0.25, 0.5]);
});
