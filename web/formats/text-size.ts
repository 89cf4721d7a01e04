import { InputError } from "./errors.ts";
import { mostTextBytes } from "./limits.ts";

/** Refuses a file by its size, before it is read. */
export function checkByteCount(bytes: number, field: string): void {
  if (bytes > mostTextBytes) {
    throw new InputError(field, "This text is too large. The limit is 20 MB: use only the part that you need.");
  }
}

/** A text's size is that of its UTF-8, which takes one to three bytes for each unit of a string. */
export function checkTextSize(text: string, field: string): void {
  checkByteCount(text.length, field);
  if (3 * text.length > mostTextBytes) checkByteCount(new TextEncoder().encode(text).length, field);
}
