import { recordsTable, seriesTable, type Table } from "../../../formats/table.ts";
import type { Path3, Scene, SceneMark } from "../../../plots/figure.ts";
import * as out from "../../outputs.ts";
import { centralTitles } from "../../transfers/body-names.ts";
import type { Action, Fact, FigurePanel, Report, ViewContext } from "../../view.ts";
import { burnsTable, type NamedPlan, plansOf, type TransferResult } from "./plans.ts";
import { propagationInputs } from "./propagation.ts";
import { pathMembers, planMembers } from "./result.ts";

type Context = ViewContext<"orbitTransfer">;
type Path = TransferResult["fromOrbit"];

/** The unit in which a time of flight reads best. */
function timeUnit(timeS: number): { unit: string; seconds: number } {
  return timeS < 3 * 86_400 ? { unit: "h", seconds: 3600 } : { unit: "days", seconds: 86_400 };
}

function timeFact(label: string, timeS: number): Fact {
  const { unit, seconds } = timeUnit(timeS);
  return { label, value: timeS / seconds, unit, decimals: 2 };
}

function headline({ hohmann, biElliptic, biEllipticSavingKmS: savingKmS }: TransferResult): Fact[] {
  const speed = (label: string, value: number, note?: string): Fact => ({
    label,
    value,
    unit: "km/s",
    decimals: 4,
    note,
  });
  if (biElliptic) {
    const verdict = `${Math.abs(1000 * savingKmS).toFixed(1)} m/s ${savingKmS > 0 ? "less" : "more"}`;
    return [
      speed("Hohmann Δv", hohmann.totalDeltaVKmS),
      speed("Bi-elliptic Δv", biElliptic.totalDeltaVKmS, verdict),
      timeFact("Hohmann time", hohmann.timeOfFlightS),
      timeFact("Bi-elliptic time", biElliptic.timeOfFlightS),
    ];
  }
  const burns = hohmann.burns.map(({ deltaVKmS, planeChangeDeg }, k) =>
    speed(
      k === 0 ? "First burn" : "Second burn",
      deltaVKmS,
      planeChangeDeg > 0 ? `plane change ${planeChangeDeg.toFixed(2)}°` : undefined,
    ),
  );
  const propellant = { ...planMembers.propellantKg, value: hohmann.propellantKg };
  return [
    speed("Total Δv", hohmann.totalDeltaVKmS),
    ...burns,
    timeFact("Time of flight", hohmann.timeOfFlightS),
    ...(Number.isNaN(hohmann.propellantKg) ? [] : [propellant]),
  ];
}

function pathOf({ xKm, yKm, zKm }: Path, style: Omit<Path3, "type" | "x" | "y" | "z">): Path3 {
  return { type: "path", x: xKm, y: yKm, z: zKm, ...style };
}

function transferScene({ inputs, result }: Context, { title, plan }: NamedPlan): Scene {
  const { centralBody = "earth", planeChangeDeg = 0 } = inputs;
  const { unit, seconds } = timeUnit(plan.timeOfFlightS);
  const times = plan.path.timeS.map((timeS) => timeS / seconds);
  const burns = plan.burns.map(
    ({ positionKm, deltaVKmS }, k): SceneMark => ({
      type: "marker",
      at: positionKm,
      colour: "accent",
      symbol: "star",
      name: "Burn",
      label: `${k + 1}: ${deltaVKmS.toFixed(3)} km/s`,
    }),
  );
  const to = plan.timeOfFlightS / seconds;
  return {
    kind: "scene",
    title: `${title} transfer`,
    description: `${plan.burns.length} burns, of ${plan.totalDeltaVKmS.toFixed(3)} km/s in all, join the two orbits in ${to.toFixed(1)} ${unit}.`,
    unit: "km",
    frame: "x to the first periapsis",
    camera: planeChangeDeg > 0 ? { azimuthDeg: -60, elevationDeg: 30 } : { azimuthDeg: -90, elevationDeg: 90 },
    time: { label: "Time", from: 0, to, unit, initial: to / 4 },
    marks: [
      {
        type: "sphere",
        centre: [0, 0, 0],
        radius: result.constants.bodies[centralBody]?.radiusKm ?? 0,
        colour: centralBody === "sun" ? "sun" : "planet",
        name: centralTitles[centralBody],
      },
      pathOf(result.fromOrbit, { name: "Initial orbit", colour: 0 }),
      pathOf(result.toOrbit, { name: "Final orbit", colour: 1 }),
      pathOf(plan.path, { name: "Transfer", colour: "ink", weight: "bold", arrow: true, times }),
      ...burns,
    ],
  };
}

function scenePanel(context: Context, named: NamedPlan): FigurePanel {
  return {
    id: named.key,
    width: context.result.biElliptic ? "half" : "full",
    figure: transferScene(context, named),
    data: seriesTable(`Path of the ${named.title} transfer`, named.plan.path, pathMembers),
  };
}

function totalsTable(plans: readonly NamedPlan[]): Table {
  const rows = plans.map(({ title, plan }) => ({ transfer: title, ...plan }));
  return recordsTable("Totals", rows, {
    transfer: { label: "Transfer" },
    ...out.pick(planMembers, "departAt", "totalDeltaVKmS", "timeOfFlightS"),
    ...(rows.some(({ propellantKg }) => propellantKg >= 0) && out.pick(planMembers, "propellantKg")),
  });
}

function propagateAction({ inputs, result }: Context, { title, plan }: NamedPlan): Action[] {
  const run = propagationInputs(inputs, result, plan);
  if (!run) return [];
  const help = "Propagates these burns, so that other forces can be added. The final orbit is equatorial.";
  return [
    { label: `Propagate the ${title.replace("Bi-", "bi-")} burns`, help, open: { tool: "propagate", inputs: run } },
  ];
}

export function orbitTransferView(context: Context): Report {
  const plans = plansOf(context.result);
  return {
    headline: headline(context.result),
    actions: plans.flatMap((named) => propagateAction(context, named)),
    panels: [
      ...plans.map((named) => scenePanel(context, named)),
      { id: "burns", table: burnsTable(context.result, "title") },
      { id: "totals", table: totalsTable(plans) },
    ],
  };
}
