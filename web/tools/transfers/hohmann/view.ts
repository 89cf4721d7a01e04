import { radiansPerDegree } from "../../../formats/angles.ts";
import { showNumber } from "../../../formats/display.ts";
import { recordsTable, seriesTable } from "../../../formats/table.ts";
import type { Mark } from "../../../plots/figure.ts";
import type { ResultOf } from "../../list.ts";
import * as out from "../../outputs.ts";
import type { Action, FigurePanel, Report, TablePanel, ViewContext } from "../../view.ts";
import { type EndTitles, endTitles } from "../bodies.ts";
import { propagateAction } from "../follow-ups.ts";
import { circularMembers, hohmannResult, separateBurnMembers } from "./result.ts";

type Hohmann = ResultOf<"hohmann">;

/** The textbook's sketch, to scale: departure on the +x axis, and the target where it must then be. */
function sketchPanel(result: Hohmann, ends: EndTitles): FigurePanel {
  const { fromSemiMajorAxisAu: first, toSemiMajorAxisAu: second, circular } = result;
  const inAu = (km: number): number => km / result.constants.auKm;
  const [xAu, yAu] = [result.path.xKm.map(inAu), result.path.yKm.map(inAu)];
  const phaseRad = circular.phaseAngleDeg * radiansPerDegree;
  const target = [second * Math.cos(phaseRad), second * Math.sin(phaseRad)] as const;
  const burn = (label: string, value: number): string =>
    `${label}, ${showNumber(value, circularMembers.totalDeltaVKmS)} km/s`;
  const marks: Mark[] = [
    { type: "circle", centre: [0, 0], radius: first, name: ends.from, colour: 0, dash: "solid", weight: "thin" },
    { type: "circle", centre: [0, 0], radius: second, name: ends.to, colour: 1, dash: "solid", weight: "thin" },
    { type: "line", x: [first, 0, target[0]], y: [0, 0, target[1]], colour: "muted", dash: "dotted", weight: "thin" },
    { type: "line", x: xAu, y: yAu, name: "Transfer", colour: "ink", weight: "bold" },
    { type: "points", x: [0], y: [0], colour: "sun", symbol: "circle", size: "large" },
    {
      type: "points",
      x: [first],
      y: [0],
      labels: [burn("Departure", circular.departureDeltaVKmS)],
      colour: 0,
      symbol: "circle",
    },
    {
      type: "points",
      x: [-second],
      y: [0],
      labels: [burn("Arrival", circular.arrivalDeltaVKmS)],
      colour: 1,
      symbol: "circle",
    },
    { type: "points", x: [target[0]], y: [target[1]], labels: [`${ends.to} at departure`], colour: 1, symbol: "ring" },
  ];
  return {
    id: "sketch",
    figure: {
      kind: "chart",
      title: `${ends.from} to ${ends.to}, between circular orbits`,
      description: `Half an ellipse from ${showNumber(first, { digits: 4 })} au to ${showNumber(second, { digits: 4 })} au. The target leads by ${showNumber(circular.phaseAngleDeg, { decimals: 1 })}° at departure.`,
      x: { label: "x", unit: "au" },
      panels: [{ y: { label: "y", unit: "au" }, marks }],
      equalAspect: true,
    },
    data: seriesTable(
      "Transfer ellipse",
      { xAu, yAu },
      { xAu: { label: "x", unit: "au" }, yAu: { label: "y", unit: "au" } },
    ),
  };
}

function circlesPanel({ circular, combined }: Hohmann): TablePanel {
  const rows = [
    { model: "Coplanar", ...circular },
    { model: "With the plane change split between the burns", ...combined },
  ];
  return {
    id: "circles",
    table: recordsTable("Between circular orbits", rows, {
      model: { label: "Transfer" },
      ...out.pick(circularMembers, "departureDeltaVKmS", "arrivalDeltaVKmS", "totalDeltaVKmS"),
    }),
    note: `The first burn's share of the plane change is ${showNumber(combined.departurePlaneChangeDeg, { decimals: 3 })}°.`,
  };
}

function ellipsesPanel(result: Hohmann): TablePanel {
  const rows = (["resizeLast", "resizeFirst", "planeLast"] as const).map((name) => ({
    order: hohmannResult[name].label,
    ...result[name],
  }));
  return {
    id: "ellipses",
    table: recordsTable("Between the true ellipses, by separate burns", rows, {
      order: { label: "Order" },
      ...separateBurnMembers,
    }),
  };
}

/** Two synodic periods of departures from next year on, so that at least one whole window shows. */
function porkchopAction({ inputs, result: { circular } }: ViewContext<"hohmann">): Action {
  const year = new Date().getUTCFullYear() + 1;
  const years = Math.min(Math.ceil((2 * circular.synodicPeriodDays) / 365.25) || 2, 10);
  const days = Math.min(circular.timeOfFlightDays, 50_000);
  const ranges = {
    departure: { start: `${year}-01-01`, end: `${year + years}-01-01`, count: 400 },
    timeOfFlight: { minDays: Math.ceil(0.3 * days), maxDays: Math.ceil(2 * days) },
  };
  return { label: "Find launch windows", open: { tool: "porkchop", inputs: { ...inputs, ...ranges } } };
}

export function hohmannView(context: ViewContext<"hohmann">): Report {
  const { inputs, result } = context;
  const { circular } = result;
  return {
    headline: [
      { ...circularMembers.totalDeltaVKmS, value: circular.totalDeltaVKmS, note: "coplanar circular orbits" },
      { ...circularMembers.timeOfFlightDays, value: circular.timeOfFlightDays },
      { ...circularMembers.phaseAngleDeg, value: circular.phaseAngleDeg, note: "the target's lead" },
      { ...circularMembers.synodicPeriodDays, value: circular.synodicPeriodDays },
      { ...hohmannResult.relativeInclinationDeg, value: result.relativeInclinationDeg },
    ],
    actions: [
      porkchopAction(context),
      ...propagateAction("Propagate the transfer ellipse", result.orbit, result.constants, {
        durationDays: circular.timeOfFlightDays,
      }),
    ],
    panels: [sketchPanel(result, endTitles(inputs)), circlesPanel(result), ellipsesPanel(result)],
  };
}
