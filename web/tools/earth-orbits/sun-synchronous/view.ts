import { seriesTable } from "../../../formats/table.ts";
import type { Action, Fact, FigurePanel, View, ViewContext } from "../../view.ts";
import { designIterationsTable, periodFacts } from "../facts.ts";
import { missionActions } from "../follow-up.ts";
import { propagateAction } from "../integration-panels.ts";

type Context = ViewContext<"sunSynchronous">;

const lowOrbitsKm = 2000;

function familyPanel({ inputs, result, toggle }: Context): FigurePanel {
  const { altitudeKm, inclinationDeg, sunSynchronousLine: line } = result;
  const whole = toggle("whole", "Show the whole family", false);
  const beyond = line.altitudeKm.findIndex((heightKm) => heightKm > Math.max(lowOrbitsKm, 1.3 * altitudeKm));
  const count = whole.value || beyond < 0 ? line.altitudeKm.length : beyond + 1;
  const design = `${altitudeKm.toFixed(1)} km, ${inclinationDeg.toFixed(3)}°`;
  return {
    id: "family",
    settings: [whole],
    note:
      inputs.method === "integrated"
        ? "The curve is in mean elements, and the marked design in osculating ones."
        : undefined,
    figure: {
      kind: "chart",
      title: `Sun-synchronous orbits of eccentricity ${result.eccentricity}`,
      description: `The inclination rises with altitude, since the node of a higher orbit precesses more slowly. This design: ${design}.`,
      x: { label: "Altitude", unit: "km" },
      panels: [
        {
          y: { label: "Inclination", unit: "°" },
          marks: [
            { type: "line", x: line.altitudeKm.subarray(0, count), y: line.inclinationDeg.subarray(0, count) },
            { type: "points", x: [altitudeKm], y: [inclinationDeg], labels: [design], colour: 1, symbol: "diamond" },
          ],
        },
      ],
    },
    data: seriesTable("Sun-synchronous orbits", line, {
      altitudeKm: { label: "Altitude", unit: "km", decimals: 2 },
      inclinationDeg: { label: "Mean inclination", unit: "°", decimals: 4 },
    }),
  };
}

function nodeFacts({ raanDeg, nodeLongitudeDeg }: Context["result"]): Fact[] {
  if (raanDeg === undefined || nodeLongitudeDeg === undefined) return [];
  return [
    { label: "RAAN Ω", value: raanDeg, unit: "°", decimals: 3, note: "equinox of date" },
    {
      label: "Longitude of the ascending node",
      value: nodeLongitudeDeg,
      unit: "°",
      decimals: 3,
      note: "east, at the epoch",
    },
  ];
}

function actionsOf({ inputs, result }: Context): Action[] {
  const { method, epoch, localTimeOfAscendingNodeHours } = inputs;
  if (method === "integrated") {
    const start = { semiMajorAxisKm: result.semiMajorAxisKm, raanDeg: result.raanDeg ?? 0 };
    return [propagateAction({ ...inputs, inclinationDeg: result.inclinationDeg }, start, 10)];
  }
  const { flattening, solarPressureNM2, moonMuKm3S2, sunMuKm3S2, ...earth } = inputs.constants ?? {};
  const constants = inputs.constants && earth;
  const design = { ...result, sunSynchronous: true, method, epoch, localTimeOfAscendingNodeHours, constants };
  return missionActions(design, result.constants.radiusKm);
}

export const sunSynchronousView: View<"sunSynchronous"> = (context) => {
  const { inputs, result } = context;
  const note = inputs.method === "integrated" ? "osculating at the node" : "mean";
  return {
    headline: [
      { label: "Inclination", value: result.inclinationDeg, unit: "°", decimals: 4, note },
      { label: "Altitude", value: result.altitudeKm, unit: "km", decimals: 3, note: "a − R" },
      { label: "Semi-major axis", value: result.semiMajorAxisKm, unit: "km", decimals: 3, note },
      ...nodeFacts(result),
    ],
    actions: actionsOf(context),
    panels: [familyPanel(context), { id: "periods", title: "Periods and rates", facts: periodFacts(result) }],
    iterations: designIterationsTable(result.iterations),
  };
};
