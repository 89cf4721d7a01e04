import { expect } from "vitest";

/** Fails with every fault on a line of its own, where a plain comparison would shorten the list. */
export function expectNoFaults(faults) {
  expect(faults.length, `\n${[...new Set(faults)].join("\n")}\n`).toBe(0);
}
