import { radiansPerDegree } from "./angles.ts";
import { collectEntries, type Entry, EntryError, readEntries, type Selection, selectEntries } from "./catalogue.ts";
import { InputError } from "./errors.ts";
import { horizonsAuKm, horizonsValue, isHorizons, readHorizons } from "./horizons.ts";
import { parseJsonText } from "./json-text.ts";
import { mpcEntries } from "./mpc.ts";
import { quoted } from "./nearest.ts";
import { isFields, valueAt } from "./paths.ts";
import { jsonRecords, keyOf, TextRecord, tableRecords } from "./records.ts";
import { namesOf, type SmallBody, smallBodyFrom } from "./small-body-entry.ts";
import { plainNumber, stripCodeFence } from "./text-lines.ts";
import { TextMemo } from "./text-memo.ts";
import { checkTextSize } from "./text-size.ts";

export type { SmallBody };

// Asteroids and comets from JPL Horizons, JPL's Small-Body Database and the Minor Planet Center.

type Orientation = Pick<SmallBody, "inclinationDeg" | "raanDeg" | "argumentOfPeriapsisDeg">;

/** Angles from the ICRF's equator, referred to Horizons' ecliptic by the spherical triangle of the three planes. */
function equatorialToEcliptic({ inclinationDeg, raanDeg, argumentOfPeriapsisDeg }: Orientation): Orientation {
  const { sin, cos, atan2, hypot } = Math;
  const [obliquity, i, node] = [
    (84_381.448 / 3600) * radiansPerDegree,
    inclinationDeg * radiansPerDegree,
    raanDeg * radiansPerDegree,
  ];
  const sinISinNode = sin(i) * sin(node);
  const sinICosNode = sin(i) * cos(node) * cos(obliquity) - cos(i) * sin(obliquity);
  const cosI = cos(i) * cos(obliquity) + sin(i) * cos(node) * sin(obliquity);
  const betweenNodes = atan2(sin(obliquity) * sin(node), sin(i) * cos(obliquity) - cos(i) * cos(node) * sin(obliquity));
  return {
    inclinationDeg: atan2(hypot(sinISinNode, sinICosNode), cosI) / radiansPerDegree,
    raanDeg: (atan2(sinISinNode, sinICosNode) / radiansPerDegree + 360) % 360,
    argumentOfPeriapsisDeg: (argumentOfPeriapsisDeg - betweenNodes / radiansPerDegree + 360) % 360,
  };
}

function horizonsEntry(text: string, field: string): Entry<SmallBody> {
  const table = readHorizons(text, "sun", field);
  const first = table.rows.next().value;
  if (!first) throw new InputError(field, "This Horizons table has no record between $$SOE and $$EOE.");
  let count = 1;
  while (!table.rows.next().done) count++;
  const labels = { e: "EC", i: "IN", om: "OM", w: "W", a: "A", ma: "MA", q: "QR", tp: "TP" };
  const names = namesOf(table.target);
  const read = (): SmallBody => {
    const body = smallBodyFrom(names.name, (letter) => {
      if (letter === "epoch") return first.julianDate;
      const value = horizonsValue(first, labels[letter], field);
      return letter === "a" || letter === "q" ? value * (table.unitKm / horizonsAuKm) : value;
    });
    const several = `The Horizons table has ${count} records, and the first, of JD ${first.julianDate}, was used.`;
    return { ...body, ...(table.ecliptic ? {} : equatorialToEcliptic(body)), warnings: count > 1 ? [several] : [] };
  };
  return { ...names, place: `line ${first.line}`, read, source: () => text };
}

/** The Small-Body Database's name for each number, then the Minor Planet Center's. */
const recordKeys = {
  epoch: ["EPOCH"],
  e: ["E"],
  i: ["I"],
  om: ["OM", "NODE"],
  w: ["W", "PERI"],
  a: ["A"],
  ma: ["MA", "M"],
  q: ["Q", "PERIHELION_DIST"],
  tp: ["TP"],
};

function readRecord(name: string, record: TextRecord): SmallBody {
  if (record.error) throw new EntryError(record.error);
  const equinox = record.get("EQUINOX") ?? "J2000";
  if (!/2000/.test(equinox)) throw new EntryError(`Its equinox is ${quoted(equinox)}. Use elements for J2000.`);
  return smallBodyFrom(name, (letter) => {
    const text = record.get(...recordKeys[letter]);
    const modified = letter === "epoch" && record.get("EPOCH_MJD");
    if (text === undefined) return modified ? plainNumber(modified) + 2_400_000.5 : undefined;
    return plainNumber(text);
  });
}

function recordEntry(record: TextRecord): Entry<SmallBody> {
  const designation = record.get("PDES", "PRINCIPAL_DESIG");
  const parts = [record.get("NUMBER") ?? record.get("PDES"), record.get("NAME") ?? record.get("PRINCIPAL_DESIG")];
  const names = namesOf(record.get("FULL_NAME") ?? parts.filter(Boolean).join(" "));
  return {
    ...names,
    aliases: designation ? [...names.aliases, designation] : names.aliases,
    place: record.place,
    read: () => readRecord(names.name, record),
    source: () => JSON.stringify(Object.fromEntries(record.fields)),
  };
}

/** The Small-Body Database's answer about one object. Elements go by `name`, since `label` has both q and Q. */
function lookupRecord(answer: unknown, elements: unknown[]): TextRecord {
  const record = new TextRecord('"orbit"');
  const add = (key: unknown, value: unknown): void => {
    if (typeof key === "string" && /string|number/.test(typeof value)) record.add(keyOf(key), String(value));
  };
  add("full_name", valueAt(answer, "object.fullname"));
  add("pdes", valueAt(answer, "object.des"));
  add("epoch", valueAt(answer, "orbit.epoch"));
  add("equinox", valueAt(answer, "orbit.equinox"));
  for (const element of elements) add(valueAt(element, "name"), valueAt(element, "value"));
  return record;
}

/** Its answer to a query: a list of the fields' names, and a list of rows. */
function* queryRecords(names: unknown[], rows: unknown[]): Generator<TextRecord> {
  const keys = names.slice(0, 500).map((name) => (typeof name === "string" ? keyOf(name) : ""));
  for (const [index, row] of rows.entries()) {
    const record = new TextRecord(`row ${index + 1}`);
    const cells: unknown[] = Array.isArray(row) ? row.slice(0, keys.length) : [];
    for (const [column, cell] of cells.entries())
      if (typeof cell !== "object") record.add(keys[column] ?? "", String(cell));
    yield record;
  }
}

function recordsInJson(json: unknown): Iterable<TextRecord> {
  const elements = valueAt(json, "orbit.elements");
  if (Array.isArray(elements)) return [lookupRecord(json, elements)];
  if (isFields(json) && Array.isArray(json.fields) && Array.isArray(json.data))
    return queryRecords(json.fields, json.data);
  return jsonRecords(json);
}

function* entriesOf(text: string, field: string): Generator<Entry<SmallBody>> {
  if (isHorizons(text)) {
    yield horizonsEntry(text, field);
    return;
  }
  const isJson = /^[[{]/.test(stripCodeFence(text));
  const records = isJson
    ? recordsInJson(parseJsonText(stripCodeFence(text), field, "The text"))
    : tableRecords(text, field, (keys) => keys.includes("E") && keys.includes("I"));
  let found = false;
  for (const record of records) {
    if (!record.fields.has("E") && !record.fields.has("I")) continue;
    found = true;
    yield recordEntry(record);
  }
  if (!found && !isJson) yield* mpcEntries(text);
}

const lastEntries = new TextMemo<Entry<SmallBody>[]>();

/** Every body in a text; there is at least one. */
export function smallBodyEntries(text: string, field: string): Entry<SmallBody>[] {
  const entries = lastEntries.get(text, field, () => {
    checkTextSize(text, field);
    return collectEntries(entriesOf(text, field), field);
  });
  if (entries.length > 0) return entries;
  throw new InputError(
    field,
    "No elements of an asteroid or a comet were found. Paste a Horizons table of elements, the Small-Body Database's " +
      "JSON or CSV, or lines from the Minor Planet Center.",
  );
}

/** The selected body. Errors fall on `<parent>.text` and `<parent>.select`. */
export function readSmallBody(text: string, select: Selection | undefined, parent: string): SmallBody {
  const field = `${parent}.text`;
  const entries = selectEntries(smallBodyEntries(text, field), select, `${parent}.select`, "bodies");
  const { values, warnings } = readEntries(entries, field);
  const latest = values.reduce((best, body) => (body.epochJd >= best.epochJd ? body : best));
  if (values.length > 1) warnings.push(`The text has ${values.length} orbits for this body, and the latest was used.`);
  return { ...latest, warnings: [...latest.warnings, ...warnings] };
}
