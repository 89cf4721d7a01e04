import type { Selection } from "../../formats/catalogue.ts";
import type { ElementSet } from "../../formats/element-set.ts";
import { InputError } from "../../formats/errors.ts";
import { readElementSet } from "../../formats/satellite-text.ts";
import type { Alternatives, Presentation } from "../field.ts";
import {
  type CheckedOf,
  choice,
  date,
  type GivenOf,
  group,
  type OptionalInput,
  optional,
  quantity,
  selection,
  text,
  vector,
} from "../fields.ts";
import { issTle, sentinelOmm } from "./sample-element-sets.ts";

// The input `orbit`, which every tool that follows a satellite shares.

function angle(label: string, help: string, presentation: Presentation = {}): OptionalInput<number> {
  return optional(quantity(label, { unit: "°", min: -360, max: 360, help, ...presentation }), 0);
}

/** Of the two anomalies, the form drops the empty one once the other is filled in. */
function unlessOnly(other: string, own: string): Presentation {
  return { when: (orbit) => orbit[own] !== undefined || orbit[other] === undefined };
}

export const selectField = optional(
  selection("Satellite", { help: "Its catalogue number or its name, where the text holds several." }),
);

const members = {
  semiMajorAxisKm: optional(
    quantity("Semi-major axis", {
      unit: "km",
      above: 0,
      max: 1e9,
      help: "From the body's centre, not its surface. About the Earth, at most 1,000,000 km.",
    }),
  ),
  eccentricity: optional(quantity("Eccentricity", { min: 0, below: 1, help: "0 is a circle." }), 0),
  perigeeAltitudeKm: optional(
    quantity("Perigee altitude", { unit: "km", min: -1e9, max: 1e9, help: "Above the equatorial radius." }),
  ),
  apogeeAltitudeKm: optional(
    quantity("Apogee altitude", { unit: "km", min: -1e9, max: 2e9, help: "The same as the perigee's on a circle." }),
  ),
  inclinationDeg: optional(quantity("Inclination", { unit: "°", min: 0, max: 180, help: "Over 90° is retrograde." })),
  raanDeg: angle("Ascending node Ω", "Its right ascension."),
  argumentOfPerigeeDeg: angle("Argument of perigee ω", "From the ascending node."),
  trueAnomalyDeg: angle(
    "True anomaly",
    "From the perigee to the satellite. Empty it to give the mean anomaly instead.",
    unlessOnly("meanAnomalyDeg", "trueAnomalyDeg"),
  ),
  meanAnomalyDeg: angle(
    "Mean anomaly",
    "The share of the period since perigee, times 360°. Empty it to give the true anomaly instead.",
    unlessOnly("trueAnomalyDeg", "meanAnomalyDeg"),
  ),
  kind: optional(
    choice(
      "Kind of elements",
      { osculating: "Osculating", mean: "Mean" },
      {
        help: "Osculating elements hold at one instant. Mean ones, as in a design, are averages over a revolution under J2.",
      },
    ),
    "osculating",
  ),
  positionKm: optional(vector("Position", { unit: "km", min: -1e12, max: 1e12, help: "In the chosen frame." })),
  velocityKmS: optional(vector("Velocity", { unit: "km/s", min: -1e6, max: 1e6, help: "In the chosen frame." })),
  tle: optional(text("TLE", { holds: "tle", help: "One or more two-line element sets, with or without name lines." })),
  omm: optional(text("OMM", { holds: "omm", help: "One or more SGP4 element sets as KVN, XML, JSON or CSV." })),
  select: selectField,
  epoch: optional(
    date("Epoch", {
      defaultText: "automatic",
      help: "When the elements or the state hold. A TLE or OMM is carried to this date by SGP4. If left out, it is the set's own epoch, or else 2000-01-01 12:00.",
    }),
  ),
};

const anglesAndKind = ["raanDeg", "argumentOfPerigeeDeg", "trueAnomalyDeg", "meanAnomalyDeg", "kind"];

const alternatives: Alternatives[] = [
  {
    label: "Given as",
    options: [
      {
        label: "Elements",
        start: { semiMajorAxisKm: 7000, inclinationDeg: 51.6 },
        also: ["eccentricity", ...anglesAndKind],
      },
      {
        label: "Altitudes",
        start: { perigeeAltitudeKm: 500, apogeeAltitudeKm: 500, inclinationDeg: 51.6 },
        also: anglesAndKind,
      },
      { label: "State", start: { positionKm: [7000, 0, 0], velocityKmS: [0, 4.7, 5.9] } },
      { label: "TLE", start: { tle: issTle }, also: ["select"] },
      { label: "OMM", start: { omm: sentinelOmm }, also: ["select"] },
    ],
  },
];

export const orbitField = group("Orbit", members, { alternatives });

/** For a tool that also takes a hyperbola. */
export const conicField = group(
  "Orbit",
  {
    ...members,
    semiMajorAxisKm: optional(
      quantity("Semi-major axis", {
        unit: "km",
        min: -1e12,
        max: 1e9,
        help: "From the body's centre. Negative on a hyperbola.",
      }),
    ),
    eccentricity: optional(
      quantity("Eccentricity", { min: 0, max: 1e6, help: "0 is a circle; over 1, a hyperbola." }),
      0,
    ),
  },
  { alternatives },
);

export type GivenOrbit = GivenOf<typeof orbitField>;
type CheckedOrbit = CheckedOf<typeof orbitField>;
export type OrbitRequest = Omit<CheckedOrbit, "tle" | "omm" | "select"> & { tle?: ElementSet; omm?: ElementSet };

export function refuseSelection(select: Selection | undefined, parent: string): void {
  if (select === undefined) return;
  throw new InputError(`${parent}.select`, "Only a text of TLEs or OMMs has satellites to select from. Remove this.");
}

/** The orbit as the core takes it: a text becomes the numbers of one element set. */
export function orbitRequest({ tle, omm, select, ...rest }: CheckedOrbit): OrbitRequest {
  const given = tle ?? omm;
  if (given === undefined) {
    refuseSelection(select, "orbit");
    return rest;
  }
  const other = Object.entries({ ...rest, omm: tle === undefined ? undefined : omm }).find(
    ([key, value]) => key !== "epoch" && value !== undefined,
  );
  const format = tle === undefined ? "omm" : "tle";
  if (other) throw new InputError("orbit", `The orbit has both ${format} and ${other[0]}. Keep one form of it.`);
  return { ...rest, [format]: readElementSet(format, given, select, "orbit") };
}
