// Runs the job on standard input in a process of its own, and prints its time and the memory that it added.
import { json } from "node:stream/consumers";
import { timed, withOsculate } from "./support.js";

const { tool, inputs, warmUp } = await json(process.stdin);
const peakMB = () => process.resourceUsage().maxRSS / 1000;

await withOsculate(0, async (osculate) => {
  await osculate.run(tool, warmUp);
  const beforeMB = peakMB();
  await osculate.run(tool, inputs);
  const addedMB = peakMB() - beforeMB;
  const { seconds } = await timed(osculate, tool, inputs, 5);
  console.log(JSON.stringify({ seconds, addedMB }));
});
