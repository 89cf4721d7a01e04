import { showNumber } from "../../../formats/display.ts";
import { seriesColumn } from "../../../formats/table.ts";
import { type ForceName, forceNames } from "../../shared/forces.ts";
import { forceColumns, forceSizes, timeHeading } from "../../shared/history.ts";
import type { FigurePanel } from "../../view.ts";
import { curve, inUnit, timeAxis, timeUnitFor } from "../chart-parts.ts";
import { eclipseSpans } from "./element-panels.ts";
import { type Context, periodS, settingOf } from "./rerun.ts";

/** The effects take a run for each force, so on longer runs they wait to be asked for. */
const mostRevolutionsUnasked = 20;

function styleOf(force: ForceName): { name: string; colour: number } {
  return { name: forceNames[force], colour: Object.keys(forceNames).indexOf(force) };
}

/** How far each force, acting alone, moves the satellite off its Keplerian orbit. */
function effectsPanel(context: Context, forces: readonly ForceName[]): FigurePanel | undefined {
  const runs = forces.flatMap((force) => {
    const variant = { forces: { [force]: context.inputs.forces?.[force] } };
    const { result } = context.need("compare", { ...settingOf(context), reference: { forces: {} }, variant });
    return result ? [{ force, ...result }] : [];
  });
  const [longest] = runs.toSorted((a, b) => b.final.timeS - a.final.timeS);
  if (!longest) return undefined;
  const time = timeUnitFor(context.result.final.timeS);
  const title = "The effect of each force alone";
  const ends = runs.map(({ force, final }) => `${forceNames[force]} ${showNumber(final.distanceKm, { digits: 3 })} km`);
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
            curve(inUnit(history.timeS, time), history.distanceKm, styleOf(force)),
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
          seriesColumn(`distanceKm.${force}`, { label: forceNames[force], unit: "km" }, history.distanceKm),
        ),
      ],
    },
  };
}

export function forcePanels(context: Context): (FigurePanel | undefined)[] {
  const { result } = context;
  const { history } = result;
  const sizes = forceSizes(history);
  // Thrust is constant, so by itself it needs no figure.
  if (sizes.every(([force]) => force === "thrust") || result.final.timeS === 0) return [];
  const isShort = result.final.timeS <= mostRevolutionsUnasked * periodS(result.initial, result);
  const showEffects = context.toggle("effects", "Each force's effect", isShort && sizes.length > 2);
  const forces = sizes.map(([force]) => force);
  const effects = showEffects.value ? effectsPanel(context, forces) : undefined;

  const time = timeUnitFor(result.final.timeS);
  const x = inUnit(history.timeS, time);
  const title = "The size of each force";
  const starts = sizes.map(([force, [first = 0]]) => `${forceNames[force]} ${showNumber(first, { digits: 3 })}`);
  const strongest = Math.max(...sizes.map(([, [first = 0]]) => first));
  const decade = strongest > 0 ? [strongest / 5, strongest * 2] : [];
  const panel: FigurePanel = {
    id: "forces",
    width: effects ? "half" : "full",
    settings: [showEffects],
    note: forces.includes("gravity") ? "The gravity field's curve leaves out the central term." : undefined,
    figure: {
      kind: "chart",
      title,
      description: `Accelerations on a logarithmic axis. At the start, in m/s²: ${starts.join(", ")}.`,
      x: timeAxis(time),
      ...(!effects && { aspect: 0.33 }),
      panels: [
        {
          y: { label: "Acceleration", unit: "m/s²", scale: "log", include: decade },
          marks: [...eclipseSpans(result), ...sizes.map(([force, y]) => curve(x, y, styleOf(force)))],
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
