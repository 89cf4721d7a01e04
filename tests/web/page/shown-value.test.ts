import * as fc from "fast-check";
import { expect, test } from "vitest";
import { digitGroups, screenText, withMinusSigns } from "../../../web/page/report/shown-value.tsx";

test.each([
  ["7078.1363", ["7078.1363"]],
  ["42164.69721", ["42", "164.69721"]],
  ["−2036343", ["−2", "036", "343"]],
  ["0.00012345678", ["0.00012345678"]],
  ["1.32712e11", ["1.32712e11"]],
])("%s is cut only at the thousands of a long whole part", (number, groups) => {
  expect(digitGroups(number)).toEqual(groups);
});

test("grouping adds and drops no character", () => {
  const property = fc.property(fc.double(), fc.nat(6), (value, decimals) => {
    const text = screenText(value, { decimals });
    expect(digitGroups(text).join("")).toBe(text);
  });
  fc.assert(property, { seed: Number(process.env.OSCULATE_SEED ?? 1) });
});

test("signs become true minus signs, and hyphens stay", () => {
  expect(withMinusSigns("-1.2e-5 (-3) on 2026-11-01, for Sentinel-2")).toBe(
    "−1.2e−5 (−3) on 2026-11-01, for Sentinel-2",
  );
});
