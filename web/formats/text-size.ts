import { withThousands } from "./display.ts";
import { InputError } from "./errors.ts";
import { maxTextBytes, maxTextLines } from "./limits.ts";

/** Refuses a file by its size, before it is read. */
export function checkByteCount(bytes: number, field: string): void {
  if (bytes > maxTextBytes) {
    throw new InputError(field, "This text is too large. The limit is 20 MB: use only the part that you need.");
  }
}

/** Blank lines cost next to nothing, and are not counted. */
function checkLineCount(text: string, field: string): void {
  const line = /\S[^\n\r]*/g;
  for (let count = 1; line.test(text); count++) {
    if (count <= maxTextLines) continue;
    throw new InputError(
      field,
      `This text has too many lines. The limit is ${withThousands(maxTextLines)}: use only the part that you need.`,
    );
  }
}

/** A text's size is that of its UTF-8, which takes one to three bytes for each unit of a string. */
export function checkTextSize(text: string, field: string): void {
  checkByteCount(text.length, field);
  if (3 * text.length > maxTextBytes) checkByteCount(new TextEncoder().encode(text).length, field);
  if (text.length > 2 * maxTextLines) checkLineCount(text, field);
}
