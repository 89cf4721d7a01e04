import { afterAll } from "vitest";
import { load } from "../../dist/osculate.js";

/** The built library, closed when the test file ends:  `const osculate = await builtLibrary();` */
export async function builtLibrary(options) {
  const osculate = await load(options);
  afterAll(() => osculate.close());
  return osculate;
}
