import { bisectLeft, bisectRight, range } from "d3-array";
import type { Scale } from "../axes/scale.ts";
import { clamp, NO_SAMPLE, ordered } from "../drawing/geometry.ts";
import type { Interval, Numbers } from "../figure.ts";
import { BLOCK, blockRange, extremesBetween, summaryOf } from "./summary.ts";

/** The indices, from the first up to but not including the second, of the ascending values within an interval. */
export function indicesWithin(values: Numbers, interval: Interval): Interval {
  const [low, high] = ordered(interval);
  return [bisectLeft(values, low), bisectRight(values, high)];
}

/** Ascending values in view, grouped by pixel column, with one more on each side so that a line reaches the edges. */
export function pixelColumns(x: Numbers, scale: Scale): Interval[] {
  const [start, end] = indicesWithin(x, scale.domain);
  const [left, right] = ordered(scale.range);
  const count = Math.ceil(right - left);
  const edges = range(1, count).map((column) => scale.toValue(left + column));
  if (scale.toValue(left) > scale.toValue(right)) edges.reverse();
  const columns: Interval[] = start > 0 ? [[start - 1, start]] : [];
  let from = start;
  for (let column = 0; column < count && from < end; column++) {
    const edge = edges[column];
    const to = edge === undefined ? end : bisectLeft(x, edge, from, end);
    if (to > from) columns.push([from, to]);
    from = to;
  }
  if (end < x.length) columns.push([end, end + 1]);
  return columns;
}

/** The first, least, greatest and last sample of each pixel column: they light the same pixels as all of them. */
export function columnExtremes(x: Numbers, y: Numbers, scale: Scale): number[] {
  const [first, last] = indicesWithin(x, scale.domain);
  if (last - first <= 2 * Math.abs(scale.range[1] - scale.range[0])) {
    return range(Math.max(first - 1, 0), Math.min(last + 1, x.length));
  }
  const kept: number[] = [];
  for (const [start, end] of pixelColumns(x, scale)) {
    const [lowest, highest] = extremesBetween(y, start, end);
    for (const index of [start, Math.min(lowest, highest), Math.max(lowest, highest), end - 1]) {
      if (index > (kept.at(-1) ?? -1)) kept.push(index);
    }
  }
  return kept;
}

/** A path that may turn back on itself, and how it maps to the screen. */
export interface WindingPath {
  coordinates: readonly Numbers[];
  /** How many samples to draw, from the start. */
  count: number;
  /** For each coordinate. */
  pixelsPerUnit: readonly number[];
  /** Whether any of a box, given as a range of each coordinate, may be in view. */
  inView: (ranges: readonly Interval[]) => boolean;
}

export interface Selection {
  /** With `NO_SAMPLE` at each break. */
  indices: number[];
  /** Whether stretches in view were left out. */
  thinned: boolean;
}

/** The vertices that one figure's winding paths share; drawing them takes a few tens of milliseconds. */
export const VERTEX_BUDGET = 48_000;
const CHORDS_PX = [2, 4, 8, 16, 28];
const BLOCKS_PER_STRETCH = 4;
const GOLDEN_FRACTION = (Math.sqrt(5) - 1) / 2;

/** Shares the budget by length, so that short paths stay whole. */
export function budgetFor(length: number, totalLength: number, budget = VERTEX_BUDGET): number {
  return Math.max(1000, (budget * length) / Math.max(totalLength, 1));
}

/** Each block's length and breadth in pixels. The length is −1 out of view, and NaN where there is a gap. */
function measureBlocks(
  { coordinates, pixelsPerUnit, inView }: WindingPath,
  blocks: number,
): [Float64Array, Float64Array] {
  const lengths = new Float64Array(blocks);
  const breadths = new Float64Array(blocks);
  const travels = coordinates.map((values) => summaryOf(values).travel);
  for (let block = 0; block < blocks; block++) {
    const ranges = coordinates.map((values) => blockRange(values, block));
    let lengthSquared = 0;
    let breadth = 0;
    ranges.forEach(([low, high], axis) => {
      const scale = pixelsPerUnit[axis] as number;
      lengthSquared += ((travels[axis]?.[block] as number) * scale) ** 2;
      breadth = Math.max(breadth, (high - low) * scale);
    });
    lengths[block] = !Number.isNaN(breadth) && inView(ranges) ? Math.sqrt(lengthSquared) : -1;
    breadths[block] = breadth;
  }
  return [lengths, breadths];
}

/**
 * Chooses about `budget` samples of a path. It drops what is out of view, then lengthens the chords. A path that is
 * still too long has covered the picture many times over, so evenly scattered stretches of it stand for the whole.
 */
export function selectSamples(path: WindingPath, budget: number): Selection {
  const { count } = path;
  if (count <= Math.min(budget, 4000)) return { indices: range(count), thinned: false };
  const blocks = Math.ceil(count / BLOCK);
  const [lengths, breadths] = measureBlocks(path, blocks);
  const samplesIn = (block: number, chordPx: number): number => {
    const length = lengths[block] as number;
    if (length < 0) return 0;
    // A block of tight loops needs chords shorter than the loops.
    const breadth = breadths[block] as number;
    const chord = length > 2 * breadth ? clamp(breadth / 8, 1, chordPx) : chordPx;
    return Number.isNaN(length) ? BLOCK : clamp(Math.ceil(length / chord), 1, BLOCK);
  };
  const total = (chordPx: number): number => lengths.reduce((sum, _, block) => sum + samplesIn(block, chordPx), 0);
  const chordPx = CHORDS_PX.find((chord) => total(chord) <= budget) ?? Math.max(...CHORDS_PX);
  const share = budget / total(chordPx);

  const indices: number[] = [];
  for (let block = 0; block < blocks; block++) {
    const stretch = Math.floor(block / BLOCKS_PER_STRETCH);
    const samples = (stretch * GOLDEN_FRACTION) % 1 < share ? samplesIn(block, chordPx) : 0;
    if (samples === 0) {
      if (indices.at(-1) !== NO_SAMPLE) indices.push(NO_SAMPLE);
      continue;
    }
    const start = Math.max(block * BLOCK - 1, 0);
    const end = Math.min((block + 1) * BLOCK, count - 1);
    for (let step = 0; step <= samples; step++) {
      const index =
        samples === BLOCK ? Math.min(start + step, end) : Math.round(start + ((end - start) * step) / samples);
      if (index > (indices.at(-1) ?? -1)) indices.push(index);
    }
    if (end > (indices.at(-1) ?? -1)) indices.push(end);
  }
  return { indices, thinned: share < 1 };
}
