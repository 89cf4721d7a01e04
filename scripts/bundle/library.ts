import { bundled, type Engine, type Files } from "./engine.ts";

/** The library and the command line. A quick build leaves out the types, which take several seconds. */
export async function libraryFiles({ define }: Engine, quick: boolean): Promise<Files> {
  const banner = { js: "#!/usr/bin/env node" };
  return {
    "osculate.js": await bundled("web/library/index.ts", { format: "esm", define }),
    "cli.js": await bundled("web/cli/main.ts", { format: "esm", platform: "node", define, banner }),
    ...(!quick && { "osculate.d.ts": (await import("./declarations.ts")).libraryDeclarations() }),
  };
}
