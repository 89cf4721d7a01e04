import { showNumber } from "../../formats/display.ts";
import { recordsTable, type Table } from "../../formats/table.ts";
import type { Mark } from "../../plots/figure.ts";
import type { InputsOf, ResultOf } from "../list.ts";
import { forcesTitle, type GivenForces } from "../shared/forces.ts";
import type { Action, Fact, FigurePanel } from "../view.ts";
import { cycleText } from "./facts.ts";
import { withoutYear } from "./follow-up.ts";
import { defaultDesignForces, nodesTable } from "./integration.ts";

// What the views of the tools that integrate share.

type Cycle = ResultOf<"trackClosure">;
type Departure = Omit<InputsOf<"integratedRepeatOrbit">, "orbits" | "days">;

export function forcesText(forces: GivenForces = defaultDesignForces): string {
  return forcesTitle(forces);
}

/** Only the inputs that say where and how a run starts. */
export function departureOf(inputs: Departure): Departure {
  const { epoch, eccentricity, inclinationDeg, argumentOfPerigeeDeg, raanDeg, nodeLongitudeDeg } = inputs;
  const { forces, constants } = inputs;
  return { epoch, eccentricity, inclinationDeg, argumentOfPerigeeDeg, raanDeg, nodeLongitudeDeg, forces, constants };
}

export function closureFact({ closureKm, closureDeg }: Cycle): Fact {
  const note = `${showNumber(closureDeg, { digits: 2 })}° of longitude`;
  return { label: "Closure error", value: closureKm, unit: "km", decimals: 3, note };
}

export function cycleFacts(cycle: Cycle): Fact[] {
  return [
    { label: "Semi-major axis", value: cycle.semiMajorAxisKm, unit: "km", decimals: 5, note: "osculating at the node" },
    { label: "Repeat cycle", value: cycle.repeatDays, unit: "days", decimals: 6, note: cycleText(cycle) },
    { label: "Nodal period", value: cycle.nodalPeriodMin, unit: "min", decimals: 5, note: "average" },
    { label: "Keplerian period", value: cycle.keplerianPeriodMin, unit: "min", decimals: 5, note: "at the start" },
  ];
}

function driftMarks({ nodes, repeatDays, closureKm }: Cycle, title: string, colour: number): Mark[] {
  const style = { name: `${title}: closure error ${closureKm.toFixed(3)} km`, colour };
  return [
    { type: "line", x: nodes.timeS.map((timeS) => timeS / 86400), y: nodes.driftKm, ...style },
    { type: "points", x: [repeatDays], y: nodes.driftKm.slice(-1), ...style },
  ];
}

/** How the nodes drift from an exact repeat. `unrefined` is drawn for comparison. */
export function driftPanel(cycle: Cycle, forces: GivenForces | undefined, unrefined?: Cycle): FigurePanel {
  const marks = unrefined
    ? [...driftMarks(unrefined, "The mean design", 1), ...driftMarks(cycle, "The refined orbit", 0)]
    : driftMarks(cycle, "The last node", 0);
  return {
    id: "drift",
    figure: {
      kind: "chart",
      title: `Ground track drift over ${cycleText(cycle)} (${forcesText(forces)})`,
      description:
        "How far east of an exactly repeating track each ascending node falls. The last is " +
        `${cycle.closureKm.toFixed(3)} km from the first.`,
      x: { label: "Time", unit: "days" },
      panels: [
        {
          y: { label: "Ground track drift, east", unit: "km" },
          marks: [{ type: "rule", axis: "y", value: 0 }, ...marks],
        },
      ],
    },
    data: nodesTable(cycle),
  };
}

export function shootingTable(iterations: ResultOf<"integratedRepeatOrbit">["iterations"]): Table {
  const rows = iterations.map((iteration, index) => ({ round: index + 1, ...iteration }));
  return recordsTable("Iterations", rows, {
    round: { label: "Iteration" },
    semiMajorAxisKm: { label: "Osculating semi-major axis", unit: "km", decimals: 6 },
    residualDeg: { label: "Longitude residual, east", unit: "°", digits: 3 },
  });
}

/** Opens the same start in the propagator, for all its histories. */
export function propagateAction(
  inputs: Partial<Departure>,
  start: { semiMajorAxisKm: number; raanDeg: number },
  durationDays: number,
): Action {
  const { epoch, eccentricity, inclinationDeg = 0, argumentOfPerigeeDeg = 0, forces = defaultDesignForces } = inputs;
  const { semiMajorAxisKm, raanDeg } = start;
  const angles = { inclinationDeg, raanDeg, argumentOfPerigeeDeg, trueAnomalyDeg: 0 - argumentOfPerigeeDeg };
  return {
    label: "Propagate it",
    help: "Opens the same osculating elements and forces in the propagator.",
    open: {
      tool: "propagate",
      inputs: {
        orbit: { epoch, semiMajorAxisKm, eccentricity, ...angles },
        frame: "fixed-pole",
        forces,
        durationDays: Math.min(durationDays, 3660),
        stepS: Math.max(60, Math.ceil((durationDays * 86400) / 100_000)),
        constants: withoutYear(inputs.constants),
      },
    },
  };
}
