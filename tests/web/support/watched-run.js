/** A run that gains less than this share of its work within `stallMs` would take years. */
const minAdvance = 1e-6;

/**
 * Follows `start({ signal, onProgress })` to `{ outcome }`, its result or its error. Valid work can last hours, so a run
 * that is still advancing after `patienceMs` of processor time is cancelled and gives `{ tooLong: true }`, which proves nothing about it.
 * One that neither ends nor advances for `stallMs` hangs, and this rejects.
 */
export function watchedRun(start, { patienceMs = 100, stallMs = 60_000 } = {}) {
  const controller = new AbortController();
  const startUsage = process.cpuUsage();
  let reached = 0;
  let watchdog;
  return new Promise((resolve, reject) => {
    watchdog = setTimeout(() => reject(new Error(`The run hangs, at ${reached} of its work.`)), stallMs);
    const onProgress = (fraction) => {
      if (fraction - reached < minAdvance) return;
      const hasAdvancedBefore = reached > 0;
      reached = fraction;
      watchdog.refresh();
      if (hasAdvancedBefore && fraction < 1 && process.cpuUsage(startUsage).user > 1000 * patienceMs)
        controller.abort();
    };
    const end = (outcome) =>
      resolve(controller.signal.aborted && outcome.name === "AbortError" ? { tooLong: true } : { outcome });
    start({ signal: controller.signal, onProgress }).then(end, end);
  }).finally(() => {
    clearTimeout(watchdog);
    controller.abort();
  });
}
