import type { Interval, Numbers } from "../figure.ts";

export const BLOCK = 64;

/** What one pass over a series keeps, so that later work follows the pixels rather than the samples. */
export interface Summary {
  /** For each block of samples, the index of its least and greatest finite value, or −1. */
  lowest: Int32Array;
  highest: Int32Array;
  /** The sum of the steps' sizes within each block; NaN if it has a gap. */
  travel: Float64Array;
  min: number;
  max: number;
  minPositive: number;
  /** No gaps, and no step down. */
  ascending: boolean;
}

const summaries = new WeakMap<Numbers, Summary>();

export const sample = (values: Numbers, index: number): number => values[index] ?? Number.NaN;
export const isSummarised = (values: Numbers): boolean => summaries.has(values);

function summariseBlock(values: Numbers, block: number, summary: Summary): void {
  const start = block * BLOCK;
  const end = Math.min(start + BLOCK, values.length);
  let min = Number.POSITIVE_INFINITY;
  let max = Number.NEGATIVE_INFINITY;
  let previous = values[Math.max(start - 1, 0)] as number;
  let travel = 0;
  for (let i = start; i < end; i++) {
    const value = values[i] as number;
    travel += Math.abs(value - previous);
    if (!(value >= previous)) summary.ascending = false;
    previous = value;
    if (!Number.isFinite(value)) continue;
    if (value < min) {
      min = value;
      summary.lowest[block] = i;
    }
    if (value > max) {
      max = value;
      summary.highest[block] = i;
    }
    if (value > 0 && value < summary.minPositive) summary.minPositive = value;
  }
  summary.travel[block] = travel;
  summary.min = Math.min(summary.min, min);
  summary.max = Math.max(summary.max, max);
}

export function summaryOf(values: Numbers): Summary {
  const known = summaries.get(values);
  if (known) return known;
  const blocks = Math.ceil(values.length / BLOCK);
  const summary: Summary = {
    lowest: new Int32Array(blocks).fill(-1),
    highest: new Int32Array(blocks).fill(-1),
    travel: new Float64Array(blocks),
    min: Number.POSITIVE_INFINITY,
    max: Number.NEGATIVE_INFINITY,
    minPositive: Number.POSITIVE_INFINITY,
    ascending: true,
  };
  for (let block = 0; block < blocks; block++) summariseBlock(values, block, summary);
  summaries.set(values, summary);
  return summary;
}

/** The indices of the least and greatest finite values from `start` up to `end`; −1 if there are none. */
export function extremesBetween(values: Numbers, start: number, end: number): [lowest: number, highest: number] {
  const summary = summaryOf(values);
  let lowest = -1;
  let highest = -1;
  let min = Number.POSITIVE_INFINITY;
  let max = Number.NEGATIVE_INFINITY;
  for (let i = start; i < end; ) {
    const wholeBlock = i % BLOCK === 0 && i + BLOCK <= end;
    const low = wholeBlock ? (summary.lowest[i / BLOCK] as number) : i;
    const high = wholeBlock ? (summary.highest[i / BLOCK] as number) : i;
    i += wholeBlock ? BLOCK : 1;
    if (low < 0 || !Number.isFinite(values[low])) continue;
    if ((values[low] as number) < min) {
      min = values[low] as number;
      lowest = low;
    }
    if ((values[high] as number) > max) {
      max = values[high] as number;
      highest = high;
    }
  }
  return [lowest, highest];
}

/** The least and greatest value in a block; NaN if it is all gaps. */
export function blockRange(values: Numbers, block: number): Interval {
  const { lowest, highest } = summaryOf(values);
  return [sample(values, lowest[block] ?? -1), sample(values, highest[block] ?? -1)];
}
