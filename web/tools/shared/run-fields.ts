import type { Alternatives } from "../field.ts";
import { choice, group, list, optional, quantity, vector } from "../fields.ts";
import { localAxesChoices } from "./forces.ts";

// The inputs that say how long and by what method an orbit is followed.

const longestRunDays = 3660;

export const durationMembers = {
  durationDays: optional(
    quantity("Duration", {
      unit: "days",
      above: 0,
      max: longestRunDays,
      help: "Give this or the duration in seconds.",
    }),
  ),
  durationS: optional(
    quantity("Duration", { unit: "s", above: 0, max: longestRunDays * 86_400, help: "Leap seconds count too." }),
  ),
};

/** For the `alternatives` of the group that has `durationMembers`. */
export const durationAlternatives: Alternatives = {
  label: "Duration in",
  options: [
    { label: "Days", start: { durationDays: 1 } },
    { label: "Seconds", start: { durationS: 86_400 } },
  ],
};

export const stepField = optional(
  quantity("Output step", {
    unit: "s",
    above: 0,
    max: 1e12,
    defaultText: "duration / 1000",
    help: "Spaces the samples, at most 1,000,000 steps. It has no effect on accuracy or on events.",
  }),
);

export const methodNames = {
  cowell: "Cowell",
  "gauss-rsw": "Gauss (RSW)",
  "gauss-tnh": "Gauss (TNH)",
  equinoctial: "Equinoctial",
  sgp4: "SGP4",
} as const;

export const methodField = optional(
  choice("Method", methodNames, {
    defaultText: "automatic",
    help: "Left alone, it is SGP4 for a TLE or an OMM with no forces or burns, and otherwise Cowell's. The four numerical methods solve the same motion in different variables.",
  }),
);

export const accuracyMembers = {
  tolerance: optional(
    quantity("Tolerance", { min: 1e-15, max: 1e-6, advanced: true, help: "The integrator's relative error per step." }),
    1e-13,
  ),
  reentryAltitudeKm: optional(
    quantity("Re-entry altitude", {
      unit: "km",
      min: 0,
      max: 1000,
      advanced: true,
      defaultText: "100 about the Earth; else 0",
      help: "The run ends when the satellite falls to it.",
    }),
  ),
};

export const runLimits = [
  "1,000,000 output steps",
  "Every date of a run lies in 1900 to 2100",
  "1,000,000 revolutions, which only unusual constants can reach",
] as const;

const burn = group(
  "Burn",
  {
    timeS: optional(quantity("Time", { unit: "s", min: 0, max: longestRunDays * 86_400, help: "From the start." })),
    at: optional(
      choice("Place", {
        periapsis: "Periapsis",
        apoapsis: "Apoapsis",
        "ascending-node": "Ascending node",
        "descending-node": "Descending node",
      }),
    ),
    count: optional(
      quantity("Passage", {
        whole: true,
        min: 1,
        max: 100_000,
        help: "Which passage of that place, counted from 1 s after the burn before, or after the start.",
      }),
      1,
    ),
    deltaVKmS: vector("Δv", { unit: "km/s", min: -100, max: 100, components: ["R, T or x", "S, N or y", "W, H or z"] }),
    axes: optional(choice("Axes", { ...localAxesChoices, inertial: "x, y, z of the frame" }), "rsw"),
  },
  {
    start: { at: "apoapsis", deltaVKmS: [0, 0.05, 0] },
    alternatives: [
      {
        label: "When",
        options: [
          { label: "At a time", start: { timeS: 0 } },
          { label: "At a place", start: { at: "apoapsis" }, also: ["count"] },
        ],
      },
    ],
  },
);

export const burnsField = optional(list("Burns", burn, { maxLength: 1000, help: "Impulses, flown in this order." }));
