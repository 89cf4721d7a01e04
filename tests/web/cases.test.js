import { describe, expect, test } from "vitest";
import { caseFiles, unmet } from "../support/cases.js";
import { builtLibrary } from "../support/library.js";

const osculate = await builtLibrary();

describe.each(Object.entries(caseFiles))("%s", (_, cases) => {
  test.each(cases)("$id", async ({ tool, inputs, expect: expectations, error }) => {
    const run = osculate.run(tool, inputs);
    if (error) await expect(run).rejects.toMatchObject(error);
    else expect(unmet(await run, expectations)).toEqual([]);
  });
});
