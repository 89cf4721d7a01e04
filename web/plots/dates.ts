/** Dates on axes are UTC days from 2000-01-01 12:00, in the proleptic Gregorian calendar, with no leap seconds. */
const EPOCH_MS = Date.UTC(2000, 0, 1, 12);
export const MS_PER_DAY = 86_400_000;

export function daysFromDate(date: Date): number {
  return (date.getTime() - EPOCH_MS) / MS_PER_DAY;
}

export function dateFromDays(days: number): Date {
  return new Date(Math.round(EPOCH_MS + days * MS_PER_DAY));
}

const ISO_DATE = /^([+-]?\d{4,6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?Z?$/;

/** Reads a date as results give it, such as "2020-07-30T11:50:00.000Z" or "-0500-03-01". Anything else is NaN. */
export function daysFromIso(text: string): number {
  const match = ISO_DATE.exec(text);
  if (!match) return Number.NaN;
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0] = match.slice(1).map((part) => +(part ?? 0));
  const midnight = new Date(0);
  midnight.setUTCFullYear(year, month - 1, day); // Date.UTC would take the years 0 to 99 for 1900 to 1999.
  return daysFromDate(midnight) + (hour * 3600 + minute * 60 + second) / 86_400;
}

/** "2020-07-30T11:50:00.000Z", with a sign and four digits for the years before 0. */
export function isoFromDays(days: number): string {
  return dateFromDays(days)
    .toISOString()
    .replace(/^([+-])00/, "$1");
}
