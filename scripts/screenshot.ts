// Pictures of the built page, to look at.
import { mkdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { scenarioFragment } from "../web/formats/scenario.ts";
import { toolNamed, toolNames } from "../web/tools/list.ts";
import { launchBrowser, waitUntilDrawn } from "./lib/browser.ts";

const usage = `usage: node scripts/screenshot.ts [TOOL[:EXAMPLE] ...] [options]     (default: every tool's first example)
  TOOL:2, TOOL:all   its third example; each of them
  --inputs JSON      these inputs instead of an example
  --click TEXT       then press the button with this text (may be repeated)
  --width PIXELS     the window's width (1400; a phone is 360)
  --height PIXELS    only this much of the page, not all of it
  --dark             the dark theme
  --out FOLDER       where the pictures go (build/screenshots)`;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    inputs: { type: "string" },
    click: { type: "string", multiple: true, default: [] },
    width: { type: "string", default: "1400" },
    height: { type: "string" },
    dark: { type: "boolean" },
    out: { type: "string", default: "build/screenshots" },
    help: { type: "boolean" },
  },
});
if (flags.help) {
  console.log(usage);
  process.exit(0);
}

const shots = (positionals.length > 0 ? positionals : toolNames).flatMap((argument) => {
  const [tool = "", which = "0"] = argument.split(":");
  const examples = toolNamed(tool).examples.map(({ inputs }, index) => ({ tool, index, inputs }));
  return examples.filter(({ index }) => which === "all" || index === Number(which));
});

mkdirSync(flags.out, { recursive: true });
const browser = await launchBrowser("chromium");
try {
  const page = await browser.newPage();
  page.on("pageerror", (error) => console.error(error));
  page.on("console", (message) => message.type() === "error" && console.error(message.text()));
  await page.setViewport({ width: Number(flags.width), height: Number(flags.height ?? 900) });
  await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: flags.dark ? "dark" : "light" }]);
  for (const { tool, index, inputs } of shots) {
    const fragment = scenarioFragment({ version: 1, tool, inputs: flags.inputs ? JSON.parse(flags.inputs) : inputs });
    await page.goto("about:blank");
    await page.goto(pathToFileURL("dist/osculate.html").href + fragment);
    await waitUntilDrawn(page);
    for (const text of flags.click) {
      await page.locator(`>>> :is(button, summary, label)::-p-text(${text})`).click();
      await waitUntilDrawn(page);
    }
    const height = flags.height ?? (await page.evaluate(() => document.body.scrollHeight));
    // A window as tall as the page, so that nothing that sticks to its edge covers anything.
    await page.setViewport({ width: Number(flags.width), height: Number(height) });
    const path = `${flags.out}/${tool}-${index}-${flags.width}${flags.dark ? "-dark" : ""}.png` as const;
    await page.screenshot({ path });
    console.log(path);
  }
} finally {
  await browser.close();
}
