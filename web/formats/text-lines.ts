export interface Line {
  /** With plain spaces and minus signs, and no space at its end. It keeps its indentation. */
  text: string;
  /** From 1. */
  number: number;
}

/** The text without what web pages and editors put in: odd spaces, typeset minus signs and invisible marks. */
export function plainCharacters(text: string): string {
  return text
    .replace(/[\ufeff\u200b\u200e\u200f\u2060]/g, "")
    .replaceAll("\x1a", "") // The end-of-file mark of DOS.
    .replace(/[\u00a0\u2000-\u200a\u202f]/g, " ")
    .replace(/[\u2010-\u2013\u2212]/g, "-");
}

/** The lines that are not blank, whatever ends them. One at a time, since a text may have millions. */
export function* linesOf(source: string): Generator<Line> {
  const text = plainCharacters(source);
  let number = 1;
  let start = 0;
  for (let at = 0; at <= text.length; at++) {
    const character = text[at];
    if (character !== "\n" && character !== "\r" && character !== undefined) continue;
    const line = at > start ? text.slice(start, at).trimEnd() : "";
    if (line !== "") yield { text: line, number };
    if (character === "\r" && text[at + 1] === "\n") at++;
    start = at + 1;
    number++;
  }
}

/** The whole of a text as a number, with a decimal point or comma, or else NaN. */
export function plainNumber(text: string): number {
  const trimmed = text.trim();
  if (trimmed.length > 60 || !/^[+-]?(\d+([.,]\d*)?|[.,]\d+)([ed][+-]?\d{1,3})?$/i.test(trimmed)) return Number.NaN;
  const value = Number(trimmed.replace(",", ".").replace(/d/i, "e"));
  return Number.isFinite(value) ? value : Number.NaN;
}
