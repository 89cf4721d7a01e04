import { readFileSync } from "node:fs";

export function table(headings: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [headings, headings.map(() => "---"), ...rows].map(line).join("\n");
}

export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join("\n");
}

export function code(text: string): string {
  return `\`${text}\``;
}

/** A whole page that is generated, from its paragraphs. Empty ones are left out. */
export function page(title: string, paragraphs: string[]): string {
  const notice = "<!-- Written by scripts/docs. Edit its sources, not this page. -->";
  return `${[`# ${title}`, notice, ...paragraphs].filter(Boolean).join("\n\n")}\n`;
}

/** A page that is written by hand, with its marked part replaced. */
export function withGeneratedPart(file: string, paragraphs: string[]): string {
  const part = /(?<=<!-- Written by scripts\/docs -->\n).*(?=<!-- End of what scripts\/docs writes -->)/s;
  const text = readFileSync(file, "utf8");
  if (!part.test(text)) throw new Error(`${file} has lost the marks around its generated part.`);
  return text.replace(part, () => `\n${paragraphs.join("\n\n")}\n\n`);
}
