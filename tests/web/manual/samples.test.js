import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { parseScenario, readScenario, scenarioFromLink } from "../../../web/formats/scenario.ts";
import { builtLibrary } from "../../support/library.js";
import { manualPages, samplesIn } from "../../support/manual.js";

const osculate = await builtLibrary();

// A folder in which both a checkout's `dist/` and the installed package are at hand.
const folder = mkdtempSync(join(tmpdir(), "osculate-"));
afterAll(() => rmSync(folder, { recursive: true }));
mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
const links = { dist: "dist", "node_modules/osculate": ".", "node_modules/.bin/osculate": "dist/cli.js" };
for (const [link, target] of Object.entries(links)) symlinkSync(resolve(target), join(folder, link));

async function expectToPrint(output, command, args) {
  const env = { ...process.env, PATH: `${folder}/node_modules/.bin${delimiter}${process.env.PATH}` };
  const { stdout } = await promisify(execFile)(command, args, { cwd: folder, env, maxBuffer: 1e8 });
  if (output !== undefined) expect(stdout.replace(/ +$/gm, "")).toBe(output);
}

const runScenario = ({ tool, inputs }) => osculate.run(tool, inputs);

/** Commands that build, install or serve. They have suites of their own. */
const setUpCommand = /^(scripts\/\S+|\.ci\/run|git clone|cd|cmake|npm install)(?=\s|$)/;

/** tests/install builds these, from the one page that has them. */
const builtByInstallTests = ({ where }) => expect(where).toMatch(/^docs\/library\.md/);

const runners = {
  async js({ code, output }) {
    writeFileSync(join(folder, "sample.mjs"), code);
    await expectToPrint(output, process.execPath, ["sample.mjs"]);
  },
  async json({ code }) {
    for (const scenario of [JSON.parse(code)].flat()) await runScenario(readScenario(scenario));
  },
  async sh({ code, output }) {
    const lines = code.split("\n");
    for (const [script] of code.matchAll(/^(scripts|\.ci)\/\S+/gm)) expect(existsSync(script), script).toBe(true);
    const rest = lines.filter((line) => !setUpCommand.test(line)).join("\n");
    await expectToPrint(output, "bash", ["-euo", "pipefail", "-c", rest]);
  },
  async html({ code }) {
    const attributes = [...code.matchAll(/scenario='([^']*)'/g)].map(([, text]) => parseScenario(text));
    const addresses = [...code.matchAll(/#scenario=[^"]*/g)].map(([fragment]) => scenarioFromLink(fragment));
    for (const scenario of [...attributes, ...addresses]) await runScenario(scenario);
    for (const [, script] of code.matchAll(/<script src="(?:[^"]*\/)?([^"]*)"/g))
      expect(existsSync(`dist/${script}`)).toBe(true);
  },
  /** One that starts with the name of a source file is an excerpt from it. */
  cpp(sample) {
    const [, file, excerpt] = sample.code.match(/^\/\/ (core\/\S+)\n(.+)/s) ?? [];
    if (file) expect(readFileSync(file, "utf8")).toContain(excerpt);
    else builtByInstallTests(sample);
  },
  cmake: builtByInstallTests,
};

test.each(manualPages.flatMap(samplesIn))("the $language sample at $where runs", async (sample) => {
  expect(Object.keys(runners), "A sample must name a language that this test can run").toContain(sample.language);
  await runners[sample.language](sample);
});
