import type { ResultOf } from "../../list.ts";
import type { FigurePanel, View } from "../../view.ts";
import { counted } from "../facts.ts";
import { forcesText, propagateAction, shootingTable } from "../integration-panels.ts";

function searchPanel(result: ResultOf<"geoSemiMajorAxis">, title: string): FigurePanel {
  const { iterations, semiMajorAxisKm, keplerianSemiMajorAxisKm } = result;
  const x = iterations.map((iteration) => iteration.semiMajorAxisKm);
  const y = iterations.map((iteration) => iteration.residualDeg);
  return {
    id: "search",
    figure: {
      kind: "chart",
      title,
      description: `A lower orbit ends east of its start and a higher one west. At ${semiMajorAxisKm.toFixed(3)} km it is back.`,
      x: { label: "Osculating semi-major axis", unit: "km" },
      aspect: 0.4,
      panels: [
        {
          y: { label: "Longitude residual, east", unit: "°" },
          marks: [
            { type: "rule", axis: "y", value: 0 },
            { type: "rule", axis: "x", value: keplerianSemiMajorAxisKm, label: "Kepler's law" },
            { type: "line", x, y, colour: 0, weight: "thin" },
            { type: "points", x, y, colour: 0, name: "Iterations" },
            { type: "points", x: [semiMajorAxisKm], y: [0], colour: 1, name: "Synchronous", symbol: "diamond" },
          ],
        },
      ],
    },
    data: shootingTable(iterations),
  };
}

export const geoSemiMajorAxisView: View<"geoSemiMajorAxis"> = ({ inputs, result }) => {
  const { semiMajorAxisKm, keplerianSemiMajorAxisKm, raanDeg } = result;
  const { orbits = 1 } = inputs;
  const durationDays = (orbits * 2 * Math.PI) / result.constants.rotationRateRadS / 86400;
  return {
    headline: [
      { label: "Semi-major axis", value: semiMajorAxisKm, unit: "km", decimals: 4, note: "osculating at the epoch" },
      { label: "By Kepler's law", value: keplerianSemiMajorAxisKm, unit: "km", decimals: 4 },
      { label: "Difference", value: semiMajorAxisKm - keplerianSemiMajorAxisKm, unit: "km", decimals: 4 },
      { label: "RAAN Ω", value: raanDeg, unit: "°", decimals: 4, note: "equinox of date" },
    ],
    actions: [propagateAction(inputs, result, durationDays)],
    panels: [searchPanel(result, `Drift after ${counted(orbits, "orbit")} (${forcesText(inputs.forces)})`)],
    iterations: shootingTable(result.iterations),
  };
};
