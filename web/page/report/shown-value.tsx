import type { JSX } from "preact";
import { type Cell, type Precision, showCell } from "../../formats/display.ts";

/** With true minus signs, which line up with digits. The hyphens of words and dates stay. */
export function withMinusSigns(text: string): string {
  return text.replace(/(?<=^|[\s(]|\de)-(?=\d)/g, "−");
}

export function screenText(value: Cell, precision: Precision): string {
  const text = showCell(value, precision);
  return typeof value === "number" ? withMinusSigns(text) : text;
}

/** A number's text, cut at the thousands of its whole part if that has five digits or more. */
export function digitGroups(number: string): string[] {
  return /^\D?\d{5}/.test(number) ? number.split(/(?<=^\D?\d+)(?=(?:\d{3})+(?!\d))/) : [number];
}

/** Thousands are separated by margins alone, so that a copy of the digits is still a number to any program. */
export function ShownValue({ value, precision }: { value: Cell; precision: Precision }): JSX.Element {
  const text = screenText(value, precision);
  const [first, ...groups] = typeof value === "number" ? digitGroups(text) : [text];
  return (
    <>
      {first}
      {groups.map((group, k) => (
        <span key={k} class="thousands">
          {group}
        </span>
      ))}
    </>
  );
}
