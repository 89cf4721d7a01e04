import { readFileSync } from "node:fs";
import { InputError } from "../../../web/formats/errors.ts";

export function sample(name: string) {
  return readFileSync(new URL(`../../samples/${name}`, import.meta.url), "utf8");
}

/** What `read` gives, or its `InputError` as "field: message". Any other error fails the test. */
export function outcome<Value>(read: () => Value): Value | string {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return `${error.field}: ${error.message}`;
    throw error;
  }
}

/** Ways of saving a text that must not change what it says. */
export const resavings: Record<string, (text: string) => string> = {
  "as it is": (text) => text,
  "with a byte-order mark": (text) => `\ufeff${text}`,
  "with Windows line endings": (text) => text.replaceAll("\n", "\r\n"),
  "with old Mac line endings": (text) => text.replaceAll("\n", "\r"),
  "with empty rows": (text) => `\n${text.replaceAll("\n", "\n \n")}`,
  "in a Markdown fence": (text) => ["```text", text, "```"].join("\n"),
  indented: (text) => text.replace(/^/gm, "  \t"),
  "with no final line break": (text) => text.trimEnd(),
};
