import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";
import { samplesIn } from "../support/manual.js";

/** The manual's samples in one language. The first of each designs Sentinel-2's orbit: 786 km, as ESA gives it. */
export const samplesOf = (language) => samplesIn("docs/library.md").filter((sample) => sample.language === language);

/** A folder outside the checkout, removed when the test file ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "osculate-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Resolves to the standard output, or fails with all that the command printed. */
export async function run(cwd, [command, ...args], env = process.env) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** A user's environment: these programs' folders and the system's, with none of our toolchain's settings. */
export function plainEnvironment(...programs) {
  return { HOME: process.env.HOME, PATH: [...programs.map(dirname), "/usr/bin", "/bin"].join(delimiter) };
}

/** A git repository of the files as they are now, committed or not. */
export async function snapshotRepository(folder) {
  const listed = await run(".", ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of listed.split("\0").filter(existsSync)) cpSync(file, join(folder, file));
  const git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];
  for (const step of ["init --initial-branch=main", "add --all", "commit --quiet --message=Snapshot"]) {
    await run(folder, [...git, ...step.split(" ")]);
  }
  return folder;
}
