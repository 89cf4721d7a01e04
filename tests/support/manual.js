import { readFileSync } from "node:fs";
import { filesUnder } from "../../scripts/bundle/fingerprint.ts";

export const manualPages = filesUnder(["README.md", "docs"]).filter((file) => file.endsWith(".md"));

export const fencedBlock = /^( *)```(\w*)\n(.*?)^\1```$/gms;

/** A page's code samples. A `text` block straight after one is what it must print. */
export function samplesIn(page) {
  const markdown = readFileSync(page, "utf8");
  const blocks = [...markdown.matchAll(fencedBlock)];
  return blocks.flatMap(({ 0: whole, 1: indent, 2: language, 3: code, index }, place) => {
    if (language === "text") return [];
    const next = blocks[place + 1];
    const hasOutput = next?.[2] === "text" && markdown.slice(index + whole.length, next.index).trim() === "";
    return {
      where: `${page}:${markdown.slice(0, index).split("\n").length}`,
      language,
      code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
      output: hasOutput ? next[3] : undefined,
    };
  });
}
