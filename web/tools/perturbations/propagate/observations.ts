import { readEntries } from "../../../formats/catalogue.ts";
import type { ElementSet } from "../../../formats/element-set.ts";
import { InputError } from "../../../formats/errors.ts";
import { horizonsValue, readHorizons } from "../../../formats/horizons.ts";
import { selectedSatellite } from "../../../formats/satellite-text.ts";
import { type CheckedOf, group, optional, text } from "../../fields.ts";
import { refuseSelection, selectField } from "../../shared/orbit.ts";

// The input `observations`: the records of a real satellite, to hold a model against.

const maxRecords = 100_000;

export const observationsField = group(
  "Observations",
  {
    tle: optional(text("TLE history", { holds: "tle", help: "Up to 100,000 two-line sets of one satellite." })),
    omm: optional(text("OMM history", { holds: "omm", help: "Up to 100,000 sets as KVN, XML, JSON or CSV." })),
    horizons: optional(
      text("Horizons table", {
        holds: "horizons-earth",
        help: "Osculating elements about the Earth, with the header.",
      }),
    ),
    select: selectField,
  },
  {
    help: "Real records to compare with. With no orbit the run starts at the first, and with no duration it ends at the last.",
    historyReplaces: ["orbit", "durationDays", "durationS", "stepS", "burns", "analysis"],
    alternatives: [
      {
        label: "Given as",
        options: [
          { label: "TLEs", start: { tle: "" }, also: ["select"] },
          { label: "OMMs", start: { omm: "" }, also: ["select"] },
          { label: "Horizons", start: { horizons: "" } },
        ],
      },
    ],
  },
);

/** To stand beside the differences. */
export const observationsCaveat =
  "Element sets are fits, not measurements. If the orbit is eccentric, the semi-major axis that SGP4 gives can be " +
  "wrong by kilometres, and that by itself puts the model 100 km or more ahead or behind each day.";

interface HorizonsRequest {
  muKm3S2: number;
  ecliptic: boolean;
  records: Record<
    | "julianDateTdb"
    | "periapsisKm"
    | "eccentricity"
    | "inclinationDeg"
    | "raanDeg"
    | "argumentOfPeriapsisDeg"
    | "trueAnomalyDeg",
    number
  >[];
}

export interface ObservationsRequest {
  tle?: ElementSet[];
  omm?: ElementSet[];
  horizons?: HorizonsRequest;
  warnings: string[];
}

function checkRecordCount(count: number, field: string): void {
  if (count > maxRecords) throw new InputError(field, "There are too many records. The limit is 100,000.");
}

function horizonsRequest(source: string): ObservationsRequest {
  const field = "observations.horizons";
  const { muKm3S2, ecliptic, unitKm, rows } = readHorizons(source, "earth", field);
  if (!(muKm3S2 > 0)) throw new InputError(field, 'This Horizons table has no "Keplerian GM". Paste its whole header.');
  const records: HorizonsRequest["records"] = [];
  const errors: InputError[] = [];
  for (const row of rows) {
    const value = (label: string): number => horizonsValue(row, label, field);
    try {
      records.push({
        julianDateTdb: row.julianDate,
        periapsisKm: value("QR") * unitKm,
        eccentricity: value("EC"),
        inclinationDeg: value("IN"),
        raanDeg: value("OM"),
        argumentOfPeriapsisDeg: value("W"),
        trueAnomalyDeg: value("TA"),
      });
    } catch (error) {
      if (!(error instanceof InputError) || errors.push(error) > 1000) throw error;
    }
    checkRecordCount(records.length, field);
  }
  const [first] = errors;
  if (first && records.length === 0) throw first;
  const warnings = first ? [`Damaged records were left out: ${errors.length}. ${first.message}`] : [];
  return { horizons: { muKm3S2, ecliptic, records }, warnings };
}

/** The observations as the core takes them. */
export function observationsRequest({
  tle,
  omm,
  horizons,
  select,
}: CheckedOf<typeof observationsField>): ObservationsRequest {
  const [source, another] = [tle, omm, horizons].filter((given) => given !== undefined);
  if (source === undefined || another !== undefined) {
    throw new InputError("observations", "Give exactly one text of observations: tle, omm or horizons.");
  }
  if (horizons !== undefined) {
    refuseSelection(select, "observations");
    return horizonsRequest(horizons);
  }
  const format = tle === undefined ? "omm" : "tle";
  const entries = selectedSatellite(format, source, select, "observations");
  checkRecordCount(entries.length, `observations.${format}`);
  const { values, warnings } = readEntries(entries, `observations.${format}`);
  return { [format]: values, warnings: [...new Set(values.flatMap((set) => set.warnings)), ...warnings] };
}
