import * as fc from "fast-check";
import { expect, test } from "vitest";
import type { Fields } from "../../../web/formats/paths.ts";
import { arrange, isGiven, keysOf, type OptionStash, withOption } from "../../../web/page/form/alternatives.ts";
import { checked } from "../../../web/tools/check.ts";
import { orbitField } from "../../../web/tools/shared/orbit.ts";

const sets = (orbitField.field.kind === "group" && orbitField.field.alternatives) || [];

/** The orbit's form, as far as its switches go. */
class OrbitForm {
  readonly #stashed = new Map<string, unknown>();
  readonly #lastChosen: Record<string, string> = {};
  orbit: Fields;

  constructor(orbit: Fields) {
    this.orbit = orbit;
  }

  get arrangement(): ReturnType<typeof arrange> {
    return arrange(sets, this.orbit, this.#lastChosen);
  }

  offered(): string[] {
    return this.arrangement.sets.flatMap(({ options }) => options.map(({ label }) => label));
  }

  choose(label: string): Fields {
    for (const { set, options, active } of this.arrangement.sets) {
      const option = options.find((each) => each.label === label);
      if (!option || option === active) continue;
      const stash: OptionStash = {
        put: (key, value) => value !== undefined && this.#stashed.set(`${key} ${set.label}`, value),
        take: (key) => {
          const value = this.#stashed.get(`${key} ${set.label}`);
          this.#stashed.delete(`${key} ${set.label}`);
          return value;
        },
      };
      this.#lastChosen[set.label] = label;
      this.orbit = withOption(sets, set, option, this.orbit, stash);
    }
    return this.orbit;
  }
}

const molniya = { perigeeAltitudeKm: 600, apogeeAltitudeKm: 39_700, inclinationDeg: 63.4, meanAnomalyDeg: 20 };

test("an orbit opens on the options that it was given in", () => {
  const active = (orbit: Fields): string[] => new OrbitForm(orbit).arrangement.sets.map((each) => each.active.label);
  expect(active(molniya)).toEqual([
    "Elements",
    "Perigee altitude",
    "Apogee altitude",
    "Inclination",
    "RAAN Ω",
    "Mean anomaly",
  ]);
  expect(active({ positionKm: [7000, 0, 0], velocityKmS: [0, 8, 0], frame: "gcrf" })).toEqual(["State"]);
});

test("an apogee is offered only beside a perigee, and comes back with it", () => {
  const form = new OrbitForm(molniya);
  expect(form.choose("Period")).toEqual({ periodS: 5800, inclinationDeg: 63.4, meanAnomalyDeg: 20 });
  expect(form.offered()).not.toContain("Apogee altitude");
  expect(form.choose("Perigee altitude")).toEqual(molniya);
});

test("an apogee does not come back over an eccentricity that was typed meanwhile", () => {
  const form = new OrbitForm(molniya);
  form.orbit = { ...form.choose("Altitude"), eccentricity: 0.01 };
  expect(form.choose("Perigee altitude")).not.toHaveProperty("apogeeAltitudeKm");
});

test("the elements come back from a state as they were left, and not as they once were", () => {
  const form = new OrbitForm({ semiMajorAxisKm: 7100, inclinationDeg: 30, argumentOfPerigeeDeg: 10 });
  for (const label of ["Altitude", "Sun-synchronous", "Frozen orbit"]) form.choose(label);
  const design = { altitudeKm: 600, sunSynchronous: true, frozen: true };
  expect(form.orbit).toEqual(design);
  form.choose("State");
  expect(form.choose("Elements")).toEqual(design);
});

test("whatever is chosen, in any order, every value is on an active option and no row has two", () => {
  const labels = sets.flatMap(({ options }) => options.map(({ label }) => label));
  const holds = (choices: string[]): void => {
    const form = new OrbitForm(molniya);
    for (const label of choices) form.choose(label);
    const { inactive, sets: active } = form.arrangement;
    checked(orbitField, form.orbit);
    expect(Object.keys(form.orbit).filter((key) => inactive.has(key))).toEqual([]);
    for (const { set } of active.slice(1)) {
      const given = set.options.filter((option) => isGiven(form.orbit[keysOf(option)[0] ?? ""]));
      expect(given.length).toBeLessThan(2);
      if (set.label === "Size") expect(given).toHaveLength(1);
    }
  };
  fc.assert(fc.property(fc.array(fc.constantFrom(...labels), { maxLength: 40, size: "max" }), holds), { seed: 1 });
});
