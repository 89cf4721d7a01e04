import * as fc from "fast-check";
import { expect, test } from "vitest";
import { headingOfPath } from "../../../web/formats/path-heading.ts";
import { valueAt } from "../../../web/formats/paths.ts";
import { numericResultPaths } from "../../../web/tools/sweep/paths.ts";
import { sweepOf } from "../../../web/tools/sweep/suggest.ts";
import { builtLibrary } from "../../support/library.js";

const osculate = await builtLibrary({ workers: 3 });
const oneThread = await builtLibrary({ workers: 0 });

const design = { orbits: 43, days: 3, inclinationDeg: 28 };
const base = {
  tool: "repeatOrbit",
  inputs: design,
  vary: "inclinationDeg",
  start: 20,
  end: 60,
  count: 3,
  outputs: ["altitudeKm"],
};
const sweep = (change, options) => osculate.run("sweep", { ...base, ...change }, options);

test("each point of a sweep equals the single run, with any number of workers", async () => {
  const outputs = ["altitudeKm", "groundTrack.longitudeDeg.-2", "subCycles.length"];
  const angle = fc.double({ min: 1, max: 89, noNaN: true });
  await fc.assert(
    fc.asyncProperty(angle, angle, fc.integer({ min: 2, max: 7 }), async (start, width, count) => {
      const inputs = { ...base, start, end: start + width, count, outputs };
      const result = await sweep(inputs);
      expect([result.values.length, result.values[0], result.values.at(-1)]).toEqual([count, start, inputs.end]);
      expect(await oneThread.run("sweep", inputs)).toEqual(result);
      for (const [index, inclinationDeg] of result.values.entries()) {
        const single = await osculate.run("repeatOrbit", { ...design, inclinationDeg });
        expect(result.series.map((series) => series[index])).toEqual(outputs.map((path) => valueAt(single, path)));
      }
    }),
    { seed: 1, numRuns: 10 },
  );
});

test("a constant that was not given can be varied: by Kepler's third law, a goes as the cube root of μ", async () => {
  const inputs = { ...design, method: "two-body" };
  const { series } = await sweep({
    inputs,
    vary: "constants.muKm3S2",
    start: 4e5,
    end: 32e5,
    outputs: ["semiMajorAxisKm"],
  });
  expect(series[0][2] / series[0][0]).toBeCloseTo(2, 10);
});

test("constants reach the runs from either place", async () => {
  const { constants } = await sweep({ inputs: { ...design, constants: { j2: 0.001 } }, constants: { radiusKm: 6378 } });
  expect(constants).toMatchObject({ j2: 0.001, radiusKm: 6378 });
});

test("a component of a vector that has a default can be varied", async () => {
  const inputs = { position1Km: [7000, 0, 0], position2Km: [0, 9000, 0], timeOfFlightS: 3000, centralBody: "earth" };
  const change = {
    tool: "lambert",
    inputs,
    vary: "normal.2",
    start: -1,
    end: 1,
    count: 2,
    outputs: ["transferAngleDeg"],
  };
  expect([...(await sweep(change)).series[0]].map(Math.round)).toEqual([270, 90]);
});

test("whole steps stay whole and others are not rounded; failures and warnings are each counted once", async () => {
  const { series, warnings } = await sweep({ vary: "orbits", start: 40, end: 45, count: 11 });
  expect([...series[0]].map(Number.isNaN)).toEqual(Array.from({ length: 11 }, (_, k) => k % 2 === 1));
  expect(warnings).toEqual([
    expect.stringMatching(/^5 of the 11 runs failed.*orbits = 40\.5.*whole number/),
    expect.stringMatching(/^2 of the 11 runs gave a warning.*orbits = 42/),
  ]);
});

test("a path past the end of a list gives NaN, and the default is 101 runs", async () => {
  const { series } = await sweep({ count: undefined, outputs: ["subCycles.50.days", "subCycles.-50.days"] });
  expect(series).toEqual([0, 1].map(() => new Float64Array(101).fill(Number.NaN)));
});

test.each([
  [{ tool: "sweep" }, "tool"],
  [{ end: 10 }, "end"],
  [{ count: 10_001 }, "count"],
  [{ vary: "inclination" }, "vary"],
  [{ vary: "method" }, "vary"],
  [{ vary: "orbits.0" }, "vary"],
  [{ vary: "__proto__.a" }, "vary"],
  [{ tool: "sunSynchronous", inputs: {}, vary: "epoch" }, "vary"],
  [{ outputs: [] }, "outputs"],
  [{ outputs: ["altitude"] }, "outputs"],
  [{ outputs: ["osculating"] }, "outputs"],
  [{ outputs: ["groundTrack.timeS"] }, "outputs"],
  [{ outputs: ["subCycles.days"] }, "outputs"],
  [{ outputs: ["altitudeKm.0"] }, "outputs"],
  [{ start: 190, end: 200 }, "inputs.inclinationDeg"],
  [{ inputs: { orbits: 43 } }, "inputs.days"],
])("%j is an InputError on %s", async (change, field) => {
  await expect(sweep(change)).rejects.toMatchObject({ name: "InputError", field });
});

test("if no run has a solution, neither has the sweep", async () => {
  await expect(sweep({ inputs: { orbits: 20, days: 1 } })).rejects.toMatchObject({ name: "NoSolutionError" });
});

test("a sweep reports its progress and can be cancelled", async () => {
  const controller = new AbortController();
  const onProgress = (fraction) => fraction > 0.001 && controller.abort();
  await expect(sweep({ count: 10_000 }, { signal: controller.signal, onProgress })).rejects.toHaveProperty(
    "name",
    "AbortError",
  );
});

test("the paths on offer are those that end at a number", () => {
  const result = {
    a: 1,
    date: "2000-01-01",
    none: null,
    v: [1, 2],
    h: { t: new Float64Array(99) },
    p: [{ b: 2 }],
    constants: { c: 1 },
  };
  expect(numericResultPaths(result)).toEqual(["a", "v.0", "v.1", "h.t.0", "h.t.-1", "p.length", "p.0.b"]);
});

test.each(["inclinationDeg", "orbits", "eccentricity", "constants.j2"])(
  "varying %s starts from a sweep that works",
  async (vary) => {
    const suggested = sweepOf("repeatOrbit", design, vary, await osculate.run("repeatOrbit", design));
    const { series } = await osculate.run("sweep", suggested);
    expect(series[0].every(Number.isFinite)).toBe(true);
    expect(new Set(series[0]).size).toBeGreaterThan(10);
  },
);

test("a path is put into words, with its unit", () => {
  expect(headingOfPath("biElliptic.burns.-1.deltaVKmS")).toEqual({
    label: "Bi-elliptic, burns (last), Δv",
    unit: "km/s",
  });
  expect(headingOfPath("analysis.raanDeg.driftPerDay")).toEqual({
    label: "Analysis, RAAN (°), drift",
    unit: "per day",
  });
  expect(headingOfPath("passes.length")).toEqual({ label: "Passes, count" });
});
