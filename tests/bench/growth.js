import { marsWindow } from "./porkchop.js";
import { j2Month } from "./propagation.js";
import { ceiling, inTurns, runPeer, showTime } from "./support.js";

const monthS = 30 * 86400;

/** Each job at a size of 1 and of 10. A size of 0.01 warms the process up. */
const jobs = [
  ["cells of a porkchop, to 4,000,000", "porkchop", (size) => marsWindow(Math.round(Math.sqrt(4e5 * size)))],
  ["samples of a history, to 1,000,000", "propagate", (size) => ({ ...j2Month, stepS: monthS / (1e5 * size) })],
  ["days of a propagation, to 3,000", "propagate", (size) => ({ ...j2Month, durationDays: 300 * size })],
];

/** A process's peak memory wanders by a few megabytes, so less than this is not measured. */
const leastMB = 5;

async function growthOf([what, tool, inputsAt]) {
  const turnAt = (size) => () =>
    runPeer(
      [process.execPath, "tests/bench/one-job.js"],
      JSON.stringify({ tool, inputs: inputsAt(size), warmUp: inputsAt(0.01) }),
    );
  const [small, large] = await inTurns(4, turnAt(1), turnAt(10));
  const [smallMB, largeMB] = [small, large].map(({ addedMB }) => Math.max(addedMB, leastMB));
  const showMemory = (megabytes) => (megabytes > leastMB ? `${megabytes.toFixed(0)} MB` : `under ${leastMB} MB`);
  const times = `${showTime(small.seconds)} to ${showTime(large.seconds)}`;
  const memories = `${showMemory(smallMB)} to ${showMemory(largeMB)}`;
  return [
    ceiling({
      work: `Ten times the ${what}: time`,
      ours: times,
      value: large.seconds / small.seconds,
      most: 12,
      unit: "×",
    }),
    ceiling({ work: "The same: memory", ours: memories, value: largeMB / smallMB, most: 12, unit: "×" }),
  ];
}

export async function growth() {
  const lines = [];
  for (const job of jobs) lines.push(...(await growthOf(job)));
  return lines;
}
