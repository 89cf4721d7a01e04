import { recordsTable } from "../../../formats/table.ts";
import { frameTitle } from "../../shared/central-body.ts";
import { anomalyHeadings, elementHeadings, placeHeadings, timeHeading } from "../../shared/history.ts";
import type { FactsPanel, Panel, TablePanel } from "../../view.ts";
import { burnsTable } from "../burns-table.ts";
import type { Context, Result } from "./rerun.ts";

const dateHeading = { label: "Date", unit: "UTC", date: "millisecond" } as const;

function endsPanel({ inputs, result }: Context): TablePanel {
  const ends = [
    { ...result.initial, point: "Start" },
    { ...result.final, point: "End" },
  ];
  return {
    id: "ends",
    note: `Osculating elements; frame: ${frameTitle(inputs)}.`,
    table: recordsTable("Start and end", ends, {
      point: { label: "Point" },
      ...elementHeadings,
      trueAnomalyDeg: anomalyHeadings.trueAnomalyDeg,
    }),
  };
}

function finalStatePanel({ inputs, result: { final, closestMoon } }: Context): FactsPanel {
  const frame = frameTitle(inputs);
  const moon = closestMoon && [
    { label: "Closest to the Moon", value: closestMoon.distanceKm, unit: "km", decimals: 1, note: "From its centre" },
    { label: "Closest on", value: closestMoon.date, date: "second", note: "UTC" } as const,
    { label: "Speed past the Moon", value: Math.hypot(...closestMoon.velocityKmS), unit: "km/s", decimals: 4 },
  ];
  return {
    id: "final",
    title: "State at the end",
    facts: [
      { label: "Position", value: final.positionKm, unit: "km", decimals: 3, note: frame },
      { label: "Velocity", value: final.velocityKmS, unit: "km/s", decimals: 6, note: frame },
      { ...placeHeadings.altitudeKm, value: final.altitudeKm, note: "Geodetic" },
      { ...placeHeadings.latitudeDeg, value: final.latitudeDeg, note: "Geodetic" },
      { ...placeHeadings.longitudeDeg, value: final.longitudeDeg, note: "East" },
      ...(moon ?? []),
    ],
  };
}

function eclipsesPanel({ events }: Result): TablePanel {
  const rows = events.eclipses.map((eclipse) => ({ ...eclipse, durationMin: (eclipse.endS - eclipse.startS) / 60 }));
  return {
    id: "eclipses",
    note: rows.length === 0 ? "The satellite is in sunlight throughout." : "Times count from the start of the run.",
    table: recordsTable("Eclipses", rows, {
      startS: { ...timeHeading, label: "Start" },
      umbraStartS: { ...timeHeading, label: "Umbra starts" },
      umbraEndS: { ...timeHeading, label: "Umbra ends" },
      endS: { ...timeHeading, label: "End" },
      durationMin: { label: "Duration", unit: "min", decimals: 2 },
    }),
  };
}

function nodesPanel({ choose, result: { events } }: Context): TablePanel {
  const titles = { ascendingNodes: "Ascending nodes", descendingNodes: "Descending nodes" };
  const chosen = choose("nodes", "Show", titles, "ascendingNodes");
  return {
    id: "nodes",
    settings: [chosen],
    table: recordsTable(titles[chosen.value], events[chosen.value], {
      timeS: timeHeading,
      date: dateHeading,
      longitudeDeg: placeHeadings.longitudeDeg,
      altitudeKm: placeHeadings.altitudeKm,
      raanDeg: elementHeadings.raanDeg,
    }),
  };
}

export function tablePanels(context: Context): (Panel | false | undefined)[] {
  const { inputs, result } = context;
  return [
    result.burns.length > 0 && { id: "burns", table: burnsTable("Burns", result.burns, result.constants.radiusKm) },
    endsPanel(context),
    finalStatePanel(context),
    inputs.events?.includes("eclipses") && eclipsesPanel(result),
    inputs.events?.includes("nodes") && nodesPanel(context),
  ];
}
