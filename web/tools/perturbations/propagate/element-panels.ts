import { showNumber, withUnit } from "../../../formats/display.ts";
import type { Mark, Panel, Span } from "../../../plots/figure.ts";
import { elementHeadings, elementNames, historyTable } from "../../shared/history.ts";
import { isElementSet } from "../../shared/orbit.ts";
import { methodNames } from "../../shared/run-fields.ts";
import type { FigurePanel, Setting } from "../../view.ts";
import {
  burnRules,
  curve,
  durationText,
  type HistorySeries,
  historyPanels,
  inUnit,
  timeAxis,
  timeUnitFor,
} from "../chart-parts.ts";
import { differencesPanel } from "../differences-panel.ts";
import { type Context, modelOf, outputStepS, periodS, type Result, settingOf } from "./rerun.ts";

type MethodName = keyof typeof methodNames;

const mostOverlaidSamples = 50_000;

/** More shadows than this merge into one grey. */
const mostShadedEclipses = 60;

export function eclipseSpans({ events, final }: Result): Span[] {
  if (events.eclipses.length === 0 || events.eclipses.length > mostShadedEclipses) return [];
  const { size } = timeUnitFor(final.timeS);
  const intervals = events.eclipses.map(({ startS, endS }) => [startS / size, endS / size] as const);
  return [{ type: "span", axis: "x", intervals, name: "Eclipse" }];
}

function chooseOverlay(context: Context): Setting<MethodName | "none"> | undefined {
  const { inputs, result } = context;
  const own = modelOf(context).method;
  if (own === "sgp4" || result.final.timeS === 0) return undefined;
  const allowsSgp4 = inputs.orbit && isElementSet(inputs.orbit) && result.burns.length === 0;
  const others = Object.entries(methodNames).filter(([method]) => method !== own && (method !== "sgp4" || allowsSgp4));
  const choices = { none: "None", ...Object.fromEntries(others) } as Record<MethodName | "none", string>;
  return context.choose("overlay", "Overlay a method", choices, "none");
}

function describeElements({ initial, final }: Result): string {
  const changes = elementNames.slice(0, 3).map((element) => {
    const heading: { label: string; unit?: string; decimals: number } = elementHeadings[element];
    const to = withUnit(showNumber(final[element], heading), heading.unit);
    return `${heading.label} goes from ${showNumber(initial[element], heading)} to ${to}.`;
  });
  return `Five osculating elements and the altitude over ${durationText(final.timeS)}. ${changes.join(" ")}`;
}

function samplingNote(result: Result): string | undefined {
  const perOrbit = periodS(result.initial, result) / outputStepS(result);
  if (perOrbit >= 8 || result.history.timeS.length < 3) return undefined;
  return `The samples are ${(1 / perOrbit).toPrecision(2)} orbits apart, so quick swings may show as slow ones or not at all. A shorter output step reveals them.`;
}

function windingNote({ history, final }: Result): string | undefined {
  const turns = Math.abs((history.argumentOfPerigeeDeg.at(-1) ?? 0) - (history.argumentOfPerigeeDeg[0] ?? 0)) / 360;
  if (turns < 3 || (history.eccentricity[0] ?? final.eccentricity) > 0.005) return undefined;
  return "On so round an orbit the osculating perigee can circle with the satellite, and ω counts every turn.";
}

/** Over many turns of an ellipse the altitude draws as a solid band, and only its lower edge tells anything. */
function isBandOfAltitudes(result: Result): boolean {
  const { initial, final } = result;
  return initial.eccentricity > 0.05 && final.timeS > 60 * periodS(initial, result);
}

const knownPerigees = new WeakMap<Result, Float64Array>();

function perigeeAltitudesKm(result: Result): Float64Array {
  const { semiMajorAxisKm, eccentricity } = result.history;
  const altitudesKm =
    knownPerigees.get(result) ??
    semiMajorAxisKm.map((a, k) => a * (1 - (eccentricity[k] ?? 0)) - result.constants.radiusKm);
  knownPerigees.set(result, altitudesKm);
  return altitudesKm;
}

/** As an orbit opens, its semi-major axis passes through infinity, which would flatten the rest of that curve. */
function withoutParabolicSpike([size, ...others]: Panel[], { initial, final, burns }: Result): Panel[] {
  if (!size) return others;
  if (final.eccentricity < 1) return [size, ...others];
  const points = [initial, final, ...burns.map(({ after }) => after)];
  const reachKm = 2 * Math.max(...points.map(({ semiMajorAxisKm }) => Math.abs(semiMajorAxisKm)));
  return [Number.isFinite(reachKm) ? { ...size, y: { ...size.y, domain: [-reachKm, reachKm] } } : size, ...others];
}

/** The elements as small multiples; and, with another method overlaid, their differences. */
export function elementHistoryPanels(context: Context): (FigurePanel | undefined)[] {
  const { result } = context;
  const { history, analysis, observations } = result;
  const time = timeUnitFor(result.final.timeS);
  const x = inUnit(history.timeS, time);
  const rules = burnRules(result.burns, time);
  const model = modelOf(context);
  const ownName = methodNames[model.method ?? "cowell"];

  const overlay = chooseOverlay(context);
  const method = overlay?.value === "none" ? undefined : overlay?.value;
  const stepS = Math.max(outputStepS(result), result.final.timeS / mostOverlaidSamples);
  const variant = method === "sgp4" ? { method } : { ...model, method };
  const other = method && context.need("compare", { ...settingOf(context), stepS, reference: model, variant });
  const compared = other?.result;
  const otherName = methodNames[method ?? "cowell"];
  const isNamed = Boolean(method || analysis || observations);

  const curves = (series: HistorySeries): Mark[] => {
    const own = curve(x, history[series], { colour: 0, weight: "thin", ...(isNamed && { name: ownName }) });
    if (!compared) return [...rules, own];
    const overlaid = compared.variantHistory;
    const style = { name: otherName, colour: 2, weight: "thin" } as const;
    return [...rules, own, curve(inUnit(overlaid.timeS, time), overlaid[series], style)];
  };
  const marksOf = (element: HistorySeries): Mark[] => {
    const marks = curves(element);
    if (element === "altitudeKm") return [...eclipseSpans(result), ...marks];
    const trend = analysis?.[element].trend;
    if (trend) marks.push(curve(x, trend, { name: "Trend", colour: 1, dash: "solid", weight: "bold" }));
    if (observations) {
      const [at, y] = [inUnit(observations.timeS, time), observations.observed[element]];
      const size = at.length > 100 ? "small" : "normal";
      marks.push({ type: "points", x: at, y, name: "Observed", colour: 1, symbol: "circle", size });
    }
    return marks;
  };
  const panels = withoutParabolicSpike(historyPanels(history, marksOf), result);
  if (!compared && isBandOfAltitudes(result)) {
    const altitudesKm = perigeeAltitudesKm(result);
    const [firstKm = 0] = altitudesKm;
    const y = { label: "Perigee altitude", unit: "km", include: [firstKm - 1, firstKm + 1] };
    panels.splice(-1, 1, { y, marks: [...rules, curve(x, altitudesKm, { colour: 0, weight: "thin" })] });
  }
  return [
    {
      id: "elements",
      settings: overlay ? [overlay] : [],
      note: [other?.error?.message, samplingNote(result), windingNote(result)].filter(Boolean).join(" "),
      figure: {
        kind: "chart",
        title: "Osculating elements",
        description: describeElements(result),
        x: timeAxis(time),
        columns: 2,
        aspect: 0.4,
        panels,
      },
      data: historyTable(history),
    },
    compared && differencesPanel(`${otherName} minus ${ownName}`, compared, rules),
  ];
}
