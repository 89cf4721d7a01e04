import * as out from "../../outputs.ts";
import { arcMembers, heliocentricElements, legPaths } from "../../transfers/outputs.ts";
import { flybyResult } from "../flyby/result.ts";

const legMembers = {
  from: out.text("From"),
  to: out.text("To"),
  ...out.pick(
    arcMembers,
    "departure",
    "arrival",
    "timeOfFlightDays",
    "transferAngleDeg",
    "departureVInfKmS",
    "arrivalVInfKmS",
    "orbit",
  ),
  elements: heliocentricElements,
  ...legPaths,
};

const flybyMembers = {
  body: out.text("Body"),
  date: out.date("Date"),
  ...flybyResult,
  warnings: out.list(out.text("Warnings")),
  constants: out.group(
    "Constants",
    {
      sunMuKm3S2: out.number("The Sun's μ"),
      auKm: out.number("Astronomical unit"),
      bodies: out.object("Bodies"),
    },
    "As in the whole result.",
  ),
};

export const trajectoryMembers = out.members({
  totalDeltaVKmS: out.number("Total Δv", { decimals: 4, help: "At departure, at the flybys and at arrival." }),
  ...out.pick(
    arcMembers,
    "timeOfFlightDays",
    "c3Km2S2",
    "departureVInfKmS",
    "arrivalVInfKmS",
    "departureDeltaVKmS",
    "arrivalDeltaVKmS",
  ),
  flybyDeltaVKmS: out.number("Δv at the flybys"),
  dates: out.list(out.date("Dates", "One for each body.")),
  legs: out.records("Legs", legMembers),
  flybys: out.records("Flybys", flybyMembers, "A result of `flyby` for each intermediate body."),
  evaluations: out.number("Evaluations", { decimals: 0, help: "Of the objective; for the grid, arcs solved." }),
});

const method = out.omissible(
  out.nullable(
    out.group("Method", trajectoryMembers, "Left out if it did not run; null if it found no feasible dates."),
  ),
);

export const flybySearchResult = {
  best: out.group("Best trajectory", trajectoryMembers, "The one of minimum Δv, by any method."),
  methods: out.group("Methods", {
    grid: out.presented(method, { label: "Grid" }),
    local: out.presented(method, { label: "Local" }),
    global: out.presented(method, { label: "Global" }),
  }),
  legRanges: out.records(
    "Ranges of the legs",
    { minDays: out.number("Minimum time of flight"), maxDays: out.number("Maximum time of flight") },
    "As given, or by default.",
  ),
  stepDays: out.number("Grid step", {
    help: "With the default step, a leg whose range holds no whole step takes its minimum time.",
    nan: "if no grid was searched",
  }),
  islandTotalsKmS: out.series("Total Δv of each island", {
    help: "The islands are the independent parts of the global search.",
    nan: "for an island that found no feasible dates",
  }),
};
