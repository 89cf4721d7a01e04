import { readFileSync, renameSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { expect } from "vitest";
import { plainEnvironment, run, samplesOf, scratchFolder, snapshotRepository, writeFiles } from "./support.js";
import { testUnlessUnchanged } from "./unchanged.js";

const scratch = scratchFolder();
const [program] = samplesOf("cpp");
const [finding, fetching] = samplesOf("cmake");

/** A user's environment, but with the compiler cache, so that only the folders that changed are compiled again. */
async function buildEnvironment() {
  const { CCACHE_DIR, CCACHE_MAXSIZE } = process.env;
  if (!CCACHE_DIR) return plainEnvironment();
  const launcher = (await run(".", ["which", "ccache"])).trim();
  return {
    ...plainEnvironment(),
    CMAKE_CXX_COMPILER_LAUNCHER: launcher,
    CCACHE_DIR,
    CCACHE_MAXSIZE,
    CCACHE_BASEDIR: scratch,
    CCACHE_NOHASHDIR: "1",
  };
}

/** Builds the manual's program with the system's own compiler, unoptimised as that is quickest, and runs it. */
async function outputOf(name, cmakeLists, settings) {
  const folder = writeFiles(join(scratch, name), { "CMakeLists.txt": cmakeLists, "main.cpp": program.code });
  const [cmake, ninja] = (await run(".", ["which", "cmake", "ninja"])).trim().split("\n");
  const generator = ["-GNinja", `-DCMAKE_MAKE_PROGRAM=${ninja}`];
  const env = await buildEnvironment();
  await run(folder, [cmake, "-S.", "-Bbuild", ...generator, ...settings], env);
  await run(folder, [cmake, "--build", "build", `-j${process.env.OSCULATE_JOBS ?? availableParallelism()}`], env);
  return run(folder, ["build/design"], plainEnvironment());
}

/** Where this checkout's own build found Eigen and Boost, so that nothing is downloaded again. */
function headerSettings() {
  const cache = readFileSync("build/wasm/CMakeCache.txt", "utf8");
  return cache.match(/^OSCULATE_(EIGEN|BOOST)_HEADERS:.*/gm).map((entry) => `-D${entry}`);
}

const covered = {
  files: ["core", "LICENSE"],
  versions: [await run(".", ["c++", "--version"], plainEnvironment()), await run(".", ["cmake", "--version"])],
};

// One test, so that the core is compiled once: the build that was fetched is the one that is installed.
testUnlessUnchanged(
  "the manual's C++ program builds by FetchContent, and by find_package after an install",
  covered,
  async () => {
    const repository = await snapshotRepository(join(scratch, "repository"));
    const cmakeLists = fetching.code.replace("/path/to/osculate", repository);
    expect(await outputOf("fetching", cmakeLists, [...headerSettings(), "-DOSCULATE_INSTALL=ON"])).toBe(program.output);

    await run(scratch, ["cmake", "--install", "fetching/build", "--prefix", join(scratch, "installed")]);
    for (const gone of ["fetching", "repository"]) rmSync(join(scratch, gone), { recursive: true });
    renameSync(join(scratch, "installed"), join(scratch, "moved"));
    expect(await outputOf("finding", finding.code, [`-DCMAKE_PREFIX_PATH=${scratch}/moved`])).toBe(program.output);
  },
);
