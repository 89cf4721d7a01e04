import { expect } from "vitest";

function differences(actual, expected, path, tolerance) {
  if (typeof expected === "number" && typeof actual === "number") {
    const same =
      Object.is(actual, expected) || Math.abs(actual - expected) <= tolerance * Math.max(1, Math.abs(expected));
    return same ? [] : [`${path}: ${actual} is not ${expected}`];
  }
  if (typeof expected !== "object" || expected === null || typeof actual !== "object" || actual === null) {
    return actual === expected ? [] : [`${path}: ${actual} is not ${expected}`];
  }
  if (actual.length !== expected.length) return [`${path}: ${actual.length} entries, not ${expected.length}`];
  for (const key of ArrayBuffer.isView(expected) ? expected.keys() : Object.keys(expected)) {
    const found = differences(actual[key], expected[key], `${path}.${key}`, tolerance);
    if (found.length > 0) return found;
  }
  return [];
}

/** Everything in `expected` is in `actual` too, to rounding. It names the first difference, however long the series. */
export function expectSameNumbers(actual, expected, tolerance = 1e-9) {
  expect(differences(actual, expected, "result", tolerance)).toEqual([]);
}
