import { expect, test } from "vitest";
import { sampleDates, trajectoryOem } from "../../../web/tools/perturbations/propagate/oem-file.ts";
import { builtLibrary } from "../../support/library.js";

const osculate = await builtLibrary({ workers: 0 });
const circle = { semiMajorAxisKm: 7000, inclinationDeg: 0 };

test("samples are dated through a leap second", async () => {
  const orbit = { ...circle, epoch: "2016-12-31T23:59:59.25Z" };
  const result = await osculate.run("propagate", { orbit, durationS: 3, stepS: 1 });
  expect(sampleDates(result)).toEqual([
    "2016-12-31T23:59:59.250000Z",
    "2016-12-31T23:59:60.250000Z",
    "2017-01-01T00:00:00.250000Z",
    "2017-01-01T00:00:01.250000Z",
  ]);
});

test.each(["1972-03-01T01:02:03.456789Z", "2015-06-30T23:59:60.5Z"])(
  "the last sample of years from %s has the date that the core gives",
  async (epoch) => {
    const orbit = { semiMajorAxisKm: 300_000, inclinationDeg: 0, epoch };
    const result = await osculate.run("propagate", { orbit, durationDays: 3000 });
    expect(Date.parse(sampleDates(result).at(-1))).toBe(Date.parse(result.final.date));
  },
);

test("an equatorial orbit about Mars is exported about the pole that the IAU gives", async () => {
  const inputs = { centralBody: "mars", orbit: circle, durationS: 60 };
  const text = [...trajectoryOem(inputs, await osculate.run("propagate", inputs))].join("");
  expect(text).toContain("CENTER_NAME = MARS\nREF_FRAME = ICRF");
  const [x, y, z, vx, vy, vz] = text.trimEnd().split("\n").at(-1).split(" ").slice(1).map(Number);
  const pole = [y * vz - z * vy, z * vx - x * vz, x * vy - y * vx];
  expect((Math.atan2(pole[1], pole[0]) * 180) / Math.PI + 360).toBeCloseTo(317.68143, 6);
  expect((Math.asin(pole[2] / Math.hypot(...pole)) * 180) / Math.PI).toBeCloseTo(52.8865, 6);
});
