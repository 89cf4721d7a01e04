import { recordsTable, seriesColumn, type Table } from "../../../formats/table.ts";
import type { Line, Mark, Rectangles } from "../../../plots/figure.ts";
import { metresPerSecond } from "../../earth-orbits/facts.ts";
import type { ResultOf } from "../../list.ts";
import type { Fact, FigurePanel, TablePanel, View, ViewContext } from "../../view.ts";
import { decayTable } from "./tool.ts";

type Result = ResultOf<"lifetime">;
type Estimate = Result["mean"];

const levels = [
  { key: "low", name: "Low activity", colour: 2 },
  { key: "mean", name: "Mean activity", colour: 0 },
  { key: "high", name: "High activity", colour: 1 },
] as const;

/** The model's error is a tenth or more, so a lifetime gets two digits. */
function roundedLifetime({ lifetimeYears }: Estimate): { value: string; unit: string } {
  if (Number.isNaN(lifetimeYears)) return { value: "over 200", unit: "years" };
  const [amount, unit] = lifetimeYears < 0.25 ? [365.25 * lifetimeYears, "days"] : [lifetimeYears, "years"];
  return { value: amount < 99.5 ? amount.toPrecision(2) : String(Number(amount.toPrecision(2))), unit };
}

/** The day, the month or the year, as far as the lifetime's digits reach. */
function roundedReentry({ lifetimeYears, reentryDate }: Estimate): string | null {
  if (lifetimeYears < 0.25) return reentryDate?.slice(0, 10) ?? null;
  return reentryDate?.slice(0, lifetimeYears < 3 ? 7 : 4) ?? null;
}

function lifetimeFact(label: string, estimate: Estimate): Fact {
  const date = roundedReentry(estimate);
  return { label, ...roundedLifetime(estimate), note: date ? `re-entry about ${date}` : "still in orbit" };
}

function errorNote({ history, lifetimeYears }: Estimate): string {
  const perigeeKm = history.perigeeAltitudeKm[0] ?? 0;
  const apogeeKm = history.apogeeAltitudeKm[0] ?? 0;
  const measured = (percent: number, orbits: string): string =>
    `Against a full propagation at the same solar flux, the method was off by up to ${percent}% for ${orbits}.`;
  if (apogeeKm > 2000) return measured(28, "orbits that reach as high as 10,000 km");
  if (apogeeKm - perigeeKm > 100) return measured(14, "eccentric orbits that reach up to 2,000 km");
  if (lifetimeYears < 0.5) return measured(17, "circular orbits that last only weeks");
  const untested = lifetimeYears <= 10 ? "" : " Longer lifetimes were not tested.";
  return measured(9, "circular orbits that last up to 10 years") + untested;
}

/** The three histories, one after another. */
function allDecaysTable(result: Result): Table {
  const tables = levels.map(({ key }) => decayTable(result[key].history, ""));
  const { rowCount, columns } = decayTable(result.mean.history, "");
  const levelOf = (row: number): number => Math.floor(row / rowCount);
  return {
    title: "Decay by solar activity",
    rowCount: levels.length * rowCount,
    columns: [
      { key: "solarActivity", label: "Solar activity", cell: (row) => levels[levelOf(row)]?.key ?? null },
      ...columns.map((column, k) => ({
        ...column,
        cell: (row: number) => tables[levelOf(row)]?.columns[k]?.cell(row % rowCount) ?? null,
      })),
    ],
  };
}

function decayPanel({ result, toggle }: ViewContext<"lifetime">): FigurePanel {
  const linesOf = (series: keyof Estimate["history"], label?: string): Line[] =>
    levels.map(({ key, name, colour }) => ({
      type: "line",
      x: result[key].history.timeYears,
      y: result[key].history[series],
      name,
      colour,
      ...(label && key === "mean" && { label }),
    }));
  const { perigeeAltitudeKm, apogeeAltitudeKm } = result.mean.history;
  const isEccentric = (apogeeAltitudeKm[0] ?? 0) - (perigeeAltitudeKm[0] ?? 0) > 1;
  const altitudes = isEccentric
    ? [...linesOf("apogeeAltitudeKm", "Apogee"), ...linesOf("perigeeAltitudeKm", "Perigee")]
    : linesOf("perigeeAltitudeKm");

  // A mark far beyond the longest lifetime would squeeze the curves into a corner.
  const longestYears = Math.max(...levels.map(({ key }) => result[key].history.timeYears.at(-1) ?? 0));
  const farMarks = toggle("far-marks", "Always mark 5 and 25 years", false);
  const rules = [5, 25]
    .filter((years) => farMarks.value || years < 3 * longestYears)
    .map((years): Mark => ({ type: "rule", axis: "x", value: years, label: `${years} years` }));
  const { value, unit } = roundedLifetime(result.mean);
  return {
    id: "decay",
    settings: 3 * longestYears > 25 ? [] : [farMarks],
    figure: {
      kind: "chart",
      title: "Decay of the orbit",
      description: `Under mean solar activity the orbit lasts ${value} ${unit}. It falls fastest when the flux is high.`,
      x: { label: "Time from the epoch", unit: "years", domain: [0, null] },
      panels: [
        {
          y: { label: isEccentric ? "Mean altitude" : "Mean perigee and apogee", unit: "km" },
          marks: [...rules, ...altitudes],
        },
        { y: { label: "F10.7", unit: "sfu" }, height: 0.45, marks: linesOf("solarFluxSfu") },
      ],
    },
    data: allDecaysTable(result),
  };
}

function dragMakeUpPanel(result: Result): FigurePanel {
  const bars = levels.map(
    ({ key, name, colour }, place): Rectangles => ({
      type: "rectangles",
      name,
      colour,
      boxes: Array.from(metresPerSecond(result[key].annualDeltaVKmS), (deltaVMS, year) => ({
        x: [year + 0.61 + 0.26 * place, year + 0.87 + 0.26 * place],
        y: [0, deltaVMS],
        readout: `Year ${year + 1}: ${deltaVMS.toPrecision(2)} m/s`,
      })),
    }),
  );
  const years = Array.from(result.mean.annualDeltaVKmS, (_, year) => year + 1);
  const maxDeltaVMS = 1000 * Math.max(...result.mean.annualDeltaVKmS);
  return {
    id: "drag-make-up",
    figure: {
      kind: "chart",
      title: "Annual drag make-up Δv",
      description: `Under mean solar activity, the maximum over ${years.length} years is ${maxDeltaVMS.toPrecision(2)} m/s.`,
      x: { label: "Year from the epoch", ticks: "integer" },
      aspect: 0.35,
      panels: [{ y: { label: "Δv", unit: "m/s", domain: [0, null] }, marks: bars }],
    },
    data: {
      title: "Annual drag make-up Δv",
      rowCount: years.length,
      columns: [
        seriesColumn("year", { label: "Year" }, years),
        ...levels.map(({ key, name }) =>
          seriesColumn(`${key}.annualDeltaVKmS`, { label: name, unit: "km/s", digits: 2 }, result[key].annualDeltaVKmS),
        ),
      ],
    },
  };
}

function disposalPanel(result: Result): TablePanel {
  const rows = levels.map(({ key, name }) => ({ ...result[key], name, reentry: roundedReentry(result[key]) }));
  return {
    id: "disposal",
    table: recordsTable("Lifetime and the disposal rules", rows, {
      name: { label: "Solar activity" },
      lifetimeYears: { label: "Lifetime", unit: "years", digits: 2 },
      reentry: { label: "Re-entry date" },
      within5Years: { label: "Within 5 years" },
      within25Years: { label: "Within 25 years" },
    }),
  };
}

export const lifetimeView: View<"lifetime"> = (context) => ({
  headline: [
    lifetimeFact("Lifetime, mean activity", context.result.mean),
    lifetimeFact("Low activity", context.result.low),
    lifetimeFact("High activity", context.result.high),
  ],
  notes: [
    `This is an estimate. ${errorNote(context.result.mean)}`,
    "Low and high are not bounds: the solar cycles of the past would give from 0.4 to 2.4 times a CubeSat's mean lifetime.",
  ],
  panels: [decayPanel(context), disposalPanel(context.result), dragMakeUpPanel(context.result)],
});
