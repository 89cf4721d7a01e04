// Checks that imports point one way, in web/ and in core/, as docs/architecture.md describes.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { filesUnder } from "./bundle/fingerprint.ts";

/** What each layer of web/ may import, beside itself. */
const webLayers: Record<string, string[]> = {
  formats: [],
  engine: ["formats"],
  plots: ["formats"],
  descriptors: ["formats", "engine"],
  views: ["formats", "engine", "plots", "descriptors"],
  library: ["formats", "engine", "descriptors"],
  cli: ["formats", "descriptors", "library"],
  page: ["formats", "plots", "descriptors", "views", "library"],
};

/** Each subject of the core may include those before it. `osculate` is the public headers, which include no other. */
const coreSubjects =
  "osculate data numerics time orbits bodies frames sgp4 forces propagation analysis design transfers tools".split(" ");

function importsOf(file: string): string[] {
  const found = readFileSync(file, "utf8").matchAll(/\b(?:from|import)\s*\(?"(\.[^"]+)"/g);
  return [...found]
    .map(([, path = ""]) => posix.join(posix.dirname(file), path))
    .filter((path) => /^web\/.*\.tsx?$/.test(path));
}

/** The files of web/tools that the list of tools needs, short of any that is named as a view. */
function descriptorFiles(): Set<string> {
  const files = new Set(["web/tools/list.ts", "web/tools/check.ts"]);
  for (const file of files) {
    for (const path of importsOf(file)) if (/^web\/tools\/(?!.*\bviews?\.ts$)/.test(path)) files.add(path);
  }
  return files;
}

function webFaults(): string[] {
  const descriptors = descriptorFiles();
  const layerOf = (file: string): string => {
    const folder = file.split("/")[1] ?? "";
    if (folder !== "tools") return folder;
    return descriptors.has(file) ? "descriptors" : "views";
  };
  return filesUnder(["web"])
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) => {
      const allowed = [layerOf(file), ...(webLayers[layerOf(file)] ?? [])];
      const wrong = importsOf(file).filter((path) => !allowed.includes(layerOf(path)));
      return wrong.map((path) => `${file} (${layerOf(file)}) imports ${path} (${layerOf(path)})`);
    });
}

function coreFaults(): string[] {
  return filesUnder(["core"])
    .filter((file) => /\.[ch]pp$/.test(file))
    .flatMap((file) => {
      const subject = file.replace("core/include/", "core/").split("/")[1] ?? "";
      const allowed = coreSubjects.slice(0, coreSubjects.indexOf(subject) + 1);
      const subjectOf = (path: string): string =>
        (path.startsWith(".") ? posix.join(posix.dirname(file), path) : `core/${path}`).split("/")[1] ?? "";
      const isWrong = (bracket: string, path: string): boolean =>
        bracket === '"'
          ? !allowed.includes(subjectOf(path))
          : path.startsWith("emscripten") || (subject === "osculate" && /[./]/.test(path));
      return [...readFileSync(file, "utf8").matchAll(/^#include (["<])([^">]+)/gm)]
        .filter(([, bracket = "", path = ""]) => isWrong(bracket, path))
        .map(([, , path]) => `${file} includes ${path}`);
    });
}

const faults = [...webFaults(), ...coreFaults()];
for (const fault of faults) console.error(`Imports must point one way, but ${fault}.`);
process.exitCode = faults.length > 0 ? 1 : 0;
