export interface Line {
  /** With plain spaces and minus signs, and no space at its end. It keeps its indentation. */
  text: string;
  /** From 1. */
  number: number;
}

const terminalColours = new RegExp(`${String.fromCharCode(0x1b)}\\[[\\d;]{0,20}m`, "g");

/** The text from its first character of content, without a Markdown fence round it or comment lines above it. */
export function stripCodeFence(text: string): string {
  return text
    .replace(/^(?:\s*(?:```|\/\/|# ).*){1,100}/, "")
    .trim()
    .replace(/```$/, "");
}

/** The text without what web pages, terminals and editors put in: odd spaces and minus signs, and invisible marks. */
export function plainCharacters(text: string): string {
  return text
    .replace(terminalColours, "")
    .replace(/[\ufeff\u200b\u200e\u200f\u2060]/g, "")
    .replaceAll("\x1a", "") // The end-of-file mark of DOS.
    .replace(/[\u00a0\u2000-\u200a\u202f]/g, " ")
    .replace(/[\u2010-\u2013\u2212]/g, "-");
}

/** The lines that are not blank, whatever ends them. One at a time, since a text may have millions. */
export function* linesOf(source: string): Generator<Line> {
  const text = plainCharacters(source).replace(/\r\n?/g, "\n");
  for (let start = 0, number = 1; start < text.length; number++) {
    for (; text[start] === "\n"; start++) number++;
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const line = text.slice(start, end).trimEnd();
    if (line !== "") yield { text: line, number };
    start = end + 1;
  }
}

/** The whole of a text as a number, with a decimal point or comma, or else NaN. */
export function plainNumber(text: string): number {
  const trimmed = text.trim();
  if (trimmed.length > 60 || !/^[+-]?(\d+([.,]\d*)?|[.,]\d+)([ed][+-]?\d{1,3})?$/i.test(trimmed)) return Number.NaN;
  const value = Number(trimmed.replace(",", ".").replace(/d/i, "e"));
  return Number.isFinite(value) ? value : Number.NaN;
}
