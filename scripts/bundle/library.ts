import { existsSync } from "node:fs";
import { bundled, type Engine, type Files } from "./engine.ts";

/** The library and the command line. A quick build leaves out the types, which take several seconds. */
export async function libraryFiles({ define }: Engine, quick: boolean): Promise<Files> {
  const files: Files = { "osculate.js": await bundled("web/library/index.ts", { format: "esm", define }) };
  if (existsSync("web/cli/main.ts")) {
    const banner = { js: "#!/usr/bin/env node" };
    files["cli.js"] = await bundled("web/cli/main.ts", { format: "esm", platform: "node", define, banner });
  }
  if (!quick) files["osculate.d.ts"] = (await import("./declarations.ts")).libraryDeclarations();
  return files;
}
