import type { CoreResult } from "../../../engine/core.ts";
import { showNumber } from "../../../formats/display.ts";
import { type Heading, recordsTable, seriesTable } from "../../../formats/table.ts";
import type { SceneMark } from "../../../plots/figure.ts";
import type { InputsOf } from "../../list.ts";
import { frameTitle } from "../../shared/central-body.ts";
import { dragOverAWeek, plainModel } from "../../shared/follow-ups.ts";
import { anomalyHeadings, elementHeadings, placeHeadings, positionHeadings } from "../../shared/history.ts";
import type { Action, Fact, FigurePanel, Report, ViewContext } from "../../view.ts";
import { orbitPath, orbitScene, pointAt } from "../orbit-scene.ts";

type Converted = CoreResult<"convert">;

const headings = {
  ...elementHeadings,
  ...anomalyHeadings,
  perigeeAltitudeKm: { label: "Perigee altitude", unit: "km", decimals: 3 },
  apogeeAltitudeKm: { label: "Apogee altitude", unit: "km", decimals: 3 },
  periodMin: { label: "Period", unit: "min", decimals: 4 },
} as const;

const equinoctialHeadings = {
  semiLatusRectumKm: { label: "Semi-latus rectum p", unit: "km", decimals: 3 },
  f: { label: "f", decimals: 8 },
  g: { label: "g", decimals: 8 },
  h: { label: "h", decimals: 8 },
  k: { label: "k", decimals: 8 },
  trueLongitudeDeg: { label: "True longitude L", unit: "°", decimals: 4 },
  retrogradeFactor: { label: "Retrograde factor I" },
} as const;

/** What an orbit lacks, such as a hyperbola's period, is left out. */
function factsOf<Key extends string>(values: Record<NoInfer<Key>, number>, of: Record<Key, Heading>): Fact[] {
  return (Object.keys(of) as Key[]).flatMap((key) =>
    Number.isFinite(values[key]) ? [{ ...of[key], value: values[key] }] : [],
  );
}

function landmarks(result: Converted): SceneMark[] {
  const { eccentricity, inclinationDeg, argumentOfPerigeeDeg, trueAnomalyDeg } = result.osculating;
  const hasNode =
    Math.abs(inclinationDeg - 90) < 89.999 &&
    (eccentricity < 1 || Math.cos((argumentOfPerigeeDeg * Math.PI) / 180) > 0);
  const places: [label: string, atDeg: number, exists: boolean][] = [
    ["Perigee", 0, eccentricity > 1e-6],
    ["Apogee", 180, eccentricity > 1e-6 && eccentricity < 1],
    ["Ascending node", -argumentOfPerigeeDeg, hasNode],
  ];
  return [
    {
      type: "marker",
      at: pointAt(result, trueAnomalyDeg),
      label: result.name || "Satellite",
      colour: "accent",
      size: "large",
    },
    ...places.flatMap(([label, atDeg, exists]): SceneMark[] =>
      exists
        ? [{ type: "marker", at: pointAt(result, atDeg), label, colour: "ink", symbol: "ring", size: "small" }]
        : [],
    ),
  ];
}

function drawing(result: Converted, frame: string): FigurePanel {
  const { eccentricity, inclinationDeg, perigeeAltitudeKm } = result.osculating;
  const { x, y, z } = orbitPath(result);
  return {
    id: "orbit",
    figure: {
      ...orbitScene(result, landmarks(result)),
      title: "Osculating orbit",
      description: `An orbit of eccentricity ${showNumber(eccentricity, { digits: 4 })}, inclined by ${inclinationDeg.toFixed(2)}°, with its perigee at ${perigeeAltitudeKm.toFixed(0)} km.`,
      frame,
    },
    data: seriesTable("Osculating orbit", { xKm: x, yKm: y, zKm: z }, positionHeadings),
  };
}

function onward(inputs: InputsOf<"convert">, { osculating }: Converted): Action[] {
  if (osculating.eccentricity >= 1 || osculating.perigeeAltitudeKm < 0) return [];
  const { orbit, frame, constants, centralBody = "earth" } = inputs;
  const durationDays = Math.min(Math.ceil((2 * osculating.periodMin) / 1440), 3660);
  const anywhere: Action[] = [
    { label: "Propagate it", open: { tool: "propagate", inputs: { ...inputs, ...plainModel(orbit), durationDays } } },
    { label: "Where to burn", open: { tool: "elementRates", inputs } },
  ];
  if (centralBody !== "earth") return anywhere;
  const station = { latitudeDeg: 45.478, longitudeDeg: 9.227 };
  return [
    {
      label: "Passes over a station",
      help: "Starts with Milan: put in your own station.",
      open: { tool: "passes", inputs: { orbit, frame, constants, ...plainModel(orbit), durationDays, station } },
    },
    ...anywhere,
    ...(osculating.perigeeAltitudeKm < 1000 ? [dragOverAWeek(inputs)] : []),
  ];
}

export function convertView({ inputs, result }: ViewContext<"convert">): Report {
  const frame = frameTitle(inputs);
  const { semiMajorAxisKm, eccentricity, inclinationDeg, periodMin } = headings;
  const hasMean = Number.isFinite(result.mean.semiMajorAxisKm);
  const kinds = [{ kind: "Osculating", ...result.osculating }, ...(hasMean ? [{ kind: "Mean", ...result.mean }] : [])];
  const state: Fact[] = [
    ...(result.name ? [{ label: "Satellite", value: result.name }] : []),
    ...(result.catalogNumber === undefined ? [] : [{ label: "Catalogue number", value: result.catalogNumber }]),
    { label: "Epoch", value: result.epoch, unit: "UTC", date: "millisecond" },
    { label: "Position", value: result.positionKm, unit: "km", decimals: 3, note: frame },
    { label: "Velocity", value: result.velocityKmS, unit: "km/s", decimals: 6, note: frame },
    { label: "Radius", value: Math.hypot(...result.positionKm), unit: "km", decimals: 3 },
    { label: "Speed", value: Math.hypot(...result.velocityKmS), unit: "km/s", decimals: 6 },
    ...factsOf(result, placeHeadings),
    { label: "Time from perigee", value: result.timeFromPeriapsisS, unit: "s", decimals: 3 },
  ];
  return {
    headline: factsOf(result.osculating, { semiMajorAxisKm, eccentricity, inclinationDeg, periodMin }).map((fact) => ({
      ...fact,
      note: "osculating",
    })),
    actions: onward(inputs, result),
    panels: [
      { id: "elements", table: recordsTable("Classical elements", kinds, { kind: { label: "Kind" }, ...headings }) },
      { ...drawing(result, frame), width: "half" },
      { id: "state", title: "State", width: "half", facts: state },
      {
        id: "equinoctial",
        table: recordsTable("Equinoctial elements, osculating", [result.equinoctial], equinoctialHeadings),
      },
    ],
  };
}
