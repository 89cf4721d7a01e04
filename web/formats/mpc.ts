import { type Entry, EntryError } from "./catalogue.ts";
import { utcDays } from "./iso-date.ts";
import { quoted } from "./nearest.ts";
import { namesOf, type SmallBody, smallBodyFrom } from "./small-body-entry.ts";
import { type Line, linesOf, plainNumber } from "./text-lines.ts";

// The Minor Planet Center's one-line orbits, as in MPCORB.DAT and CometEls.txt. A space always separates their fields, so
// they are read in order and not by column: a line may then be indented, or have lost its spacing.

const minorPlanetStart = /^(\S{5,7})\s+(?:-?\d{1,2}\.?\d{0,2}\s+){0,2}([I-L]\d\d\w\w)\s+(?=\S)/i;
const cometStart = /^(\d{0,4}[CPDXIA] {0,7}\w{0,7})\s+(\d{4})\s+(\d\d?)\s+(\d\d?\.\d+)\s+(?=\S)/i;

/** 0 to 9, then A = 10 and a = 36. */
function packedDigit(character: string): number {
  return Number.parseInt(character, 36) + (/[a-z]/.test(character) ? 26 : 0);
}

/** The Julian date of a calendar day with a fraction, in whatever time scale the day is. */
function julianDateOf(year: number, month: number, day: number): number {
  const first = (inMonth: number): number => utcDays({ year, month: inMonth, day: 1, hour: 0, minute: 0, second: 0 });
  if (!(month >= 1 && month <= 12 && day >= 1 && day < 1 + first(month + 1) - first(month))) {
    throw new EntryError(`It has a date that does not exist: year ${year}, month ${month}, day ${day}.`);
  }
  return 2_451_545 + first(month) + day - 1;
}

/** K2669 is 2026 June 9. */
function packedEpochJd(packed: string): number {
  const digit = (index: number): number => Number.parseInt(packed.charAt(index), 36);
  return julianDateOf(100 * digit(0) + Number(packed.slice(1, 3)), digit(3), digit(4));
}

/** 00433 is 433, A0345 is 100,345 and ~0000 is 620,000. A provisional designation has none. */
function packedNumber(packed: string): number | undefined {
  if (/^[\da-z]\d{4}$/i.test(packed)) return 10_000 * packedDigit(packed.charAt(0)) + Number(packed.slice(1));
  if (!/^~[\da-z]{4}$/i.test(packed)) return undefined;
  return 620_000 + [...packed.slice(1)].reduce((sum, character) => 62 * sum + packedDigit(character), 0);
}

/** The numbers that open `text`, each with at least its count of decimals, which shows that none is cut short. */
function numbersAt(text: string, decimals: readonly number[]): number[] {
  const words = text.split(/\s+/, decimals.length);
  return decimals.map((count, index) => {
    const word = words[index] ?? "";
    if ((/^-?\d*\.(\d+)$/.exec(word)?.[1]?.length ?? 0) >= count) return plainNumber(word);
    throw new EntryError(
      `It has ${word ? quoted(word) : "nothing"} where a number with ${count} decimals belongs. Copy the whole line.`,
    );
  });
}

function readMinorPlanet(name: string, packedEpoch: string, rest: string): SmallBody {
  const [ma, w, om, i, e, n = 0, a = 0] = numbersAt(rest, [5, 5, 5, 5, 7, 7, 6]);
  // The line gives both a and the daily motion, and so checks itself.
  if (!(Math.abs(n - 0.9856076686 / a ** 1.5) < 1e-3 * n + 1e-8)) {
    throw new EntryError(`Its semi-major axis, ${a} au, does not fit its daily motion, ${n}°. Copy the line again.`);
  }
  const printed = { epoch: packedEpochJd(packedEpoch), ma, w, om, i, e, a, q: undefined, tp: undefined };
  return smallBodyFrom(name, (letter) => printed[letter]);
}

function readComet(name: string, perihelion: string[], rest: string): SmallBody {
  const [year = 0, month = 0, day = 0] = perihelion.map(Number);
  const [q, e, w, om, i] = numbersAt(rest, [3, 3, 3, 3, 3]);
  if (rest.split(/\s+/).length < 6) throw new EntryError("It is cut off. Copy the whole line.");
  const osculation = /^(?:\S+\s+){5}(\d{4})(\d\d)(\d\d)\b/.exec(rest);
  const epoch = osculation
    ? julianDateOf(Number(osculation[1]), Number(osculation[2]), Number(osculation[3]))
    : undefined;
  const printed = { epoch, tp: julianDateOf(year, month, day), q, e, w, om, i, a: undefined, ma: undefined };
  return smallBodyFrom(name, (letter) => printed[letter]);
}

/** The readable designation stands in columns 167 to 194, before the date of the last observation. */
function minorPlanetName(text: string): string | undefined {
  const tail = text.replace(/\s\d{8}$/, "").trimEnd();
  return /\s(\(\d+\)(?:\s.*)?|[\dA]\d{3} (?:[A-Z]{2}\d*|P-L|T-\d))$/.exec(tail.slice(-40))?.[1];
}

/** It stands in columns 103 to 158, before the reference. */
function cometName(rest: string): string | undefined {
  const tail = /\s(\d*[CPDXIA](?:-[A-Z]+)?\/.*)$/.exec(rest)?.[1];
  return tail?.split(/\s{2}|\s(?=MPE?C|NK )/)[0];
}

function entryOn(line: Line): Entry<SmallBody> | undefined {
  const text = line.text.trim().slice(0, 400);
  const common = { place: `line ${line.number}`, source: () => text };
  const [planetHead, packed = "", epoch = ""] = minorPlanetStart.exec(text) ?? [];
  if (planetHead) {
    const names = namesOf(minorPlanetName(text) ?? packed);
    return {
      ...common,
      name: names.name,
      number: packedNumber(packed),
      aliases: [...names.aliases, packed],
      read: () => readMinorPlanet(names.name, epoch, text.slice(planetHead.length)),
    };
  }
  const [cometHead, designation = "", ...perihelion] = cometStart.exec(text) ?? [];
  if (!cometHead) return undefined;
  const rest = text.slice(cometHead.length);
  const names = namesOf(cometName(rest) ?? designation);
  return { ...common, ...names, number: undefined, read: () => readComet(names.name, perihelion, rest) };
}

/** The orbits of a text. Other lines, such as the heading of MPCORB.DAT, are passed over. */
export function* mpcEntries(text: string): Generator<Entry<SmallBody>> {
  for (const line of linesOf(text)) {
    const entry = line.text.length > 30 && entryOn(line);
    if (entry) yield entry;
  }
}
