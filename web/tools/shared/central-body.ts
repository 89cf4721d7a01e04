import { type Fields, valueAt } from "../../formats/paths.ts";
import { choice, optional } from "../fields.ts";

// The inputs `centralBody` and `frame`.

export const centralBodyNames = {
  earth: "Earth",
  moon: "Moon",
  sun: "Sun",
  mercury: "Mercury",
  venus: "Venus",
  mars: "Mars",
  jupiter: "Jupiter",
  saturn: "Saturn",
  uranus: "Uranus",
  neptune: "Neptune",
  pluto: "Pluto",
} as const;

export type CentralBodyName = keyof typeof centralBodyNames;

export const frameNames = {
  gcrf: "GCRF (J2000)",
  "fixed-pole": "Fixed pole (textbook)",
  ecliptic: "Ecliptic of J2000",
  teme: "TEME",
  itrf: "ITRF (Earth-fixed)",
} as const;

export type FrameName = keyof typeof frameNames;

function orbitCentre(inputs: Fields): unknown {
  return valueAt(inputs, "orbit.centralBody") ?? "earth";
}

/** A field's `when`, for what serves only about these bodies. */
export function about(...bodies: CentralBodyName[]): (siblings: Fields, inputs: Fields) => boolean {
  return (_siblings, inputs) => bodies.some((body) => body === (inputs.centralBody ?? orbitCentre(inputs)));
}

export function notAbout(...bodies: CentralBodyName[]): (siblings: Fields, inputs: Fields) => boolean {
  return (siblings, inputs) => !about(...bodies)(siblings, inputs);
}

export const aboutEarth = about("earth");

export const centralBodyField = optional(
  choice("Central body", centralBodyNames, {
    help: "Inclinations count from its equator, or about the Sun and Pluto from the ecliptic. An orbit given about another body is moved to this one.",
    defaultText: "the orbit's, or else the Earth",
    defaultFor: (_siblings, inputs) => orbitCentre(inputs),
  }),
);

/** A tool's `centralBody` as the core takes it, which must know whether it was given. */
export function centralBodyRequest(centralBody: CentralBodyName | undefined): {
  centralBody?: CentralBodyName;
  moveToCentralBody?: boolean;
} {
  return centralBody ? { centralBody, moveToCentralBody: true } : {};
}

const { gcrf, "fixed-pole": fixedPole, ecliptic } = frameNames;

export const frameField = optional(
  choice(
    "Frame",
    { gcrf, "fixed-pole": fixedPole, ecliptic },
    {
      help: "The axes of the results. About the Earth: the GCRF, with precession and nutation, or a pole fixed along z, as in textbooks. About the Sun and Pluto: the ecliptic. About other bodies: the fixed pole.",
      defaultText: "the orbit's, or else the GCRF about the Earth",
      when: aboutEarth,
    },
  ),
);

/** "Mars", "the Moon". */
export function bodyInSentence(body: CentralBodyName): string {
  return `${["earth", "moon", "sun"].includes(body) ? "the " : ""}${centralBodyNames[body]}`;
}

/** "GCRF", or "Equator of Mars": for the label of a vector or a figure. */
export function frameTitle({
  centralBody = "earth",
  frame = "gcrf",
}: {
  centralBody?: CentralBodyName | undefined;
  frame?: FrameName | undefined;
}): string {
  if (centralBody === "earth") return frame === "gcrf" ? "GCRF" : "Equator of the epoch";
  return `Equator of ${bodyInSentence(centralBody)}`;
}
