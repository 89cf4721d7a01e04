import type { Fields } from "../../formats/paths.ts";
import { choice, optional } from "../fields.ts";

// The inputs `centralBody` and `frame`.

export const centralBodyNames = {
  earth: "Earth",
  moon: "Moon",
  mercury: "Mercury",
  venus: "Venus",
  mars: "Mars",
  jupiter: "Jupiter",
  saturn: "Saturn",
  uranus: "Uranus",
  neptune: "Neptune",
} as const;

export type CentralBodyName = keyof typeof centralBodyNames;

/** A field's `when`, for what serves only the Earth. */
export function aboutEarth(_siblings: Fields, { centralBody }: Fields): boolean {
  return (centralBody ?? "earth") === "earth";
}

export function aboutMoon(_siblings: Fields, { centralBody }: Fields): boolean {
  return centralBody === "moon";
}

export const centralBodyField = optional(
  choice("Central body", centralBodyNames, {
    help: "About any body but the Earth, inclinations count from that body's own equator.",
  }),
  "earth",
);

export const frameField = optional(
  choice(
    "Frame",
    { gcrf: "GCRF (J2000)", "fixed-pole": "Fixed pole (textbook)" },
    {
      help: "In the GCRF the Earth's axis precesses and nods. The fixed pole keeps it along z, as coursework assumes, and is the only frame about other bodies.",
      defaultText: "GCRF",
      when: aboutEarth,
    },
  ),
);

/** "GCRF", or "Equator of Mars": for the label of a vector or a figure. */
export function frameTitle(inputs: {
  centralBody?: CentralBodyName | undefined;
  frame?: "gcrf" | "fixed-pole" | undefined;
}): string {
  const { centralBody = "earth", frame = "gcrf" } = inputs;
  if (centralBody === "earth") return frame === "gcrf" ? "GCRF" : "Equator of the epoch";
  return `Equator of ${centralBody === "moon" ? "the " : ""}${centralBodyNames[centralBody]}`;
}
