import { utcDays } from "../../../formats/iso-date.ts";
import { recordsTable } from "../../../formats/table.ts";
import type { Interval, Line, Panel, Span } from "../../../plots/figure.ts";
import type { FigurePanel, TablePanel, View, ViewContext } from "../../view.ts";
import { lightingTable, season } from "./tool.ts";

type Context = ViewContext<"lighting">;

/** The whole clock for a node that goes round it, and otherwise no less than an hour, so that a steady one looks so. */
function localTimePanel(line: Line, seasons: Span): Panel {
  const hours = Array.from(line.y);
  const earliest = hours.reduce((min, value) => Math.min(min, value));
  const latest = hours.reduce((max, value) => Math.max(max, value));
  const middle = (earliest + latest) / 2;
  const clock = [0, 6, 12, 18, 24].map((value) => ({ value, label: String(value) }));
  const extent =
    latest - earliest > 12 ? { domain: [0, 24] as const, ticks: clock } : { include: [middle - 0.5, middle + 0.5] };
  return {
    y: { label: "LTAN", unit: "h", ...extent },
    height: 0.8,
    marks: [seasons, { ...line, wrap: [0, 24] }],
  };
}

function historyPanel({ result }: Context): FigurePanel {
  const { history } = result;
  const epochDays = utcDays(result.orbit.epoch);
  const x = history.timeDays.map((days) => epochDays + days);
  const line = (y: Float64Array): Line => ({ type: "line", x, y, colour: 0 });
  const intervals = result.eclipseFreeSeasons.map(
    ({ startDate, endDate }): Interval => [utcDays(startDate), utcDays(endDate)],
  );
  const seasons: Span = {
    type: "span",
    axis: "x",
    intervals,
    colour: "sun",
    ...(intervals[0] && { name: "No eclipses" }),
  };
  return {
    id: "history",
    figure: {
      kind: "chart",
      title: "Beta angle, eclipses and local time",
      description:
        `The beta angle runs from ${result.minimumBetaDeg.toFixed(1)}° to ${result.maximumBetaDeg.toFixed(1)}°, and ` +
        `the longest eclipse lasts ${result.maximumEclipseDurationMin.toFixed(1)} minutes.`,
      x: { label: "Date", unit: "UTC", scale: "date" },
      panels: [
        { y: { label: "Beta angle", unit: "°" }, marks: [seasons, line(history.betaDeg)] },
        { y: { label: "Eclipse", unit: "min", include: [0, 1] }, marks: [seasons, line(history.eclipseDurationMin)] },
        localTimePanel(line(history.localTimeOfAscendingNodeHours), seasons),
      ],
    },
    data: lightingTable(result),
  };
}

function seasonsPanel({ result }: Context): TablePanel {
  return {
    id: "seasons",
    table: recordsTable("Eclipse-free seasons", result.eclipseFreeSeasons, season),
    note: "A season that reaches an end of the run is cut off there.",
  };
}

export const lightingView: View<"lighting"> = (context) => {
  const { result } = context;
  const fraction = `${(100 * result.maximumEclipseFraction).toFixed(1)}% of an orbit`;
  return {
    headline: [
      { label: "Longest eclipse", value: result.maximumEclipseDurationMin, unit: "min", decimals: 1, note: fraction },
      { label: "Eclipse-free", value: result.eclipseFreeDays, unit: "days", decimals: 1 },
      { label: "Minimum beta angle", value: result.minimumBetaDeg, unit: "°", decimals: 2 },
      { label: "Maximum beta angle", value: result.maximumBetaDeg, unit: "°", decimals: 2 },
      { label: "Inclination", value: result.inclinationDeg, unit: "°", decimals: 3, note: "mean" },
    ],
    panels: [historyPanel(context), result.eclipseFreeSeasons.length > 0 && seasonsPanel(context)],
  };
};
