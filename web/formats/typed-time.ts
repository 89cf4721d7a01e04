import { quoted } from "./nearest.ts";

/** A time of day as it was typed, and how far its zone is ahead of UTC. */
export interface TypedTime {
  hour: number;
  minute: number;
  /** Kept as text, so that no decimal is lost: "05.25". */
  second: string;
  utcOffsetMin: number;
}

export const midnight: TypedTime = { hour: 0, minute: 0, second: "00", utcOffsetMin: 0 };

const clock = /^(\d{1,2})(?::(\d\d)(?::(\d\d(?:[.,]\d+)?))?)? ?(?:([ap])\.?m\b\.?)? ?(.*)$/i;
const zone = /^(?:z|utc|gmt|ut)? ?(?:([+-])(\d{1,2})(?::?([0-5]\d))?)?$/i;

/** Reads `10:20`, `10:20:30.5Z`, `11:20+01:00` or `3:05 pm UTC`. A second of 60 is left for the core to judge. */
export function readTypedTime(text: string): TypedTime | { problem: string } {
  const parts = clock.exec(text);
  const [, hours = "", minutes = "0", second = "00", half, zoneText = ""] = parts ?? [];
  if (!parts || /^[\d:.,]/.test(zoneText)) {
    return { problem: `${quoted(text)} is not a time of day. Write one such as 10:20 or 10:20:30.5.` };
  }
  const offset = zone.exec(zoneText);
  const [, sign, offsetHours = "0", offsetMinutes = "0"] = offset ?? [];
  if (!offset || Number(offsetHours) > 14) {
    return { problem: `${quoted(zoneText)} is not a zone that is known here. Use UTC, or an offset such as +01:00.` };
  }
  const hour = half ? hourOfHalfDay(Number(hours), half) : Number(hours);
  if (hour === undefined || hour > 23 || Number(minutes) > 59 || Number.parseInt(second, 10) > 60) {
    return { problem: "There is no such time of day. Use one from 00:00:00 to 23:59:59." };
  }
  const utcOffsetMin = (sign === "-" ? -1 : 1) * (Number(offsetHours) * 60 + Number(offsetMinutes));
  return { hour, minute: Number(minutes), second: second.replace(",", "."), utcOffsetMin };
}

function hourOfHalfDay(hour: number, half: string): number | undefined {
  if (hour < 1 || hour > 12) return undefined;
  return (hour % 12) + (half.toLowerCase() === "p" ? 12 : 0);
}
