import type { Fields } from "../../formats/paths.ts";
import { choice, flag, type GivenOf, group, optional, quantity, vector } from "../fields.ts";
import { aboutEarth, aboutMoon } from "./central-body.ts";

// The input `forces`.

const gravity = group(
  "Gravity field",
  {
    degree: quantity("Degree", {
      whole: true,
      min: 2,
      max: 70,
      help: "2 is J2 alone. Higher degrees, from EGM96, serve only the Earth.",
    }),
    order: optional(
      quantity("Order", {
        whole: true,
        min: 0,
        max: 70,
        help: "Up to the degree. 0 keeps only the zonal terms, which do not depend on longitude.",
        when: aboutEarth,
      }),
      0,
    ),
  },
  { start: { degree: 2 }, help: "The body's oblateness, and finer detail." },
);

export const spacecraftMembers = {
  areaM2: quantity("Area", { unit: "m²", above: 0, max: 1e12, help: "The mean cross-section." }),
  massKg: quantity("Mass", { unit: "kg", above: 0, max: 1e15 }),
};

export const dragCoefficientField = optional(quantity("Drag coefficient", { above: 0, max: 10 }), 2.2);

function followsTheSun({ model }: Fields): boolean {
  return model === "solar";
}

const drag = group(
  "Drag",
  {
    model: optional(
      choice(
        "Atmosphere",
        { exponential: "Exponential", "harris-priester": "Harris-Priester", solar: "Following the Sun's activity" },
        { help: "Harris-Priester adds the daytime bulge. Only the last changes over the solar cycle." },
      ),
      "exponential",
    ),
    ...spacecraftMembers,
    dragCoefficient: dragCoefficientField,
    corotation: optional(flag("The air turns with the Earth", { advanced: true }), true),
    exponent: optional(
      quantity("Bulge exponent", {
        min: 2,
        max: 6,
        help: "Harris-Priester only: 2 suits low inclinations, and 6 polar orbits.",
        when: ({ model }) => model === "harris-priester",
      }),
      4,
    ),
    solarActivity: optional(
      choice(
        "Solar activity",
        { cycle: "An 11-year cycle", constant: "Constant" },
        { help: "For the solar model only.", when: followsTheSun },
      ),
      "cycle",
    ),
    solarFluxSfu: optional(
      quantity("Solar flux F10.7", {
        unit: "sfu",
        min: 60,
        max: 250,
        help: "For the solar model only: the cycle's peak, or the constant level.",
        defaultText: "180 at a cycle's peak; 130 if constant",
        when: followsTheSun,
      }),
    ),
  },
  { start: { areaM2: 10, massKg: 1000 }, when: aboutEarth },
);

const radiation = group(
  "Radiation pressure",
  {
    ...spacecraftMembers,
    reflectivity: optional(
      quantity("Reflectivity", { above: 0, max: 2, help: "1 absorbs all the light, and 2 is a mirror." }),
      1.3,
    ),
    shadow: optional(
      choice("Shadow", { conical: "Conical, with penumbra", cylindrical: "Cylindrical", none: "None" }),
      "conical",
    ),
  },
  { start: { areaM2: 10, massKg: 1000 } },
);

export const localAxesChoices = { rsw: "RSW: radial, along, across", tnh: "TNH: velocity, inward, across" } as const;

const thrust = group(
  "Thrust",
  {
    axes: optional(choice("Axes", localAxesChoices), "rsw"),
    accelerationMS2: vector("Acceleration", {
      unit: "m/s²",
      min: -10,
      max: 10,
      components: ["R or T", "S or N", "W or H"],
      help: "Constant in those axes.",
    }),
  },
  { start: { accelerationMS2: [0, 0.0001, 0] } },
);

export const forcesField = optional(
  group(
    "Forces",
    {
      gravity: optional(gravity),
      sun: optional(flag("Sun's pull"), false),
      moon: optional(flag("Moon's pull", { when: aboutEarth }), false),
      earth: optional(flag("Earth's pull", { help: "For an orbit about the Moon.", when: aboutMoon }), false),
      drag: optional(drag),
      radiation: optional(radiation),
      thrust: optional(thrust),
    },
    { help: "With none, the motion is Kepler's, or SGP4's for a TLE or an OMM." },
  ),
);

export type GivenForces = NonNullable<GivenOf<typeof forcesField>>;

export const forceNames = {
  gravity: "Gravity field",
  sun: "Sun",
  moon: "Moon",
  earth: "Earth",
  drag: "Drag",
  radiation: "Radiation",
  thrust: "Thrust",
} as const;

export type ForceName = keyof typeof forceNames;

/** "J2, Moon and drag", or "two-body". */
export function forcesTitle({ gravity, ...others }: GivenForces = {}): string {
  const { degree, order = 0 } = gravity ?? {};
  const field = degree === 2 && order === 0 ? "J2" : `gravity ${degree} × ${order}`;
  const names = Object.entries(others)
    .filter(([, given]) => given)
    .map(([key]) => (/^(sun|moon|earth)$/.test(key) ? forceNames[key as ForceName] : key));
  return (gravity ? [field, ...names] : names).join(", ").replace(/, (?!.*, )/, " and ") || "two-body";
}
