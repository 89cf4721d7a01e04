import { recordsTable } from "../../../formats/table.ts";
import type { ResultOf } from "../../list.ts";
import type { FigurePanel } from "../../view.ts";
import { counted } from "../facts.ts";

interface Crossing {
  day: number;
  orbit: number;
  offsetKm: number;
}

/** Each day's ascending crossing nearest to the first one. Between them they fill the step from one orbit to the next. */
function nearestCrossings({ orbits, days, trackSpacingKm }: ResultOf<"repeatOrbit">): Crossing[] {
  return Array.from({ length: days + 1 }, (_, day) => {
    const orbit = Math.round((day * orbits) / days);
    return { day, orbit, offsetKm: (day * orbits - orbit * days) * trackSpacingKm };
  }).filter(({ offsetKm }) => Math.abs(offsetKm) <= (orbits / 2) * trackSpacingKm);
}

/** Which day crosses which stretch of the equator. The sub-cycles close in on the centre line. */
export function crossingsPanel(result: ResultOf<"repeatOrbit">): FigurePanel {
  const { days, subCycles, trackSpacingKm } = result;
  const crossings = nearestCrossings(result);
  const nearDays = subCycles.map((cycle) => cycle.days);
  return {
    id: "crossings",
    width: "half",
    figure: {
      kind: "chart",
      title: "Equator crossings by day",
      description:
        `Each day's ascending node nearest to the first. They lie ${trackSpacingKm.toFixed(1)} km ` +
        `apart, come close on day ${nearDays.join(", ")}, and repeat on day ${days}.`,
      x: { label: "Along the equator, east of the first track", unit: "km" },
      aspect: 0.75,
      panels: [
        {
          y: { label: "Day of the cycle", ticks: "integer" },
          marks: [
            { type: "rule", axis: "x", value: 0 },
            {
              type: "points",
              name: "Sub-cycle",
              x: subCycles.map((cycle) => cycle.offsetSpacings * trackSpacingKm),
              y: nearDays,
              labels: nearDays.map((day) => counted(day, "day")),
              colour: 1,
              symbol: "ring",
              size: "large",
            },
            {
              type: "points",
              name: "Ascending crossing",
              x: crossings.map(({ offsetKm }) => offsetKm),
              y: crossings.map(({ day }) => day),
              describe: (index) => `orbit ${crossings[index]?.orbit}`,
              colour: 0,
              size: days > 60 ? "small" : "normal",
            },
          ],
        },
      ],
    },
    data: recordsTable("Nearest crossing of each day", crossings, {
      day: { label: "Day" },
      orbit: { label: "Orbit" },
      offsetKm: { label: "East of the first track", unit: "km", decimals: 1 },
    }),
  };
}
