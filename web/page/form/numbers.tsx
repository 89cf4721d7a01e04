import type { JSX } from "preact";
import { showNumber } from "../../formats/display.ts";
import { isList } from "../../formats/paths.ts";
import { dateInWords, readTypedDate } from "../../formats/typed-date.ts";
import { readTypedNumber } from "../../formats/typed-number.ts";
import { type FieldOf, inRange } from "../../tools/field.ts";
import { sweepOf } from "../../tools/sweep/suggest.ts";
import { usePage } from "../context.ts";
import { Icon } from "../icon.tsx";
import { componentFields } from "../model/schema-paths.ts";
import { FieldError } from "./row.tsx";
import { childSlot, type Slot } from "./slot.ts";
import { TypedRow } from "./typed-row.tsx";

/** The Sun's is 1.3e11 km³/s², and the Moon's is 4.9e12 m³/s². */
const maxPlausibleMuKm3S2 = 1e12;

function unitRemark({ unit }: FieldOf<"quantity">, value: unknown): string | undefined {
  if (unit !== "km³/s²" || typeof value !== "number" || value < maxPlausibleMuKm3S2) return undefined;
  return `Taken as typed, but it looks like m³/s². In km³/s² that would be ${showNumber(value / 1e9, { digits: 10 })}.`;
}

/** One up or down in the last digit that is written. */
function stepped(field: FieldOf<"quantity">, text: string, direction: number): string | undefined {
  const match = /^-?\d+(?:\.(\d{1,12}))?$/.exec(text.trim());
  if (!match) return undefined;
  const decimals = match[1]?.length ?? 0;
  const next = (Number(text) + direction * 10 ** -decimals).toFixed(decimals);
  return inRange(Number(next), field) ? next : text;
}

function VaryButton({ slot }: { slot: Slot<"quantity"> }): JSX.Element | null {
  const { calculator } = usePage();
  const { tool, inputs } = calculator.scenario.value;
  if (!calculator.canOpen("sweep") || tool === "sweep") return null;
  const vary = (): void =>
    calculator.open("sweep", sweepOf(tool, inputs, slot.path, calculator.presenter.shown.value?.result));
  return (
    <button
      type="button"
      class="vary quiet no-print"
      title="Vary this"
      aria-label={`Vary this: ${slot.field.label}`}
      onClick={vary}
    >
      <Icon name="vary" />
    </button>
  );
}

export function QuantityRow({ slot }: { slot: Slot<"quantity"> }): JSX.Element {
  const { field } = slot;
  const counted = slot.path.endsWith("orbits") ? "orbits" : undefined;
  return (
    <TypedRow
      slot={slot}
      unit={field.unit}
      read={(text) =>
        readTypedNumber(text, { unit: field.unit ?? counted, whole: field.whole, kind: field.coordinate })
      }
      step={(text, direction) => stepped(field, text, direction)}
      remark={unitRemark(field, slot.value)}
      after={<VaryButton slot={slot} />}
    />
  );
}

/** An optional vector is either empty or whole: typing one component fills in the others. */
export function VectorRows({ slot }: { slot: Slot<"vector"> }): JSX.Element {
  const { field, value } = slot;
  const setComponent = (index: number, component: unknown, typing?: boolean): void => {
    const others = [value, field.default, [0, 0, 0]].find(isList) ?? [];
    const whole = [0, 1, 2].map((k) => (k === index ? component : others[k]));
    slot.set(component === undefined ? undefined : whole, typing);
  };
  return (
    <div class="vector">
      {componentFields(field).map((component, k) => {
        const shape = { ...component, optional: field.optional && !slot.required };
        const part = childSlot(slot, String(k), shape, (next, typing) => setComponent(k, next, typing));
        return <QuantityRow key={component.label} slot={part as Slot<"quantity">} />;
      })}
      <FieldError path={slot.path} />
    </div>
  );
}

function shortDate(value: unknown): string {
  return String(value)
    .replace(/(T00:00(:00)?)?Z?$/, "")
    .replace(/T(\d\d:\d\d)(:00$)?/, " $1");
}

export function DateRow({ slot }: { slot: Slot<"date"> }): JSX.Element {
  const read = (text: string): ReturnType<typeof readTypedDate> => {
    const reading = readTypedDate(text);
    return "value" in reading
      ? { value: reading.value, note: reading.note ?? `${dateInWords(reading.value)}.` }
      : reading;
  };
  return <TypedRow slot={slot} unit="UTC" read={read} show={shortDate} />;
}
