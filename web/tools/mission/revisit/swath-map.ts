import { degreesPerRadian } from "../../../formats/angles.ts";
import type { Swath } from "../../../plots/figure.ts";
import { repeatDesignOf } from "../../earth-orbits/follow-up.ts";
import { groundTrackTable } from "../../earth-orbits/repeat-orbit/tool.ts";
import type { ResultOf } from "../../list.ts";
import type { FigurePanel, ViewContext } from "../../view.ts";

type Context = ViewContext<"revisit">;

/** The satellite that trails the first by `lag` of an orbit flies the same track later, and so farther west. */
function swathOf({ inputs, result }: Context, orbit: ResultOf<"repeatOrbit">, lag: number): Swath {
  const { timeS, longitudeDeg, latitudeDeg } = orbit.groundTrack;
  const { direction = "both" } = inputs;
  const pointsPerOrbit = (timeS.length - 1) / orbit.orbits;
  const isSwept = (point: number): boolean => {
    const quarters = (4 * (point % pointsPerOrbit)) / pointsPerOrbit;
    if (direction === "both") return true;
    return direction === "descending" ? quarters >= 1 && quarters <= 3 : quarters <= 1 || quarters >= 3;
  };
  return {
    type: "swath",
    longitudeDeg: longitudeDeg.map((value) => value - lag * orbit.fundamentalIntervalDeg),
    latitudeDeg: latitudeDeg.map((value, point) => (isSwept(point) ? value : Number.NaN)),
    times: timeS.map((seconds) => (seconds + lag * 60 * orbit.nodalPeriodMin) / 86400),
    halfWidthDeg: (result.swathKm / (2 * result.constants.radiusKm)) * degreesPerRadian,
    ...(orbit.days > 1 ? { colourByDay: { dayLength: orbit.nodalDayMin / 1440 } } : { colour: 0 }),
  };
}

export function swathPanel(context: Context): FigurePanel | undefined {
  const { inputs, result } = context;
  const { satellites = 1 } = inputs;
  // A multiple of 4 puts a point at each turn, where a pass changes direction.
  const pointsPerOrbit = satellites * inputs.orbits > 1000 ? 24 : 72;
  const orbit = context.need("repeatOrbit", { ...repeatDesignOf(inputs), pointsPerOrbit }).result;
  if (!orbit) return undefined;

  const dayLength = orbit.nodalDayMin / 1440;
  const lastDay = orbit.days * dayLength + ((satellites - 1) / satellites) * (orbit.nodalPeriodMin / 1440);
  return {
    id: "swath",
    figure: {
      kind: "map",
      title: `A swath of ${result.swathKm.toFixed(0)} km, day by day`,
      description: `The ground that has been covered by the time on the slider, coloured by day, in a cycle of ${orbit.days}.`,
      time: { label: "Time", from: 0, to: lastDay, unit: "days", initial: orbit.days > 3 ? 2 * dayLength : lastDay },
      marks: Array.from({ length: satellites }, (_, place) => swathOf(context, orbit, place / satellites)),
    },
    data: groundTrackTable(orbit),
    note: "Move the slider to see the map fill.",
  };
}
