import { InputError } from "./errors.ts";

/** A trajectory, with one state for each UTC date. */
export interface Ephemeris {
  objectName: string;
  /** The international designator, if there is one: 1998-067A. */
  objectId?: string;
  centerName: string;
  /** A frame of the SANA registry, such as GCRF, TEME, TOD or ICRF. */
  frame: string;
  /** For a frame that is frozen at one date. */
  frameEpoch?: string;
  comments?: string[];
  dates: readonly string[];
  xKm: ArrayLike<number>;
  yKm: ArrayLike<number>;
  zKm: ArrayLike<number>;
  vxKmS: ArrayLike<number>;
  vyKmS: ArrayLike<number>;
  vzKmS: ArrayLike<number>;
}

const statesPerChunk = 5000;

/** A CCSDS Orbit Ephemeris Message, version 2, in its keyword form (CCSDS 502.0-B-2, section 5). */
export function toOem(ephemeris: Ephemeris, created: Date = new Date()): string {
  return [...oemChunks(ephemeris, created)].join("");
}

/** The same text in pieces, for a `Blob` or a stream. States that are not finite are left out. */
export function* oemChunks(ephemeris: Ephemeris, created: Date = new Date()): Generator<string> {
  const { dates, xKm, yKm, zKm, vxKmS, vyKmS, vzKmS } = ephemeris;
  const stateAt = (row: number): number[] =>
    [xKm, yKm, zKm, vxKmS, vyKmS, vzKmS].map((each) => each[row] ?? Number.NaN);
  const isUsable = (_: string, row: number): boolean => stateAt(row).every(Number.isFinite);
  const start = dates.find(isUsable);
  const stop = dates.findLast(isUsable);
  if (!start || !stop) throw new InputError("dates", "There is no state to export.");

  yield header(ephemeris, start, stop, created);
  for (let first = 0; first < dates.length; first += statesPerChunk) {
    const lines = dates.slice(first, first + statesPerChunk).map((date, offset) => {
      const state = stateAt(first + offset);
      return state.every(Number.isFinite) ? `${epoch(date)} ${state.map(floatingPoint).join(" ")}\n` : "";
    });
    yield lines.join("");
  }
}

function header(ephemeris: Ephemeris, start: string, stop: string, created: Date): string {
  const { objectName, objectId = "", centerName, frame, frameEpoch, comments = [] } = ephemeris;
  const lines = [
    "CCSDS_OEM_VERS = 2.0",
    `CREATION_DATE = ${created.toISOString().slice(0, 19)}`,
    "ORIGINATOR = OSCULATE",
    "",
    "META_START",
    ...comments.map((comment) => `COMMENT ${oneLine(comment)}`),
    `OBJECT_NAME = ${keywordValue(objectName)}`,
    `OBJECT_ID = ${keywordValue(objectId)}`,
    `CENTER_NAME = ${keywordValue(centerName).toUpperCase()}`,
    `REF_FRAME = ${keywordValue(frame).toUpperCase()}`,
    ...(frameEpoch ? [`REF_FRAME_EPOCH = ${epoch(frameEpoch)}`] : []),
    "TIME_SYSTEM = UTC",
    `START_TIME = ${epoch(start)}`,
    `STOP_TIME = ${epoch(stop)}`,
    "META_STOP",
  ];
  return `${lines.join("\n")}\n\n`;
}

/** The standard allows printable ASCII only, in lines of at most 254 characters. */
function oneLine(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/\s+/g, " ")
    .replace(/[^ -~]/gu, "?")
    .trim()
    .slice(0, 230);
}

/** Readers take what stands in square brackets for a unit, and some split a line at every equals sign. */
function keywordValue(text: string): string {
  return oneLine(text).replaceAll("[", "(").replaceAll("]", ")").replaceAll("=", "-") || "UNKNOWN";
}

function epoch(iso: string): string {
  return iso.includes("T") ? iso.replace("Z", "") : `${iso}T00:00:00`;
}

/** Sixteen digits are the most that the standard allows. */
function floatingPoint(value: number): string {
  return value.toExponential(15);
}
