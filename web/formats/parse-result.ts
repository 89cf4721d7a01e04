/** A text that could replace the one typed, and how to name it on a button. */
export interface Suggestion {
  label: string;
  text: string;
}

/** What a typed text means. `note` says how anything unusual was read; `suggestions` are what may have been meant. */
export type ParseResult<T> = { value: T; note?: string } | { problem: string; suggestions?: Suggestion[] };

/** The text with every kind of space and of dash made plain, as word processors and web pages vary them. */
export function plainPunctuation(text: string): string {
  return text
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060]/g, "")
    .replace(/[\u2010-\u2014\u2212]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
}
