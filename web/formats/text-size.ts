import { withThousands } from "./display.ts";
import { InputError } from "./errors.ts";
import { mostTextBytes, mostTextLines } from "./limits.ts";

/** Refuses a file by its size, before it is read. */
export function checkByteCount(bytes: number, field: string): void {
  if (bytes > mostTextBytes) {
    throw new InputError(field, "This text is too large. The limit is 20 MB: use only the part that you need.");
  }
}

/** Blank lines cost next to nothing, and are not counted. */
function checkLineCount(text: string, field: string): void {
  const line = /\S[^\n\r]*/g;
  for (let count = 1; line.test(text); count++) {
    if (count <= mostTextLines) continue;
    throw new InputError(
      field,
      `This text has too many lines. The limit is ${withThousands(mostTextLines)}: use only the part that you need.`,
    );
  }
}

/** A text's size is that of its UTF-8, which takes one to three bytes for each unit of a string. */
export function checkTextSize(text: string, field: string): void {
  checkByteCount(text.length, field);
  if (3 * text.length > mostTextBytes) checkByteCount(new TextEncoder().encode(text).length, field);
  if (text.length > 2 * mostTextLines) checkLineCount(text, field);
}
