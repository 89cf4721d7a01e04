import { seriesTable } from "../../../formats/table.ts";
import type { Line, Rule } from "../../../plots/figure.ts";
import type { FactsPanel, FigurePanel, View, ViewContext } from "../../view.ts";
import { longitudeText } from "../facts.ts";
import { propagateAction } from "../follow-up.ts";
import { ringPanel } from "../geo-equilibrium/view.ts";
import { driftCycle } from "./tool.ts";

type Context = ViewContext<"geoStationKeeping">;

function cyclePanel({ inputs, result }: Context): FigurePanel {
  const { timeDays, offsetDeg } = result.drift;
  const edgeDeg = inputs.deadbandDeg / 2;
  const burnDays = [0, 1, 2, 3].map((cycle) => cycle * result.cycleDays);
  const arcs = burnDays
    .slice(0, -1)
    .map(
      (startDays): Line => ({ type: "line", x: timeDays.map((t) => startDays + t), y: offsetDeg, name: "Free drift" }),
    );
  return {
    id: "cycle",
    figure: {
      kind: "chart",
      title: `Three drift cycles at ${longitudeText(result.longitudeDeg)}`,
      description: `The satellite crosses the deadband and falls back along a parabola every ${result.cycleDays.toFixed(1)} days.`,
      x: { label: "Time", unit: "days" },
      panels: [
        {
          y: { label: "East of the slot's centre", unit: "°", domain: [-1.3 * edgeDeg, 1.3 * edgeDeg] },
          marks: [
            { type: "span", axis: "y", intervals: [[-edgeDeg, edgeDeg]], name: "Deadband" },
            ...arcs,
            { type: "points", x: burnDays, y: burnDays.map(() => offsetDeg[0] ?? 0), name: "Manoeuvre" },
          ],
        },
      ],
    },
    data: seriesTable(driftCycle.label, result.drift, driftCycle.members),
  };
}

function manoeuvrePanel({ result }: Context): FactsPanel {
  return {
    id: "manoeuvre",
    title: "Each manoeuvre",
    facts: [
      { label: "East longitude", value: result.burnLongitudeDeg, unit: "°", decimals: 4 },
      { label: "Each of two burns", value: 1000 * result.burnKmS, unit: "m/s", digits: 4 },
      { label: "Transfer eccentricity", value: result.transferEccentricity, digits: 4 },
      { label: "Eastward drift rate after", value: result.driftRateDegDay, unit: "°/day", digits: 4 },
      { label: "Semi-major axis offset", value: result.semiMajorAxisOffsetKm, unit: "km", decimals: 3 },
      { label: "Synchronous radius", value: result.radiusKm, unit: "km", decimals: 3 },
    ],
  };
}

export const geoStationKeepingView: View<"geoStationKeeping"> = (context) => {
  const { inputs, result, need, open } = context;
  const hasCycle = result.drift.timeDays.length > 0;
  const ring = need("geoEquilibrium", { degree: inputs.degree, constants: inputs.constants }).result;
  const slot: Rule = { type: "rule", axis: "x", value: result.longitudeDeg, name: "This slot", colour: 1 };
  const { degree = 8, constants } = inputs;
  const forces = { gravity: { degree, order: degree } };
  const { orbit: _, ...settings } = inputs;
  const moveTo = (longitudeDeg: number): void =>
    open({ tool: "geoStationKeeping", inputs: { ...settings, longitudeDeg } });
  return {
    headline: [
      { label: "Annual Δv", value: 1000 * result.annualDeltaVKmS, unit: "m/s", decimals: 3, note: "east-west only" },
      { label: "Between manoeuvres", value: result.cycleDays, unit: "days", decimals: 2 },
      { label: "Δv per manoeuvre", value: 1000 * result.deltaVPerCycleKmS, unit: "m/s", decimals: 4 },
      { label: "Eastward acceleration", value: result.accelerationDegDay2, unit: "°/day²", digits: 4 },
    ],
    actions: result.orbit ? [propagateAction({ orbit: result.orbit, inputs: { constants } }, 60, forces)] : [],
    panels: [
      hasCycle && cyclePanel(context),
      hasCycle && manoeuvrePanel(context),
      ring && ringPanel(ring, moveTo, [slot]),
    ],
  };
};
