import { readdirSync, readFileSync } from "node:fs";
import { build } from "esbuild";
import { filesUnder } from "../bundle/fingerprint.ts";
import { withGeneratedPart } from "./markdown.ts";

/** These run during the build, and what they make is shipped. */
const usedByTheBuild = ["temml", "world-atlas"];

/** The npm packages of which some code ends up in a bundle. */
async function bundledPackages(): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: filesUnder(["web"]).filter((file) => /(?<!\.d)\.tsx?$/.test(file)),
    external: ["*/core.js", "*.css", "osculate:*"],
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    outdir: "unwritten",
    write: false,
    metafile: true,
  });
  const names = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .flatMap(
      ([file, { bytesInOutput }]) => (bytesInOutput > 0 && /(?<=node_modules\/)(@[^/]+\/)?[^/]+/.exec(file)?.[0]) || [],
    );
  return [...new Set([...names, ...usedByTheBuild])].sort();
}

function licenceOf(name: string): string {
  const file = readdirSync(`node_modules/${name}`).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} has no licence file.`);
  return readFileSync(`node_modules/${name}/${file}`, "utf8")
    .replace(/[ \r]+$/gm, "")
    .trim();
}

export async function licencesPage(): Promise<string> {
  const packagesByLicence = new Map<string, string[]>();
  for (const name of await bundledPackages()) {
    const licence = licenceOf(name);
    packagesByLicence.set(licence, [...(packagesByLicence.get(licence) ?? []), name]);
  }
  const sections = [...packagesByLicence].map(
    ([licence, names]) => `### ${names.join(", ")}\n\n\`\`\`text\n${licence}\n\`\`\``,
  );
  return withGeneratedPart("docs/licences.md", sections);
}
