import { InputError } from "./errors.ts";
import { parseJsonText, tooDeep } from "./json-text.ts";
import { maxNestingLevels } from "./limits.ts";
import { quoted } from "./nearest.ts";
import { type Fields, isFields } from "./paths.ts";
import { checkTextSize } from "./text-size.ts";

export const embedParts = ["summary", "figures", "tables", "method"] as const;
export const embedThemes = ["light", "dark", "auto"] as const;

/** How a scenario appears as an exercise. `locked` and `hidden` name inputs. */
export interface Embed {
  locked?: string[];
  hidden?: string[];
  show?: (typeof embedParts)[number][];
  theme?: (typeof embedThemes)[number];
}

/** All that a user stores: a saved file, a link's fragment, the element's configuration, the command line's input. */
export interface Scenario {
  version: 1;
  tool: string;
  inputs: Fields;
  embed?: Embed;
}

const marker = "scenario=";

/** Names that reach an object's prototype, where code copies or follows them. */
const forbiddenNames = new Set(["__proto__", "constructor", "prototype"]);

/** Checks a scenario's own shape. Whether the tool exists, and its inputs, are for the library to judge. */
export function readScenario(value: unknown): Scenario {
  if (!isFields(value)) {
    throw new InputError("scenario", 'A scenario is one object: { "version": 1, "tool": "…", "inputs": { … } }.');
  }
  checkVersion(value.version);
  checkNames(value, ["version", "tool", "inputs", "embed"], "");
  const { tool, inputs = {}, embed } = value;
  if (typeof tool !== "string" || tool === "") {
    throw new InputError("tool", 'A scenario names its tool, as in "tool": "repeatOrbit".');
  }
  if (!isFields(inputs)) throw new InputError("inputs", "The inputs must be an object of names and values.");
  checkNesting(inputs, ["inputs"]);
  return embed === undefined ? { version: 1, tool, inputs } : { version: 1, tool, inputs, embed: readEmbed(embed) };
}

export function parseScenario(text: string): Scenario {
  return readScenario(parseJsonText(text, "scenario", "The scenario"));
}

/** The scenario in a link or in its fragment, or null if it has none. */
export function scenarioFromLink(addressOrFragment: string): Scenario | null {
  const fragment = addressOrFragment.slice(addressOrFragment.indexOf("#") + 1).trim();
  if (!fragment.startsWith(marker)) return null;
  // Percent-encoding makes up to three characters of each byte, and some mail systems apply it twice.
  const encoded = fragment.slice(marker.length);
  checkTextSize(encoded.slice(0, encoded.length / 3), "scenario");
  const text = decoded(/^%257B/i.test(encoded) ? decoded(encoded) : encoded);
  return readScenario(parseJsonText(text, "scenario", "The link's scenario"));
}

/** `#scenario=…`, with no character that ends a link in Markdown, in mail or in an attribute. */
export function scenarioFragment(scenario: Scenario): string {
  const encoded = encodeURIComponent(JSON.stringify(scenario));
  return `#${marker}${encoded.replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)}`;
}

function decoded(encoded: string): string {
  try {
    return decodeURIComponent(encoded);
  } catch {
    throw new InputError("scenario", "The link is cut off or damaged. Copy the whole of it again.");
  }
}

function checkVersion(version: unknown): void {
  if (typeof version === "number" && version > 1) {
    throw new InputError(
      "version",
      `This scenario is of version ${version}, from a later Osculate; this one reads version 1. Open it in a newer release.`,
    );
  }
  if (version !== 1) throw new InputError("version", 'A scenario says "version": 1, with the 1 as a number.');
}

function checkNames(value: Fields, known: string[], prefix: string): void {
  const unknown = Object.keys(value).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new InputError(prefix + unknown, `${quoted(unknown)} is not known here. The names are ${known.join(", ")}.`);
  }
}

function checkNesting(value: object, path: string[]): void {
  if (path.length >= maxNestingLevels) throw tooDeep("scenario");
  const entries: Iterable<[string | number, unknown]> = Array.isArray(value) ? value.entries() : Object.entries(value);
  for (const [name, inner] of entries) {
    if (typeof name === "string" && forbiddenNames.has(name)) {
      throw new InputError([...path, name].join("."), `No input is called ${quoted(name)}. Remove it.`);
    }
    if (typeof inner !== "object" || inner === null) continue;
    path.push(String(name));
    checkNesting(inner, path);
    path.pop();
  }
}

function readEmbed(value: unknown): Embed {
  if (!isFields(value)) throw new InputError("embed", 'Write embed as an object, such as { "locked": ["days"] }.');
  checkNames(value, ["locked", "hidden", "show", "theme"], "embed.");
  const embed: Embed = {};
  for (const key of ["locked", "hidden"] as const) {
    if (value[key] !== undefined) embed[key] = readNames(value[key], `embed.${key}`);
  }
  if (value.show !== undefined) {
    embed.show = readNames(value.show, "embed.show").map((part) => oneOf(embedParts, part, "embed.show"));
  }
  if (value.theme !== undefined) embed.theme = oneOf(embedThemes, value.theme, "embed.theme");
  return embed;
}

function readNames(value: unknown, field: string): string[] {
  if (Array.isArray(value) && value.every((name) => typeof name === "string")) return value;
  throw new InputError(field, `Write ${field} as a list of names in quotation marks.`);
}

function oneOf<Choice extends string>(choices: readonly Choice[], value: unknown, field: string): Choice {
  const choice = choices.find((each) => each === value);
  if (choice === undefined) throw new InputError(field, `For ${field}, choose from ${choices.join(", ")}.`);
  return choice;
}
