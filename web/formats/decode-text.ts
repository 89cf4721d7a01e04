import { checkByteCount } from "./text-size.ts";

/** The text of a file in UTF-8, in UTF-16 with or without a byte-order mark, or else in Windows-1252. */
export function decodeText(bytes: Uint8Array, field: string): string {
  checkByteCount(bytes.length, field);
  const [first, second] = bytes;
  // Our formats begin with an ASCII character, one of whose two bytes in UTF-16 is zero.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
