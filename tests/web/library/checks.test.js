import { expect, test } from "vitest";
import { load } from "../../../dist/osculate.js";
import { builtLibrary } from "../../support/library.js";

const osculate = await builtLibrary({ workers: 0 });
const design = { orbits: 43, days: 3, inclinationDeg: 28 };
const grid = { from: "earth", to: "mars", timeOfFlight: { minDays: 100, maxDays: 400 } };

test.each([
  ["repeatOrbit", { orbits: 43, day: 3, inclinationDeg: 28 }, "day", /Did you mean "days"/],
  ["repeatOrbit", { ...design, constants: { mu: 4e5 } }, "constants.mu", /Did you mean "muKm3S2"/],
  ["repeatOrbit", { ...design, inclinationDeg: "28" }, "inclinationDeg", /from 0 to 180°, not "28"/],
  ["repeatOrbit", { ...design, inclinationDeg: Number.NaN }, "inclinationDeg", /not NaN/],
  ["repeatOrbit", { ...design, eccentricity: null }, "eccentricity", /not null/],
  ["repeatOrbit", { ...design, days: undefined }, "days", /Give the number of days/],
  ["geoStationKeeping", { longitudeDeg: 19, deadbandDeg: undefined }, "deadbandDeg", /needs a value/],
  ["geoStationKeeping", { longitudeDeg: 19, deadband: 0.1 }, "deadband", /Did you mean "deadbandDeg"/],
  ["repeatOrbit", { ...design, method: "kozay" }, "method", /Did you mean "kozai"/],
  ["repeatOrbit", { ...design, constants: [] }, "constants", /an object, not a list/],
  ["repeatOrbit", { ...design, toString: 1 }, "toString", /no input/],
  ["repeatOrbit", JSON.parse('{"orbits":43,"days":3,"inclinationDeg":28,"__proto__":{}}'), "__proto__", /no input/],
  ["repeatOrbit", "43/3", "inputs", /an object/],
  ["porkchop", { ...grid, departure: { start: "1/2/2026", end: "2027-01-01" } }, "departure.start", /ISO date/],
  ["porkchop", { ...grid, departure: { start: "2026-02-30", end: "2027-01-01" } }, "departure.start", /28 days/],
  ["porkchops", {}, "tool", /Did you mean "porkchop"/],
  ["constructor", {}, "tool", /no tool/],
])("%s refuses %j", async (tool, inputs, field, message) => {
  const expected = { name: "InputError", field, message: expect.stringMatching(message) };
  await expect(osculate.run(tool, inputs)).rejects.toMatchObject(expected);
});

test("an input set to undefined counts as left out, and the caller's inputs are not changed", async () => {
  const inputs = Object.freeze({ ...design, frozen: undefined, constants: Object.freeze({ j2: undefined }) });
  expect(await osculate.run("repeatOrbit", inputs)).toEqual(await osculate.run("repeatOrbit", design));
});

test("the number of workers is checked", async () => {
  await expect(load({ workers: -1 })).rejects.toMatchObject({ name: "InputError", field: "workers" });
});
