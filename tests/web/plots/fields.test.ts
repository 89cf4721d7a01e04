import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { makeScale } from "../../../web/plots/axes/scale.ts";
import { cellsCrossed, contourLines, outlinesBelow, type Raster } from "../../../web/plots/chart/contours.ts";
import { chooseLevels } from "../../../web/plots/chart/levels.ts";
import { interpolatedAt, resampleGrid } from "../../../web/plots/chart/raster.ts";
import type { Chart, Field, Grid } from "../../../web/plots/figure.ts";
import { gridOf, lineChart, lobes, series } from "./samples.ts";
import { layout, pathsOf, seeded, wordsOf } from "./support.ts";

const side = (count: number) => ({ first: 0, last: 300, count });
const scale = makeScale([0, 300], [0, 300]);
/** Pixels and coordinates are the same here. */
const frame = { box: { left: 0, top: 0, width: 300, height: 300 }, x: scale, y: scale, xTicks: [], yTicks: [] };
const rasterOf = (grid: Grid, detail?: Grid) => resampleGrid({ grid, detail }, frame, 20_000);
const ringsBelow = (raster: Raster, level: number) =>
  outlinesBelow(raster, level, cellsCrossed(raster, [-1, level, 1e3])[1]);
const cone = (x: number, y: number) => Math.hypot(x - 150, y - 150);
const area = (ring: { x: number; y: number }[]) =>
  ring.reduce((sum, a, i) => sum + (a.x * ring[(i + 1) % ring.length].y - a.y * ring[(i + 1) % ring.length].x) / 2, 0);

function fieldChart(field: Omit<Field, "label">): Chart {
  return { ...lineChart([], []), panels: [{ y: { label: "y" }, marks: [], field: { label: "Cost", ...field } }] };
}

describe("contours", () => {
  test("of a cone are circles", async () => {
    const raster = rasterOf(gridOf(side(150), side(120), cone));
    const property = fc.property(fc.integer({ min: 20, max: 140 }), (radius) => {
      const rings = ringsBelow(raster, radius);
      expect(rings).toHaveLength(1);
      expect(Math.max(...rings[0].map(({ x, y }) => Math.abs(cone(x, y) - radius)))).toBeLessThan(0.1);
    });
    await fc.assert(property, { ...seeded, numRuns: 20 });
  });

  test("wind the other way round a hole, so that it is not filled", () => {
    const rings = ringsBelow(rasterOf(gridOf(side(150), side(150), (x, y) => Math.abs(cone(x, y) - 80))), 20);
    expect(Math.abs(area(rings[0]) + area(rings[1])) / (Math.PI * (100 ** 2 - 60 ** 2))).toBeCloseTo(1, 2);
  });

  test("stop at blanks rather than run along them", () => {
    const raster = rasterOf(gridOf(side(61), side(61), (x, y) => (y > x ? cone(x, y) : Number.NaN)));
    const lines = ringsBelow(raster, 100).flatMap(contourLines);
    expect(lines).toHaveLength(1);
    expect(lines[0].every(({ x, y }) => y > x && Math.abs(cone(x, y) - 100) < 0.2)).toBe(true);
    for (const end of [lines[0][0], lines[0][lines[0].length - 1]]) expect(end.y - end.x).toBeLessThan(10);
  });
});

describe("a grid", () => {
  test("reads the same in either order", () => {
    const axis = { first: 0, last: 1, count: 2 };
    const grid = { x: { first: 0, last: 2, count: 3 }, y: axis };
    expect(interpolatedAt({ grid: { ...grid, order: "x-major", values: [0, 10, 1, 11, 2, 12] } }, 1.5, 0.25)).toBe(4);
    expect(interpolatedAt({ grid: { ...grid, order: "y-major", values: [0, 1, 2, 10, 11, 12] } }, 1.5, 0.25)).toBe(4);
  });

  test("gives way to its detail only where that lies", () => {
    const layers = {
      grid: gridOf(side(4), side(4), () => 1),
      detail: gridOf({ first: 100, last: 200, count: 9 }, side(9), () => 2),
    };
    expect([50, 150, 250].map((x) => interpolatedAt(layers, x, 10))).toEqual([1, 2, 1]);
    expect(new Set(rasterOf(layers.grid, layers.detail).values)).toEqual(new Set([Number.NaN, 1, 2]));
  });

  test("of four million cells is read at a bounded number of them", () => {
    let reads = 0;
    const get = (_: unknown, key: string) => {
      reads++;
      return cone(Number(key) % 2000, Number(key) / 2000);
    };
    const values = new Proxy({ length: 4e6 }, { get });
    layout(fieldChart({ grid: { x: side(2000), y: side(2000), order: "x-major", values } }));
    expect(reads).toBeGreaterThan(10_000);
    expect(reads).toBeLessThan(400_000);
  });

  test("of pure noise still makes a small drawing", () => {
    const drawing = layout(fieldChart({ grid: gridOf(side(600), side(600), (x, y) => Math.sin(1e5 * x * y)) }));
    expect(pathsOf(drawing).reduce((length, { d }) => length + d.length, 0)).toBeLessThan(1.5e6);
  });

  test("that is all blank says so, and one that is level is filled", () => {
    const isEmpty = (value: number) =>
      wordsOf(layout(fieldChart({ grid: gridOf(side(5), side(5), () => value) }))).includes("No values to show");
    expect([Number.NaN, 3].map(isEmpty)).toEqual([true, false]);
  });

  test("reads out and picks its nearest node, but never a blank", () => {
    const picked: number[][] = [];
    const grid = gridOf(side(4), side(4), (x, y) => (x > 250 ? Number.NaN : x + y));
    const { box, surface } = layout(fieldChart({ grid, unit: "km", onPick: (...place) => picked.push(place) }))
      .regions[0];
    const reading = surface?.read({ x: box.left + 0.4 * box.width, y: box.top + 0.3 * box.height });
    reading?.pick?.();
    expect(reading?.lines).toContain("Cost: 300 km");
    expect(picked).toEqual([[100, 200]]);
    expect(surface?.read({ x: box.left + box.width, y: box.top })?.pick).toBeUndefined();
  });
});

describe("levels", () => {
  test("cover the lowest values in round steps, however high a ridge is", () => {
    const { values } = gridOf({ first: 1940, last: 2170, count: 200 }, { first: 2060, last: 2600, count: 200 }, lobes);
    const finite = (values as Float64Array).filter(Number.isFinite).sort();
    const levels = chooseLevels(values as Float64Array, "low", 9);
    expect(finite.at(-1)).toBeGreaterThan(1e5);
    expect(levels[0] - finite[0]).toBeLessThan(2);
    expect(levels.at(-1)).toBeLessThan(100);
    expect(levels.every(Number.isInteger)).toBe(true);
  });

  test("ascend within the values, at any size and depth of zoom", async () => {
    const property = fc.property(
      fc.integer({ min: -1000, max: 1000 }),
      fc.integer({ min: -50, max: 50 }),
      fc.integer({ min: 1, max: 4 }),
      (base, depth, power) => {
        const values = series(2000, (i) => base + 10 ** (depth / 10) * (i / 2000) ** power);
        const levels = chooseLevels(values, "low", 9);
        expect(levels.length).toBeGreaterThanOrEqual(4);
        expect([values[0], ...levels, values[1999]].every((value, i, all) => i === 0 || value > all[i - 1])).toBe(true);
      },
    );
    await fc.assert(property, seeded);
  });
});
