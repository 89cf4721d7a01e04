import { execFileSync } from "node:child_process";
import { load } from "../../dist/osculate.js";
import { isoFromUtcDays } from "../../web/formats/iso-date.ts";

export async function withOsculate(workers, work) {
  const osculate = await load({ workers });
  try {
    return await work(osculate);
  } finally {
    await osculate.close();
  }
}

/** The minimum wall-clock time of several runs, through the public interface, and the last result. */
export async function timed(osculate, tool, inputs, repeats) {
  let seconds = Infinity;
  let result;
  for (let repeat = 0; repeat < repeats; repeat++) {
    const start = performance.now();
    result = await osculate.run(tool, inputs);
    seconds = Math.min(seconds, (performance.now() - start) / 1000);
  }
  return { seconds, result };
}

/** Each contender's quickest outcome. They take turns, since a shared machine's speed wanders from second to second. */
export async function inTurns(rounds, ...contenders) {
  const best = [];
  for (let round = 0; round < rounds; round++) {
    for (const [k, contend] of contenders.entries()) {
      const outcome = await contend(best);
      if (!(best[k]?.seconds < outcome.seconds)) best[k] = outcome;
    }
  }
  return best;
}

/** Runs a peer on one thread, and reads the JSON that it prints. */
export function runPeer([command, ...args], input = "") {
  const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  return JSON.parse(execFileSync(command, args, { input, env, encoding: "utf8", stdio: ["pipe", "pipe", "inherit"] }));
}

/** A body's states, as [x, y, z, vx, vy, vz], at even steps that cover the days given. */
export async function stateTable(osculate, inputs, firstDay, lastDay, stepDays) {
  const states = [];
  for (let k = 0; k < (lastDay - firstDay) / stepDays + 2; k++) {
    const date = isoFromUtcDays(firstDay + k * stepDays);
    const { positionKm, velocityKmS } = await osculate.run("ephemeris", { ...inputs, date });
    states.push([...positionKm, ...velocityKmS]);
  }
  return { firstDay, stepDays, states };
}

export const distance = (first, second) => Math.hypot(...first.map((value, k) => value - second[k]));

export const median = (values) => values.toSorted((first, second) => first - second)[values.length >> 1];

export const showTime = (seconds) =>
  seconds < 1 ? `${Number((1000 * seconds).toPrecision(3))} ms` : `${seconds.toPrecision(3)} s`;

/** A line of the table for a race against a peer. `must` and `aim` are how many times faster we are to be. */
export function race({ work, oursS, peer, peerS, must, aim, agrees, agreement, peerGaveUp = false }) {
  const ratio = peerS / oursS;
  const over = peerGaveUp ? "over " : "";
  return {
    work,
    ours: showTime(oursS),
    peer: `${peer}: ${over}${showTime(peerS)}`,
    result: `${over}${ratio < 10 ? ratio.toFixed(2) : ratio.toFixed(0)}×`,
    must: `${must}×`,
    aim: `${aim}×`,
    meetsMust: ratio >= must,
    meetsAim: ratio >= aim,
    agrees,
    agreement,
  };
}

/** A line of the table for a figure that has an upper limit and no peer. */
export function upperLimitRow({ work, value, max, unit, ours = "" }) {
  return {
    work,
    ours,
    result: `${Number(value.toPrecision(3))}${unit}`,
    must: `at most ${max}${unit}`,
    meetsMust: value <= max,
  };
}
