import { expect, test } from "vitest";
import { trajectoryOem } from "../../../web/tools/perturbations/propagate/oem-file.ts";
import { issTle } from "../../../web/tools/shared/sample-element-sets.ts";
import { builtLibrary } from "../../support/library.js";

const osculate = await builtLibrary({ workers: 0 });
const circle = { semiMajorAxisKm: 7000, inclinationDeg: 0 };

async function oemOf(inputs) {
  const result = await osculate.run("propagate", inputs);
  const text = [...(await trajectoryOem({ inputs, result, run: (...run) => osculate.run(...run) }))].join("");
  const rows = text.split("META_STOP")[1].trim().split("\n");
  const dates = rows.map((row) => row.split(" ")[0]);
  return { result, text, dates, states: rows.map((row) => row.split(" ").slice(1).map(Number)) };
}

/** Right ascension and declination of r × v, in degrees. */
function poleOf([x, y, z, vx, vy, vz]) {
  const pole = [y * vz - z * vy, z * vx - x * vz, x * vy - y * vx];
  const angles = [Math.atan2(pole[1], pole[0]) + 2 * Math.PI, Math.asin(pole[2] / Math.hypot(...pole))];
  return angles.map((angle) => (angle * 180) / Math.PI);
}

test.each([
  ["forwards", "2016-12-31T23:59:59.25Z", 3],
  ["backwards", "2017-01-01T00:00:01.25Z", -3],
])("a run %s through a leap second is dated in the order of the clock", async (_, epoch, durationS) => {
  const { text, dates, states } = await oemOf({ orbit: { ...circle, epoch }, durationS, stepS: 1 });
  expect(dates.map((date) => date.replace(/0+$/, ""))).toEqual([
    "2016-12-31T23:59:59.25",
    "2016-12-31T23:59:60.25",
    "2017-01-01T00:00:00.25",
    "2017-01-01T00:00:01.25",
  ]);
  expect(text).toContain(`START_TIME = ${dates[0]}\nSTOP_TIME = ${dates[3]}`);
  expect(states[dates.findIndex((date) => date.startsWith(epoch.slice(0, -1)))][0]).toBeCloseTo(7000, 9);
});

test("a history that leaves the core in batches is exported whole", async () => {
  const { result, states } = await oemOf({ orbit: circle, durationS: 20_000, stepS: 1 });
  expect(states).toHaveLength(20_001);
  expect(states[17_000][1]).toBeCloseTo(result.history.yKm[17_000], 9);
});

test("an equatorial orbit about Mars is exported about the pole that the IAU gives", async () => {
  const { text, states } = await oemOf({ orbit: { ...circle, centralBody: "mars" }, durationS: 60 });
  expect(text).toContain("CENTER_NAME = MARS\nREF_FRAME = ICRF");
  const [rightAscensionDeg, declinationDeg] = poleOf(states.at(-1));
  expect(rightAscensionDeg).toBeCloseTo(317.68143, 6);
  expect(declinationDeg).toBeCloseTo(52.8865, 6);
});

test("an orbit in the ecliptic is exported about its pole, under its name", async () => {
  const orbit = { centralBody: "sun", semiMajorAxisKm: 2e8, name: "Probe" };
  const { text, states } = await oemOf({ orbit, durationDays: 10 });
  expect(text).toContain("OBJECT_NAME = Probe\nOBJECT_ID = UNKNOWN\nCENTER_NAME = SUN\nREF_FRAME = ICRF");
  const [rightAscensionDeg, declinationDeg] = poleOf(states.at(-1));
  expect(rightAscensionDeg).toBeCloseTo(270, 6);
  expect(declinationDeg).toBeCloseTo(90 - 84381.448 / 3600, 6);
});

test("SGP4's own states are TEME, and a presumed field is named", async () => {
  const run = { orbit: { tle: issTle }, frame: "fixed-pole", durationS: 60 };
  expect((await oemOf(run)).text).toMatch(/Method: SGP4\nOBJECT_NAME = ISS \(ZARYA\)\n.*\n.*\nREF_FRAME = TEME/);
  const { text } = await oemOf({ ...run, forces: { moon: true } });
  expect(text).toMatch(/forces: zonal harmonics to J4 and Moon\n(.*\n){3}REF_FRAME = GCRF/);
});
