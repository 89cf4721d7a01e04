import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";

export function fingerprintOf(...contents: (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const content of contents) hash.update(content).update("\0");
  return hash.digest("hex").slice(0, 12);
}

/** The files at these paths, and those in folders at any depth. */
export function filesUnder(paths: readonly string[]): string[] {
  return paths
    .filter((path) => existsSync(path))
    .flatMap((path) =>
      statSync(path).isDirectory() ? filesUnder(readdirSync(path).map((name) => `${path}/${name}`)) : [path],
    )
    .sort();
}

export function fingerprintOfFiles(paths: readonly string[]): string {
  return fingerprintOf(...filesUnder(paths).flatMap((file) => [file, readFileSync(file)]));
}
