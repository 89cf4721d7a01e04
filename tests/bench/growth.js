import { marsWindow } from "./porkchop.js";
import { j2Month } from "./propagation.js";
import { median, runPeer, showTime, upperLimitRow, withOsculate } from "./support.js";

const monthS = 30 * 86400;

/** Each job at a size of 1 and of 10. A size of 0.01 warms the process up. */
const jobs = [
  ["cells of a porkchop, to 4,000,000", "porkchop", (size) => marsWindow(Math.round(Math.sqrt(4e5 * size)))],
  ["samples of a history, to 1,000,000", "propagate", (size) => ({ ...j2Month, stepS: monthS / (1e5 * size) })],
  ["days of a propagation, to 3,000", "propagate", (size) => ({ ...j2Month, durationDays: 300 * size })],
];

/** A process's peak memory wanders by a few megabytes, so less than this is not measured. */
const minMB = 5;

/** Ten small runs take turns with one large one, so that both meet the same load on a shared machine. */
function secondsBySize(tool, inputsAt) {
  return withOsculate(0, async (osculate) => {
    const meanS = async (size, runs) => {
      const start = performance.now();
      for (let run = 0; run < runs; run++) await osculate.run(tool, inputsAt(size));
      return (performance.now() - start) / 1000 / runs;
    };
    const pairs = [];
    for (let turn = 0; turn < 9; turn++) pairs.push({ smallS: await meanS(1, 10), largeS: await meanS(10, 1) });
    const ratioOf = ({ smallS, largeS }) => largeS / smallS;
    return pairs.find((pair) => ratioOf(pair) === median(pairs.map(ratioOf)));
  });
}

async function growthOf([what, tool, inputsAt]) {
  const { smallS, largeS } = await secondsBySize(tool, inputsAt);
  const [smallMB, largeMB] = [1, 10].map((size) => {
    const job = JSON.stringify({ tool, inputs: inputsAt(size), warmUp: inputsAt(0.01) });
    return Math.max(runPeer([process.execPath, "tests/bench/job-memory.js"], job), minMB);
  });
  const showMemory = (megabytes) => (megabytes > minMB ? `${megabytes.toFixed(0)} MB` : `under ${minMB} MB`);
  const times = `${showTime(smallS)} to ${showTime(largeS)}`;
  const memories = `${showMemory(smallMB)} to ${showMemory(largeMB)}`;
  return [
    upperLimitRow({
      work: `Ten times the ${what}: time`,
      ours: times,
      value: largeS / smallS,
      max: 12,
      unit: "×",
    }),
    upperLimitRow({ work: "The same: memory", ours: memories, value: largeMB / smallMB, max: 12, unit: "×" }),
  ];
}

export async function growth() {
  const lines = [];
  for (const job of jobs) lines.push(...(await growthOf(job)));
  return lines;
}
