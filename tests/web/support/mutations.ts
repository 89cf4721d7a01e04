import * as fc from "fast-check";

export const seeded = { seed: 1, numRuns: 2000 };

/** The given texts, each with a few characters added, lost or replaced. */
export function mutationsOf(texts: string[]) {
  const edit = fc.record({
    at: fc.nat(),
    lost: fc.nat(3),
    added: fc.oneof(fc.constantFrom("", ...'0159.,:-+e "\\{}[]%\n'), fc.string({ unit: "binary", maxLength: 2 })),
  });
  return fc.tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 3 })).map(([text, edits]) =>
    edits.reduce((mutated, { at, lost, added }) => {
      const place = at % (mutated.length + 1);
      return mutated.slice(0, place) + added + mutated.slice(place + lost);
    }, text),
  );
}
