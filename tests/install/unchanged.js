import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { fingerprintOf, fingerprintOfFiles } from "../../scripts/bundle/fingerprint.ts";

/** What every install test depends on: itself, the manual's samples, and how the project is configured. */
const alwaysCovered = [
  "tests/install",
  "tests/support",
  "docs/library.md",
  "environment.yml",
  ".gitignore",
  "CMakeLists.txt",
  "cmake",
  "core/CMakeLists.txt",
];

/**
 * The file whose presence says that a test has passed with these files and these versions of outside programs. It goes
 * by content and not by git's history, so a shallow checkout makes no difference, and a new machine has no record.
 */
export function passRecord(cacheFolder, { files, versions }) {
  const missing = files.find((path) => !existsSync(path));
  if (missing) throw new Error(`${missing} is listed as covered by a test, but does not exist.`);
  return join(cacheFolder, "passed", fingerprintOf(fingerprintOfFiles(files), ...versions));
}

/** A slow test. With OSCULATE_SKIP_UNCHANGED=1 it is skipped, and says so, if nothing that it covers has changed. */
export function testUnlessUnchanged(name, { files, versions }, body) {
  test(name, async ({ skip }) => {
    const { OSCULATE_CACHE: cacheFolder, OSCULATE_SKIP_UNCHANGED: maySkip, OSCULATE_QUICK: quick } = process.env;
    if (!cacheFolder) return body();
    const covered = { files: [...alwaysCovered, ...files], versions: [name, `quick: ${quick === "1"}`, ...versions] };
    const record = passRecord(cacheFolder, covered);
    if (maySkip === "1" && existsSync(record)) {
      console.warn(`SKIPPED: "${name}" has passed on these same files (${record}). scripts/test install runs it.`);
      skip();
    }
    await body();
    mkdirSync(join(cacheFolder, "passed"), { recursive: true });
    writeFileSync(record, `${name}\n`);
  });
}
