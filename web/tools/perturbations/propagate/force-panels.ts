import { showNumber } from "../../../formats/display.ts";
import { seriesColumn } from "../../../formats/table.ts";
import { inUnit, timeUnitFor } from "../../shared/drawing-units.ts";
import { type ForceName, forceName, forceNames, type GivenForces } from "../../shared/forces.ts";
import { forceColumns, forceMagnitudes, timeHeading } from "../../shared/history.ts";
import type { FigurePanel } from "../../view.ts";
import { curve, timeAxis } from "../chart-parts.ts";
import { eclipseSpans } from "./element-panels.ts";
import { type Context, elapsedS, modelOf, periodS, setupOf } from "./rerun.ts";

/** The effects take a run for each force, so on longer runs they wait to be asked for. */
const maxRevolutionsUnasked = 20;

function styleOf(force: ForceName, given: GivenForces): { name: string; colour: number } {
  return { name: forceName(force, given), colour: Object.keys(forceNames).indexOf(force) };
}

/** How far each force, acting alone, moves the satellite off its Keplerian orbit. */
function effectsPanel(context: Context, forces: readonly ForceName[]): FigurePanel | undefined {
  const { forces: given = {} } = modelOf(context);
  const twoBody = { gravity: false } as const;
  const runs = forces.flatMap((force) => {
    const variant = { forces: { ...twoBody, [force]: given[force] } };
    const { result } = context.need("compare", { ...setupOf(context), reference: { forces: twoBody }, variant });
    return result ? [{ force, ...result }] : [];
  });
  const [longest] = runs.toSorted((a, b) => Math.abs(b.final.timeS) - Math.abs(a.final.timeS));
  if (!longest) return undefined;
  const time = timeUnitFor(context.result.final.timeS);
  const title = "The effect of each force alone";
  const ends = runs.map(
    ({ force, final }) => `${forceName(force, given)} ${showNumber(final.distanceKm, { digits: 3 })} km`,
  );
  const farthestKm = runs.map(({ maximumDistanceKm }) => maximumDistanceKm).filter((km) => km > 0);
  const floorKm = farthestKm.length > 0 ? Math.min(...farthestKm) / 300 : null;
  return {
    id: "effects",
    width: "half",
    note: `At the end: ${ends.join(", ")}.`,
    figure: {
      kind: "chart",
      title,
      description:
        "The distance from the two-body orbit under each force by itself, without burns, on a logarithmic axis.",
      x: timeAxis(time),
      panels: [
        {
          y: { label: "Displacement", unit: "km", scale: "log", domain: [floorKm, null] },
          marks: runs.map(({ force, history }) =>
            curve(inUnit(history.timeS, time), history.distanceKm, styleOf(force, given)),
          ),
        },
      ],
    },
    data: {
      title,
      rowCount: longest.history.timeS.length,
      columns: [
        seriesColumn("timeS", timeHeading, longest.history.timeS),
        ...runs.map(({ force, history }) =>
          seriesColumn(`distanceKm.${force}`, { label: forceName(force, given), unit: "km" }, history.distanceKm),
        ),
      ],
    },
  };
}

export function forcePanels(context: Context): (FigurePanel | undefined)[] {
  const { result } = context;
  const { history } = result;
  const { forces: given = {} } = modelOf(context);
  const magnitudes = forceMagnitudes(history);
  // Thrust is constant, so by itself it needs no figure.
  if (magnitudes.every(([force]) => force === "thrust") || result.final.timeS === 0) return [];
  const isShort = elapsedS(result) <= maxRevolutionsUnasked * periodS(result.initial);
  const showEffects = context.toggle("effects", "Each force's effect", isShort && magnitudes.length > 2);
  const forces = magnitudes.map(([force]) => force);
  const effects = showEffects.value ? effectsPanel(context, forces) : undefined;

  const time = timeUnitFor(result.final.timeS);
  const x = inUnit(history.timeS, time);
  const title = "Perturbing accelerations";
  const starts = magnitudes.map(
    ([force, [first = 0]]) => `${forceName(force, given)} ${showNumber(first, { digits: 3 })}`,
  );
  const strongest = Math.max(...magnitudes.map(([, [first = 0]]) => first));
  const decade = strongest > 0 ? [strongest / 5, strongest * 2] : [];
  const panel: FigurePanel = {
    id: "forces",
    width: effects ? "half" : "full",
    settings: [showEffects],
    note: forces.includes("gravity") ? "The central term of gravity is left out." : undefined,
    figure: {
      kind: "chart",
      title,
      description: `Accelerations on a logarithmic axis. At the start, in m/s²: ${starts.join(", ")}.`,
      x: timeAxis(time),
      ...(!effects && { aspect: 0.33 }),
      panels: [
        {
          y: { label: "Acceleration", unit: "m/s²", scale: "log", include: decade },
          marks: [...eclipseSpans(result), ...magnitudes.map(([force, y]) => curve(x, y, styleOf(force, given)))],
        },
      ],
    },
    data: {
      title,
      rowCount: history.timeS.length,
      columns: [seriesColumn("timeS", timeHeading, history.timeS), ...forceColumns(history)],
    },
  };
  return [panel, effects];
}
